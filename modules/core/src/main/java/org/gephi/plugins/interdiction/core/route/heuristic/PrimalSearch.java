package org.gephi.plugins.interdiction.core.route.heuristic;

import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.game.Bounds;

/**
 * Chooses the targets of the local search. The step above the incumbent grows after a success and shrinks after a
 * failure.
 */
public final class PrimalSearch {
    private final LocalSearch search;
    private final Bounds bounds;
    private double stride;
    private double knownBest;

    public PrimalSearch(LocalSearch search, Bounds bounds) {
        this.search = search;
        this.bounds = bounds;
        // The first plan for a target is to buy everything, which is no place to start.
        knownBest = bounds.minimisesPrice() ? bounds.incumbent().amount : Double.NaN;
    }

    public void advance(long allowance, BooleanSupplier done) {
        if (bounds.incumbent().amount != knownBest) {
            search.adopt(bounds.plan());
        }
        long deadline = search.work() + allowance;
        double start = bounds.incumbent().amount;
        while (!done.getAsBoolean()) {
            double next = bounds.next().score();
            stride = Math.min(stride, (bounds.refuted().amount - next) / 2);
            double score = Math.max(next, bounds.grid().below(next + stride));
            double before = bounds.incumbent().amount;
            if (!search.meet(bounds.at(score), bounds, deadline, done)) {
                stride /= bounds.incumbent().amount > start ? 1.5 : 4;
                break;
            }
            stride = Math.max(
                    2 * stride, Math.min(bounds.incumbent().amount - before, Math.abs(bounds.incumbent().amount) / 50));
        }
        knownBest = bounds.incumbent().amount;
    }
}
