package org.gephi.plugins.interdiction.core.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinCostFlow;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.generic.Exchanges;
import org.gephi.plugins.interdiction.core.generic.GenericSearch;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over groups of sites. A plan that gains enough has a group that gains its own share of that, so only
 * those whose {@linkplain GainBounds bounds} allow it are tried. Where they are many, the {@link SpreadBound} is too.
 */
final class MinCostSearch implements Search {
    /** The search for a start ends after so many stop checks for each site. */
    private static final int LOOKS_PER_SITE = 200;

    /** A first plan takes each group from among so many. */
    private static final int FULLEST = 8;

    private final MipSolver mip;
    private final MinCostGame game;
    private final Groups groups;
    /** Its sites are the groups. */
    private final Game<?> grouped;

    private @Nullable SpreadBound spread;

    MinCostSearch(MinCostGame game, Groups groups, Game<?> grouped, MipSolver mip) {
        this.mip = mip;
        this.game = game;
        this.grouped = grouped;
        this.groups = groups;
    }

    @Override
    public void presolve(Bounds bounds, Control control) {
        bounds.tryEverything();
    }

    @Override
    public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
        return new GenericSearch(grouped, Optional.empty()).greedy(prices, budget, stopped);
    }

    /** For a target, it tries budgets that double, so that no plan is much longer than it need be. */
    @Override
    public void narrow(Bounds bounds, Control control) {
        BooleanSupplier stopped = () -> control.isStopped() || bounds.isClosed();
        if (!bounds.anyWillDo()) {
            startFromLoads(bounds, stopped);
            startFromShortages(bounds, control);
            new Exchanges(bounds, stopped).grow();
            if (!bounds.minimisesPrice()) {
                Bounds fromNothing = Bounds.within(
                        bounds.game(),
                        bounds.prices(),
                        bounds.next().budget(),
                        new int[0],
                        bounds.game().value(new int[0]));
                new Exchanges(fromNothing, stopped).grow();
                bounds.offer(fromNothing.plan(), fromNothing.incumbent());
            }
        }
        for (long limit = bounds.minimisesPrice() ? 0 : Long.MAX_VALUE;
                !stopped.getAsBoolean();
                limit = 2 * limit + 1) {
            new Tree(bounds, limit, stopped).run();
            if (!stopped.getAsBoolean()) {
                bounds.refute(limit < bounds.next().budget() ? Value.of((double) -limit) : bounds.wanted());
            }
        }
    }

    /**
     * The greedy rule among the few groups that carry most. On a large network, one step of the whole rule takes
     * seconds.
     */
    private void startFromLoads(Bounds bounds, BooleanSupplier stopped) {
        if (bounds.minimisesPrice()) {
            return;
        }
        GainBounds gains = game.gainsOf(groups);
        Prices prices = bounds.prices();
        game.withFlow(groups.members(bounds.game().forcedSites()), stopped, flow -> {
            int[] plan = {};
            for (int best = 0; best >= 0; ) {
                MinHeap fullestFirst = new MinHeap();
                prices.affordableWith(plan, bounds.next().budget()).stream()
                        .forEach(group -> fullestFirst.push(
                                group, -gains.dropCost(flow, group) / (double) Math.max(1, prices.of(group))));
                best = mostHarmful(flow, fullestFirst, stopped);
                if (best >= 0 && game.close(flow, groups.members(best), stopped)) {
                    plan = IntArrays.with(plan, best);
                    bounds.offer(plan);
                }
            }
            return plan;
        });
    }

    /** Of the first few; -1 if none adds anything, or if told to stop. */
    private int mostHarmful(MinCostFlow flow, MinHeap candidates, BooleanSupplier stopped) {
        int best = -1;
        double highest = flow.total();
        for (int i = 0; i < FULLEST && !candidates.isEmpty() && !stopped.getAsBoolean(); i++) {
            int group = candidates.pop();
            MinCostFlow.Mark mark = flow.mark();
            if (game.close(flow, groups.members(group), stopped) && flow.total() > highest) {
                highest = flow.total();
                best = group;
            }
            flow.undo(mark);
        }
        return stopped.getAsBoolean() ? -1 : best;
    }

    /** A shortage mostly costs more than any detour, and the plan that serves least is far quicker to find. */
    private void startFromShortages(Bounds bounds, Control control) {
        if (bounds.minimisesPrice() || bounds.isClosed()) {
            return;
        }
        Game<?> served = game.withoutCosts(groups);
        int[] forced = bounds.game().forcedSites();
        Bounds least = Bounds.within(
                served, bounds.prices().withFree(forced), bounds.next().budget(), forced, served.value(forced));
        AtomicLong looks = new AtomicLong((long) LOOKS_PER_SITE * groups.count());
        Control limits =
                control.slice(control.secondsLeft() / 2, () -> control.isCancelled() || looks.decrementAndGet() < 0);
        Search search = served.newSearch(mip);
        search.presolve(least, limits);
        search.narrow(least, limits);
        bounds.offer(least.plan());
    }

    /** One search, among the plans up to a price. */
    private final class Tree {
        private final Bounds bounds;
        private final Prices prices;
        private final long limit;
        private final BooleanSupplier stopped;
        private final GainBounds gains = game.gainsOf(groups);
        private final BitSet open;
        private final long cheapest;
        private final int[] free;

        Tree(Bounds bounds, long limit, BooleanSupplier stopped) {
            this.bounds = bounds;
            this.limit = limit;
            this.stopped = stopped;
            prices = bounds.prices();
            free = prices.sitesUpTo(0);
            open = prices.affordableWith(free, budgetAfter(free));
            Arrays.stream(bounds.game().forcedSites()).forEach(open::clear);
            cheapest = open.stream().mapToLong(prices::of).min().orElse(PriceScale.NEVER);
        }

        void run() {
            game.withFlow(closedBy(free), stopped, flow -> {
                explore(flow, free);
                return flow;
            });
        }

        private int[] closedBy(int[] plan) {
            return groups.members(IntStream.concat(
                            Arrays.stream(plan), Arrays.stream(bounds.game().forcedSites()))
                    .toArray());
        }

        private long budgetAfter(int[] plan) {
            return Math.min(limit, bounds.next().budget()) - prices.of(plan);
        }

        private void explore(MinCostFlow flow, int[] plan) {
            bounds.statistics().countNode();
            if (bounds.isImprovement(Value.of(flow.total()), prices.of(plan))) {
                bounds.offer(plan);
            }
            long budget = budgetAfter(plan);
            if (budget < cheapest) {
                return;
            }
            int closures = (int) Math.min(budget / cheapest, Integer.MAX_VALUE);
            IntToDoubleFunction share = group ->
                    closures <= GainBounds.MOST_CLOSURES ? 1.0 / closures : (double) prices.of(group) / (double) budget;
            double cost = flow.total();
            double needed = neededAt(cost);
            Map<Integer, Double> wholeGain = gains.of(
                    flow,
                    closures,
                    group -> open.get(group) && prices.of(group) <= budget,
                    (group, gain) -> gain >= needed * share.applyAsDouble(group),
                    stopped);
            wholeGain.replaceAll((group, gain) -> gain / share.applyAsDouble(group));
            List<Map.Entry<Integer, Double>> candidates = new ArrayList<>(wholeGain.entrySet());
            candidates.sort(Map.Entry.comparingByValue());
            if (plan.length == free.length && !bounds.minimisesPrice()) {
                bounds.cap(cost
                        + Math.max(
                                needed,
                                candidates.isEmpty()
                                        ? 0
                                        : candidates.get(candidates.size() - 1).getValue()));
            }
            IntList tried = new IntList();
            while (!stopped.getAsBoolean()) {
                int group = choose(plan, cost, candidates, closures);
                if (group < 0) {
                    break;
                }
                open.clear(group);
                tried.add(group);
                MinCostFlow.Mark mark = flow.mark();
                if (prices.of(group) <= budgetAfter(plan) && game.close(flow, groups.members(group), stopped)) {
                    explore(flow, IntArrays.with(plan, group));
                }
                flow.undo(mark);
            }
            Arrays.stream(tried.toArray()).forEach(open::set);
        }

        /** A little less, since the shares of it are rounded. */
        private double neededAt(double cost) {
            return (bounds.next().target() - cost) * (1 - Tolerances.DUAL_MARGIN);
        }

        /**
         * The next group to close; -1 if no plan with the open ones can pass the test. The best candidates come last.
         */
        private int choose(int[] plan, double cost, List<Map.Entry<Integer, Double>> candidates, int closures) {
            while (!candidates.isEmpty()
                    && !open.get(candidates.get(candidates.size() - 1).getKey())) {
                candidates.remove(candidates.size() - 1);
            }
            long budget = budgetAfter(plan);
            if (candidates.isEmpty()
                    || budget < cheapest
                    || candidates.get(candidates.size() - 1).getValue() < neededAt(cost)) {
                return -1;
            }
            int best = candidates.get(candidates.size() - 1).getKey();
            if (Math.pow(candidates.size(), closures - 1) < game.costs.cost.length || neededAt(cost) <= 0) {
                return best;
            }
            SpreadBound relaxation = Objects.requireNonNullElseGet(spread, () -> new SpreadBound(game, groups));
            spread = relaxation;
            BitSet affordable = IntArrays.toSet(
                    open.stream().filter(group -> prices.of(group) <= budget).toArray());
            double target = bounds.next().target();
            double bound = relaxation.bound(closedBy(plan), affordable, prices, budget, cost, target, stopped);
            if (plan.length == free.length && !bounds.minimisesPrice()) {
                bounds.cap(Math.max(bound, bounds.incumbent().amount));
            }
            return bound < target ? -1 : relaxation.mostValuable() < 0 ? best : relaxation.mostValuable();
        }
    }
}
