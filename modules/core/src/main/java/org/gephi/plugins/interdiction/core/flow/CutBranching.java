package org.gephi.plugins.interdiction.core.flow;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MaxFlow;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.algorithms.ResidualGraph;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;

/**
 * Branch and bound for a few sites in a network with many sources and sinks, where the best cuts are local and the
 * relaxation is weak. A plan that takes enough away has an arc that takes its own share of that. Each branch puts one
 * such arc in the cut. That fixes the sides of its ends, so more can be sent round it, and the rest of the plan must
 * take more.
 */
final class CutBranching {
    private static final double INF = Double.POSITIVE_INFINITY;
    /** The first flow is spread by a limit on each arc that grows by this factor. */
    private static final double LIMIT_GROWTH = 1.4;
    /** And the share of each source's capacity that it may use by about this. */
    private static final double SHARE_GROWTH = 0.02;
    /** Each pass asks for this share of the harm that the last one has refuted. */
    private static final double NEXT_PASS = 0.7;

    private static final int SMALLER_SHARE = 2;
    private static final int SPREADING_ROUNDS = 3;

    private final FlowGame game;
    private final FlowNetwork network;
    private final Bounds bounds;
    private final BooleanSupplier stopped;
    private final int[] free;
    /** By arc; infinite while it may not be interdicted. */
    private final double[] price;

    private final FixedSidesFlow flow;
    /** The arcs with a loss in the first flow, the highest for its price first; and that rate. */
    private final int[] order;

    private final double[] firstRate;
    /** More than the rounding errors in a flow. */
    private final double slack;
    /** The arcs of the last plan that was kept. */
    private int[] bestCut = new int[0];
    /** Of the search under way: its bounds, the value that it asks for if that is more than they do, and its work. */
    private Bounds current;

    private double asked;
    private long branches;

    /** For a budget, and a flow that is limited. */
    CutBranching(FlowGame game, FlowNetwork network, Bounds bounds, BooleanSupplier stopped) {
        this.game = game;
        this.network = network;
        this.bounds = bounds;
        this.stopped = stopped;
        free = bounds.prices().sitesUpTo(0);
        current = bounds;
        double[] capacity = game.capacitiesUnder(IntStream.concat(
                        Arrays.stream(free), Arrays.stream(bounds.game().forcedSites()))
                .toArray());
        price = new double[capacity.length];
        Arrays.setAll(
                price,
                arc -> capacity[arc] > network.interdicted[arc]
                                && bounds.prices().of(network.site[arc])
                                        <= bounds.next().budget()
                        ? (double) bounds.prices().of(network.site[arc])
                        : INF);
        MaxFlow first = new MaxFlow(network);
        double sent = spread(first, capacity);
        slack = Tolerances.DUAL_MARGIN * sent;
        flow = new FixedSidesFlow(network, first.residual, sent, slack / capacity.length);
        firstRate = IntStream.range(0, price.length).mapToDouble(this::rate).toArray();
        MinHeap highestFirst = new MinHeap();
        IntStream.range(0, price.length)
                .filter(arc -> firstRate[arc] > 0)
                .forEach(arc -> highestFirst.push(arc, -firstRate[arc]));
        order = IntStream.iterate(0, any -> !highestFirst.isEmpty(), any -> any)
                .map(any -> highestFirst.pop())
                .toArray();
    }

    /** Finds a maximum flow that loads few arcs heavily and leaves most sources some to spare. Returns its amount. */
    private double spread(MaxFlow first, double[] capacity) {
        double most = -game.value(bounds.game().forcedSites()).amount;
        double rate = Math.max(bounds.next().target() + most, most / capacity.length)
                / (double) bounds.next().budget();
        double share = most
                / IntStream.range(0, capacity.length)
                        .filter(this::leavesSource)
                        .mapToDouble(arc -> Math.min(most, capacity[arc]))
                        .sum();
        double[] limited = new double[capacity.length];
        double sent = 0;
        for (boolean isLimited = true; isLimited && sent < most; rate *= LIMIT_GROWTH) {
            share = Math.min(1, share + SHARE_GROWTH * (share < 0.5 ? 4 * share : 1));
            boolean hasTime = !stopped.getAsBoolean();
            for (int arc = 0; arc < capacity.length; arc++) {
                double limit = leavesSource(arc)
                        ? share * Math.min(most, capacity[arc])
                        : network.interdicted[arc] + rate * price[arc];
                limited[arc] = hasTime && limit < most ? Math.min(capacity[arc], Math.ceil(limit)) : capacity[arc];
            }
            isLimited = !Arrays.equals(limited, capacity);
            first.reset(limited, 1);
            sent += first.maximise(0);
        }
        first.reset(capacity, 1);
        return sent;
    }

    private boolean leavesSource(int arc) {
        return network.tail[arc] == ResidualGraph.SOURCE;
    }

    private double rate(int arc) {
        return price[arc] < INF && flow.canBeCut(arc) ? flow.loss(arc) / price[arc] : 0;
    }

