package org.gephi.plugins.interdiction.core.route;

import java.util.Optional;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.network.MinCut;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * The first steps of every exact method. They settle whether the sink can be cut off, and leave a finite bound if not.
 */
public final class Presolve {
    private Presolve() {}

    /** Afterwards the bounds are closed or its bound is finite, unless the run is overdue. */
    public static void play(Network network, Bounds bounds, Control control) {
        FeasibilityTest test = bounds.next();
        int[] everything = network.sensorsUpTo(test.budget());
        double highest = network.valueOf(everything);
        if (Double.isFinite(highest) || bounds.minimisesPrice()) {
            bounds.offer(everything, highest);
        }
        if (!bounds.minimisesPrice()) {
            bounds.cap(highest);
        } else if (highest < test.target()) {
            bounds.refute(Double.NEGATIVE_INFINITY);
        }
        if (Double.isInfinite(highest) && (!bounds.minimisesPrice() || Double.isInfinite(test.target()))) {
            cutOff(network, bounds, test, control);
        }
    }

    private static void cutOff(Network network, Bounds bounds, FeasibilityTest test, Control control) {
        long budget = test.budget();
        long[] capacity = new long[network.edgeCount()];

        for (int edge = 0; edge < capacity.length; edge++) {
            boolean closes = Double.isInfinite(network.guarded(edge));
            capacity[edge] = closes && network.price(edge) <= budget ? network.price(edge) : Network.NEVER;
        }
        Optional<int[]> cut = MinCut.find(network, capacity, budget, control::isOverdue);
        if (cut.isPresent()) {
            bounds.offer(cut.get(), Double.POSITIVE_INFINITY);
            bounds.refute(bounds.next().score());
        } else if (!control.isOverdue()) {
            // Some route survives every plan within the budget.
            bounds.refute(bounds.minimisesPrice() ? test.score() : bounds.grid().above(network.longestRoute()));
        }
    }
}
