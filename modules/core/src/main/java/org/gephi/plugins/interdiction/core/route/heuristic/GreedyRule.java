package org.gephi.plugins.interdiction.core.route.heuristic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.network.IntList;
import org.gephi.plugins.interdiction.core.network.MinCut;
import org.gephi.plugins.interdiction.core.network.Network;

/**
 * Takes a cheapest cut among the edges that can still be interdicted, buys it cheapest first while that fits, and
 * repeats. A large budget can take thousands of cuts, so it can be advanced a few at a time.
 */
public final class GreedyRule {
    private final Network network;
    private final long[] capacity;
    private final long cheapest;
    private final IntList plan = new IntList();
    private long left;
    private boolean finished;

    public GreedyRule(Network network, long budget) {
        this.network = network;
        capacity = new long[network.edgeCount()];
        Arrays.setAll(capacity, edge -> network.price(edge) <= budget ? network.price(edge) : Network.NEVER);
        cheapest = Arrays.stream(capacity).min().orElse(Network.NEVER);
        left = budget;
    }

    /** The rule's plan, or as much of it as was bought when told to stop. */
    public static int[] plan(Network network, long budget, BooleanSupplier stopped) {
        GreedyRule rule = new GreedyRule(network, budget);
        rule.advance(Long.MAX_VALUE, stopped);
        return rule.plan();
    }

    public int[] plan() {
        return plan.toArray();
    }

    /** Takes up to so many cuts, and tells whether the rule has come to its end. */
    public boolean advance(long cuts, BooleanSupplier stopped) {
        for (long taken = 0; taken < cuts && !finished && !stopped.getAsBoolean(); taken++) {
            int before = plan.size();
            MinCut.find(network, capacity, Network.NEVER, stopped).ifPresent(this::buy);
            finished = left < cheapest || (plan.size() == before && !stopped.getAsBoolean());
        }
        return finished;
    }

    private void buy(int[] cut) {
        Arrays.stream(cut)
                .boxed()
                .sorted(Comparator.comparingLong(network::price))
                .forEachOrdered(edge -> {
                    if (network.price(edge) <= left) {
                        left -= network.price(edge);
                        plan.add(edge);
                        capacity[edge] = Double.isInfinite(network.guarded(edge)) ? MinCut.ABSENT : Network.NEVER;
                    }
                });
    }
}
