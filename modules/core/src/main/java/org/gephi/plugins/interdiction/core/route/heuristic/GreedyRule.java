package org.gephi.plugins.interdiction.core.route.heuristic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.network.MinCut;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.jspecify.annotations.Nullable;

/**
 * Takes a cheapest cut among the edges that can still be interdicted, buys it cheapest first while that fits, and
 * repeats. A large budget can take thousands of cuts, so it can be advanced a few at a time.
 */
public final class GreedyRule {
    private final Network network;
    private final Prices prices;
    private final long[] capacity;
    private final long cheapest;
    private final IntList plan = new IntList();
    /** Built on first use: most searches end before they need the rule. */
    private @Nullable MinCut minCut;

    private long left;
    private boolean finished;

    public GreedyRule(Network network, Prices prices, long budget) {
        this.prices = prices;
        this.network = network;
        capacity = new long[network.edgeCount()];
        Arrays.setAll(capacity, edge -> prices.of(edge) <= budget ? prices.of(edge) : PriceScale.NEVER);
        cheapest = Arrays.stream(capacity).min().orElse(PriceScale.NEVER);
        left = budget;
    }

    public int[] plan() {
        return plan.toArray();
    }

    /** Takes up to so many cuts, and tells whether the rule has come to its end. */
    public boolean advance(long cuts, BooleanSupplier stopped) {
        for (long taken = 0; taken < cuts && !finished && !stopped.getAsBoolean(); taken++) {
            int before = plan.size();
            minCut = minCut == null ? new MinCut(network) : minCut;
            minCut.find(capacity, PriceScale.NEVER, stopped).ifPresent(this::buy);
            finished = left < cheapest || (plan.size() == before && !stopped.getAsBoolean());
        }
        return finished;
    }

    private void buy(int[] cut) {
        Arrays.stream(cut).boxed().sorted(Comparator.comparingLong(prices::of)).forEachOrdered(edge -> {
            if (prices.of(edge) <= left) {
                left -= prices.of(edge);
                plan.add(edge);
                capacity[edge] = Double.isInfinite(network.interdictedLength(edge)) ? MinCut.ABSENT : PriceScale.NEVER;
            }
        });
    }
}
