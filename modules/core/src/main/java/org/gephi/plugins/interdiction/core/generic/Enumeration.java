package org.gephi.plugins.interdiction.core.generic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.game.Additions;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Prices;

/** Tries every plan, but for those whose sites could not pass the test even with all that are left. Exponential. */
public final class Enumeration {
    /** A heuristic takes a turn after so many plans, for each site in them beyond the first few. */
    private static final int TURN = 24;

    private static final int FEW_SITES = 3;

    private final Bounds bounds;
    private final Prices prices;
    private final Runnable heuristic;
    private final BooleanSupplier stopped;
    private final int[] order;
    private long sinceTurn;

    public Enumeration(Bounds bounds, Runnable heuristic, BooleanSupplier stopped) {
        this.bounds = bounds;
        this.heuristic = heuristic;
        this.stopped = stopped;
        prices = bounds.prices();
        BitSet incumbent = IntArrays.toSet(bounds.plan());
        // The bound falls soonest once the best sites are out of the way.
        order = prices.affordableWith(prices.sitesUpTo(0), bounds.next().budget()).stream()
                .boxed()
                .sorted(Comparator.comparing(site -> !incumbent.get(site)))
                .mapToInt(site -> site)
                .toArray();
    }

    /** Closes the bounds, unless told to stop. */
    public void run() {
        explore(prices.sitesUpTo(0), 0);
        if (!stopped.getAsBoolean()) {
            bounds.refute(bounds.wanted());
        }
    }

    private void explore(int[] plan, int from) {
        bounds.statistics().countNode();
        bounds.offer(plan);
        sinceTurn += Math.max(0, plan.length - FEW_SITES + 1);
        if (sinceTurn >= (long) TURN * (plan.length > FEW_SITES ? 1 : TURN)) {
            sinceTurn = 0;
            heuristic.run();
        }
        for (int next = from; next < order.length && !stopped.getAsBoolean(); next++) {
            long left = bounds.next().budget() - prices.of(plan);
            int[] open = Arrays.stream(order, next, order.length)
                    .filter(site -> prices.of(site) <= left)
                    .toArray();
            if (prices.affordOneAtMost(IntArrays.toSet(open), left)) {
                bounds.game().tryAdditions(plan, IntArrays.toSet(open), Additions.offeredTo(bounds, plan), stopped);
                return;
            } else if (open[0] != order[next]) {
                continue;
            } else if (bounds.game()
                    .value(IntStream.concat(Arrays.stream(plan), Arrays.stream(open))
                            .toArray())
                    .isBelow(bounds.next().fullTarget())) {
                return;
            }
            explore(IntArrays.with(plan, order[next]), next + 1);
        }
    }
}
