package org.gephi.plugins.interdiction.core.search;

import java.util.Arrays;
import java.util.Comparator;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.model.Problem;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * A first plan for a target, whose price says how finely prices can be counted. One huge price then rounds no other.
 */
final class Ceiling {
    private Ceiling() {}

    /**
     * Buys from the cheapest sensor up until the target is met, and drops the idle ones. Every plan needs a sensor as
     * dear as the last, so this one costs at most its own size times the optimum. Empty if no plan meets the target.
     */
    static int[] plan(Network network, Goal goal, Control control) {
        Problem problem = network.problem();
        double target = network.lengths().targetUnits(goal.amount());
        int[] sensors = Arrays.stream(network.sensorsUpTo(Network.NEVER))
                .boxed()
                .sorted(Comparator.comparingDouble(problem::price))
                .mapToInt(edge -> edge)
                .toArray();
        if (network.valueOf(sensors) < target) {
            return new int[0];
        }
        int enough = sensors.length;
        for (int tooFew = -1; enough - tooFew > 1; ) {
            int middle = (tooFew + enough) / 2;
            if (network.valueOf(Arrays.copyOf(sensors, middle)) >= target) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return Trimmer.trim(network, Arrays.copyOf(sensors, enough), target, control::isOverdue).stream()
                .mapToInt(Sensor::edge)
                .toArray();
    }

    static double priceOf(Problem problem, int[] plan) {
        return Math.nextUp(Arrays.stream(plan).mapToDouble(problem::price).sum());
    }
}
