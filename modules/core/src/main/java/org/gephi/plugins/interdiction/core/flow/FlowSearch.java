package org.gephi.plugins.interdiction.core.flow;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MaxFlow;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.algorithms.ParetoKnapsack;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.run.Control;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for maximum-flow interdiction, exponential at worst. Each node computes its Lagrangian bound, solves
 * the knapsack on each cut that this finds, and contracts the nodes that no better cut separates. It then branches on
 * an arc of the remaining network.
 */
final class FlowSearch implements Search {
    /** How many choices the knapsack keeps where it need not be exact. */
    private static final int QUICK = 256;

    private final FlowGame game;
    private final FlowNetwork network;
    /** The best multiplier at the last root node, from which the next search starts. */
    private double rootRate = Double.NaN;

    private int @Nullable [] minCut;

    private static final class Branch {
        final Supplier<Subproblem> problem;
        final double rate;
        /** No plan here leaves less flow. */
        final double bound;

        Branch(Supplier<Subproblem> problem, double rate, double bound) {
            this.problem = problem;
            this.rate = rate;
            this.bound = bound;
        }
    }

    FlowSearch(FlowGame game, FlowNetwork network) {
        this.game = game;
        this.network = network;
    }

    /** For a budget, a plan that stops all flow must be the cheapest that does. */
    @Override
    public void presolve(Bounds bounds, Control control) {
        if (bounds.minimisesPrice() || bounds.prices().sitesUpTo(bounds.next().budget()).length == 0) {
            bounds.tryEverything();
            return;
        }
        bounds.cap(0);
        Subproblem all = Subproblem.of(network, bounds.prices(), bounds.next().budget());
        double[] price = new double[network.arcCount()];
        Arrays.setAll(
                price,
                arc -> network.plain[arc] == 0
                        ? 0
                        : network.interdicted[arc] == 0 && all.isForSale(arc)
                                ? (double) all.price[arc]
                                : Double.POSITIVE_INFINITY);
        MaxFlow flow = new MaxFlow(network);
        flow.reset(price, 0);
        double beyond = Math.nextUp((double) all.budget) + 1;
        if (flow.push(FlowNetwork.SOURCE, FlowNetwork.SINK, beyond, 0) < beyond) {
            bounds.offer(
                    all.planWith(Arrays.stream(network.cut(flow.sourceSide(0))).filter(arc -> network.plain[arc] > 0)),
                    0);
        }
    }

    @Override
    public void narrow(Bounds bounds, Control control) {
        for (boolean first = true; !bounds.isClosed() && !control.isStopped(); first = false) {
            double next = bounds.next().score();
            // Under a target, the budgets between the bounds are halved, unless the first plan is the cheapest.
            double middle = bounds.minimisesPrice() && !first
                    ? Math.max(next, bounds.grid().below((next + bounds.refuted().amount) / 2))
                    : next;
            explore(bounds, bounds.minimisesPrice() ? () -> bounds.at(middle) : bounds::next, control);
        }
    }

    /**
     * Finds a plan that passes the test, or proves that none does. Under a budget, each better plan raises the test.
     */
    private void explore(Bounds bounds, Supplier<FeasibilityTest> test, Control control) {
        Subproblem root = Subproblem.of(network, bounds.prices(), test.get().budget());
        DoubleSupplier allowed = () -> -test.get().target();
        BooleanSupplier stopped = () -> control.isStopped() || !bounds.isOpen(test.get());
        Deque<Branch> open =
                new ArrayDeque<>(List.of(new Branch(() -> root, rootRate > 0 ? rootRate : typicalRate(root), 0)));
        while (!open.isEmpty() && !stopped.getAsBoolean()) {
            Branch branch = open.pop();
            bounds.statistics().countNode();
            Subproblem problem = branch.bound > allowed.getAsDouble() ? null : branch.problem.get();
            if (problem != null && problem.network.nodeCount == 2) {
                offer(bounds, problem, problem.network.cut(BitSet.valueOf(new long[] {1})), Integer.MAX_VALUE, stopped);
            } else if (problem != null) {
                Lagrangian relaxed = new Lagrangian(problem);
                relaxed.maximise(branch.rate, allowed, cut -> offer(bounds, problem, cut, QUICK, stopped), stopped);
                if (problem.equals(root) && relaxed.residual.length > 0) {
                    noteRoot(bounds, relaxed, allowed.getAsDouble());
                }
                if (relaxed.bound <= allowed.getAsDouble() && !stopped.getAsBoolean()) {
                    split(problem, relaxed, allowed.getAsDouble() - relaxed.bound)
                            .forEach(part -> open.push(new Branch(
                                    part,
                                    relaxed.rate > 0 ? relaxed.rate : branch.rate,
                                    Math.max(branch.bound, relaxed.bound))));
                }
            }
            if (stopped.getAsBoolean()) {
                open.push(branch);
            }
        }
        if (open.isEmpty()) {
            bounds.refute(test.get().score());
        } else if (!bounds.minimisesPrice()) {
            bounds.cap(-Math.min(
                    allowed.getAsDouble(),
                    open.stream().mapToDouble(branch -> branch.bound).min().orElseThrow()));
        }
    }

