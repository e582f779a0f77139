package org.gephi.plugins.interdiction.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.gephi.plugins.interdiction.core.game.Deployment;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.network.IntList;
import org.gephi.plugins.interdiction.core.network.MinHeap;

/** Drops a plan's idle sensors, the dearest first, and finds what each of the others is worth. */
final class Trimmer {
    private Trimmer() {}

    /**
     * Keeps the plan's value, or no more than {@code enough} of it, which already allows for noise. Once {@code hurry}
     * holds, the remaining sensors are kept unexamined.
     */
    static List<Sensor> trim(Game<?> game, int[] plan, double enough, BooleanSupplier hurry) {
        return trim(game, plan, enough, hurry, site -> false);
    }

    /** The same, where some sensors stay even if they are idle. */
    static List<Sensor> trim(Game<?> game, int[] plan, double enough, BooleanSupplier hurry, IntPredicate stays) {
        if (plan.length == 0) {
            return List.of();
        }
        Deployment deployment = game.deploy(plan);
        double required = Double.isFinite(enough) ? enough : game.scale().grid().atLeast(deployment.value());
        MinHeap dearestFirst = new MinHeap();
        Arrays.stream(plan).forEach(site -> dearestFirst.push(site, -game.price(site)));
        IntList kept = new IntList();
        while (!dearestFirst.isEmpty()) {
            int site = dearestFirst.pop();
            if (stays.test(site) || hurry.getAsBoolean() || deployment.valueWithout(site, required) < required) {
                kept.add(site);
            } else {
                deployment.remove(site);
            }
        }
        kept.sort();
        double value = deployment.value();
        List<Sensor> sensors = new ArrayList<>();
        for (int site : kept.toArray()) {
            boolean inTime = deployment.isQuick() || !hurry.getAsBoolean();
            sensors.add(new Sensor(
                    site, inTime ? game.scale().toCost(deployment.valueWithout(site, value)) : Double.NaN, null));
        }
        return sensors;
    }
}
