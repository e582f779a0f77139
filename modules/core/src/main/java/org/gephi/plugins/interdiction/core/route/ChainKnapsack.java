package org.gephi.plugins.interdiction.core.route;

import org.gephi.plugins.interdiction.core.algorithms.ParetoKnapsack;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.run.Control;

/** Solves a kernel that is a single chain, which is a knapsack. Linear programmes are at their weakest there. */
final class ChainKnapsack {
    /** The choices of all items together, which take 80 MB. */
    private static final int MAX_STATES = 20_000_000;

    private ChainKnapsack() {}

    /** Closes the bounds, unless there are too many Pareto-optimal plans to list. */
    static void solve(Kernel kernel, Bounds bounds, Control control) {
        ParetoKnapsack plans = new ParetoKnapsack(bounds.next().budget(), kernel.length[0], kernel.horizon);
        for (int sensor = 0, states = 0; sensor < kernel.sensorCount(); sensor++, states += plans.size()) {
            if (states + 2 * plans.size() > MAX_STATES || control.isStopped()) {
                return;
            }
            plans.add(kernel.price[sensor], 0, kernel.delay[sensor]);
        }
        // Under a target the horizon is the target, so the last plan is the best under either goal.
        int best = plans.size() - 1;
        bounds.offer(kernel.toEdges(plans.items(best)), plans.value(best));
        bounds.refute(bounds.next().score());
    }
}