    private void noteRoot(Bounds bounds, Lagrangian relaxed, double allowed) {
        rootRate = relaxed.rate;
        if (!bounds.minimisesPrice()) {
            bounds.cap(-Math.min(allowed, relaxed.bound));
        }
    }

    /** The capacity that a unit of price takes away on average. */
    private static double typicalRate(Subproblem problem) {
        FlowNetwork network = problem.network;
        return IntStream.range(0, network.arcCount())
                .filter(arc -> problem.isForSale(arc) && problem.price[arc] > 0 && Double.isFinite(network.plain[arc]))
                .mapToDouble(arc -> (network.plain[arc] - network.interdicted[arc]) / (double) problem.price[arc])
                .average()
                .orElse(1);
    }

    /**
     * Offers the best plan on one cut, which is a knapsack. It is exact unless there are more choices than
     * {@code most}.
     */
    private void offer(Bounds bounds, Subproblem problem, int[] cut, int most, BooleanSupplier stopped) {
        FlowNetwork network = problem.network;
        int[] forSale = Arrays.stream(cut).filter(problem::isForSale).toArray();
        double fixed = Arrays.stream(cut)
                .filter(arc -> !problem.isForSale(arc))
                .mapToDouble(arc -> network.plain[arc])
                .sum();
        ParetoKnapsack choices = new ParetoKnapsack(problem.budget, -fixed, Double.POSITIVE_INFINITY);
        for (int arc : forSale) {
            if (choices.size() > 64 && stopped.getAsBoolean()) {
                return;
            }
            choices.add(problem.price[arc], -network.plain[arc], -network.interdicted[arc]);
            if (choices.size() > most) {
                choices.thinOut();
            }
        }
        // For a target the cheapest that reaches it, and else the best.
        double enough = bounds.minimisesPrice() ? bounds.next().target() : Double.POSITIVE_INFINITY;
        int choice = IntStream.range(0, choices.size())
                .filter(i -> choices.value(i) >= enough)
                .findFirst()
                .orElse(choices.size() - 1);
        if (choices.value(choice) > Double.NEGATIVE_INFINITY) {
            bounds.offer(
                    problem.planWith(Arrays.stream(choices.items(choice)).map(item -> forSale[item])),
                    game.valueOf(-choices.value(choice)));
        }
    }

    /** The last part is searched first. */
    private static List<Supplier<Subproblem>> split(Subproblem problem, Lagrangian relaxed, double gap) {
        FlowNetwork network = problem.network;
        Contraction contraction = new Contraction(network, relaxed.residual, gap);
        if (contraction.nodeCount < network.nodeCount * 0.75) {
            return List.of(() -> problem.contracted(contraction.merged, contraction.nodeCount));
        }
        Lagrangian.Line over = relaxed.over;
        Lagrangian.Line within = relaxed.within;

        if (over != null && within != null) {
            int arc = Arrays.stream(over.cut)
                    .filter(own -> over.buys(own) && !(within.buys(own) && Arrays.binarySearch(within.cut, own) >= 0))
                    .boxed()
                    .max(Comparator.comparingLong(own -> problem.price[own]))
                    .orElse(-1);

            if (arc >= 0) {
                return List.of(() -> problem.without(arc), () -> problem.with(arc));
            }
        }
        int node = network.nodeCount - 1;
        return List.of(() -> problem.parted(node, -1), () -> problem.parted(-1, node));
    }

    /** Buys the arcs of the minimum cut that can be interdicted, in order of capacity removed per unit of price. */
    @Override
    public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
        IntList plan = new IntList();
        Subproblem all = Subproblem.of(network, prices, budget);
        double[] capacity = IntStream.range(0, network.arcCount())
                .mapToDouble(arc -> -game.valueOf(
                        network.plain[arc] == 0
                                        || (network.site[arc] >= 0 && Double.isFinite(game.price(network.site[arc])))
                                ? network.plain[arc]
                                : Double.POSITIVE_INFINITY))
                .toArray();
        if (minCut == null) {
            MaxFlow flow = new MaxFlow(network);
            flow.reset(capacity, 0);
            flow.maximise(0);
            minCut = network.cut(flow.sourceSide(0));
        }
        // A minimum cut stays one when its own arcs shrink, so the rule never has to look for another.
        MinHeap bestFirst = new MinHeap();
        Arrays.stream(minCut)
                .filter(all::isForSale)
                .forEach(arc ->
                        bestFirst.push(arc, (network.interdicted[arc] - capacity[arc]) / (double) all.price[arc]));
        for (long left = budget; !bestFirst.isEmpty(); ) {
            int arc = bestFirst.pop();
            if (all.price[arc] <= left) {
                left -= all.price[arc];
                plan.add(network.site[arc]);
            }
        }
        return plan.toArray();
    }
}