    /**
     * Asks first for much harm, which is quickly refuted, and then for less; so the bound falls steadily. That finds
     * good plans only at its end, so it takes turns with a greedy rule whose steps grow.
     */
    void run() {
        long budget = bounds.next().budget();
        long step = (long) Arrays.stream(price).min().orElse(INF);
        double harm = order.length == 0 ? 0 : firstRate[order[0]] * (double) budget + slack;
        offer(new int[0]);
        bounds.cap(harm + slack - flow.sent());
        long smaller = bounds.anyWillDo() ? budget : step;
        long inPasses = 0;
        long inSmaller = 0;
        double factor = bounds.anyWillDo() ? 0 : NEXT_PASS;
        while (!stopped.getAsBoolean()) {
            if (smaller < budget && inSmaller * SMALLER_SHARE < inPasses) {
                inSmaller += searchSmaller(smaller);
                smaller += step;
                continue;
            }
            harm *= factor;
            asked = harm - flow.sent();
            branches = 0;
            explore(new int[0], budget, 0);
            factor *= branches < inPasses ? factor : 1;
            inPasses += branches;
            if (!stopped.getAsBoolean()) {
                bounds.refute(target());
            }
        }
    }

    /** The greedy rule, which adds the best arcs within a smaller budget at a time. Returns the number of branches. */
    private long searchSmaller(long smaller) {
        branches = 0;
        asked = -INF;
        current = Bounds.within(bounds.game(), bounds.prices(), bounds.next().budget(), free, Value.of(-flow.sent()));
        addBest(new int[0], smaller, bounds.next().budget());
        if (current.incumbent().exceeds(bounds.incumbent())) {
            bounds.offer(current.plan());
        }
        current = bounds;
        return branches + order.length;
    }

    private void addBest(int[] cut, long smaller, long budget) {
        bestCut = cut;
        explore(cut, Math.min(smaller, budget), 0);
        if (bestCut.length > cut.length) {
            cutAll(bestCut, cut.length, smaller, budget);
        }
    }

    private void cutAll(int[] cut, int from, long smaller, long budget) {
        if (from == cut.length) {
            addBest(cut, smaller, budget);
        } else {
            flow.whileCut(cut[from], () -> cutAll(cut, from + 1, smaller, budget - (long) price[cut[from]]));
        }
    }

    private void offer(int[] cut) {
        int[] plan = IntStream.concat(Arrays.stream(free), Arrays.stream(cut).map(arc -> network.site[arc]))
                .toArray();
        Value value = Value.of(game.valueOf(flow.sent()));
        if (current.isImprovement(value, bounds.prices().of(plan))) {
            boolean isSure = flow.findsEveryPath() && game.scale().grid().isExactAt(flow.sent());
            current.offer(
                    plan,
                    isSure || !current.equals(bounds) ? value : bounds.game().value(plan));
            bestCut = cut;
        }
    }

    private double target() {
        return Math.max(asked, current.next().target());
    }

    /** What the rest of the plan must take away at least. */
    private double needed() {
        return flow.sent() + target() - slack;
    }

    /** No arc before a place in the order is open. */
    private void explore(int[] cut, long budget, int from) {
        IntList tried = new IntList();
        int next = from;
        while (!stopped.getAsBoolean()) {
            while (next < order.length && price[order[next]] == INF) {
                next++;
            }
            int arc = choose(cut, budget, next);
            if (arc < 0) {
                break;
            }
            long own = (long) price[arc];
            int rest = next;
            price[arc] = INF;
            tried.add(arc);
            branches++;
            bounds.statistics().countNode();
            flow.whileCut(arc, () -> explore(IntArrays.with(cut, arc), budget - own, rest));
        }
        while (!tried.isEmpty()) {
            int arc = tried.pop();
            price[arc] = (double) bounds.prices().of(network.site[arc]);
        }
    }

    /** Sends more, so that fewer arcs take their share, and returns the best of those; -1 if none is left. */
    private int choose(int[] cut, long budget, int next) {
        double elsewhere = next < order.length ? firstRate[order[next]] : 0;
        double harmless = 2 * slack - current.next().target();
        if (!flow.raiseTo(harmless, arc -> budget == 0 ? INF : limit(arc, elsewhere))
                && !flow.raiseTo(harmless, arc -> INF)) {
            offer(cut);
        }
        int best = highest(budget, next);
        for (int round = 0; best >= 0 && round < SPREADING_ROUNDS; round++) {
            double before = flow.sent();
            double most = Math.max(elsewhere, needed() / (double) budget);
            flow.raiseTo(sentToBeat(rate(best), budget), arc -> limit(arc, most));
            best = highest(budget, next);
            if (flow.sent() == before) {
                break;
            }
        }
        if (best >= 0 && flow.sent() < sentToBeat(elsewhere, budget)) {
            flow.raiseTo(sentToBeat(elsewhere, budget), arc -> INF);
            best = highest(budget, next);
        }
        return best;
    }

    private double limit(int arc, double rate) {
        return price[arc] == INF ? INF : rate * price[arc];
    }

    /** The flow at which a budget that is spent at some rate takes too little away. */
    private double sentToBeat(double rate, long budget) {
        return rate * (double) budget - target() + 2 * slack;
    }

    /** The open arc with the highest loss for its price, if the budget would take enough at that rate; else -1. */
    private int highest(long budget, int next) {
        int best = -1;
        double most = budget == 0 ? INF : Math.max(Double.MIN_VALUE, Math.nextDown(needed() / (double) budget));
        for (int change = 0; change < flow.changeCount() && budget > 0; change++) {
            int arc = flow.arcOfChange(change);
            if (arc >= 0 && price[arc] <= (double) budget && rate(arc) > most) {
                best = arc;
                most = rate(arc);
            }
        }
        for (int i = next; i < order.length && firstRate[order[i]] > most; i++) {
            if (price[order[i]] <= (double) budget && rate(order[i]) > most) {
                best = order[i];
                most = rate(best);
            }
        }
        return best;
    }
}
