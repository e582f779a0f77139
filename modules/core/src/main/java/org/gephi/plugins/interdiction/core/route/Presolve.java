package org.gephi.plugins.interdiction.core.route;

import java.util.Arrays;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.network.MinCut;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.gephi.plugins.interdiction.core.run.Control;

/** Settles whether the sink can be cut off, and leaves a finite bound if not. */
final class Presolve {
    private Presolve() {}

    static void run(Network network, Bounds bounds, Control control) {
        FeasibilityTest test = bounds.next();
        if (Double.isFinite(bounds.tryEverything().amount)
                || (bounds.minimisesPrice() && Double.isFinite(test.target()))) {
            return;
        }
        long[] capacity = new long[network.edgeCount()];
        for (int edge = 0; edge < capacity.length; edge++) {
            long price = bounds.prices().of(network.site(edge));
            capacity[edge] =
                    Double.isInfinite(network.interdicted(edge)) && price <= test.budget() ? price : PriceScale.NEVER;
        }
        Optional<int[]> cut = new MinCut(network).find(capacity, test.budget(), control::isOverdue);
        if (cut.isPresent()) {
            bounds.offer(Arrays.stream(cut.get()).map(network::site).toArray(), Double.POSITIVE_INFINITY);
            bounds.refute(bounds.next().score());
        } else if (!control.isOverdue()) {
            // Some route survives every plan within the budget.
            bounds.refute(bounds.minimisesPrice() ? test.score() : bounds.grid().above(network.longestRoute()));
        }
    }
}
