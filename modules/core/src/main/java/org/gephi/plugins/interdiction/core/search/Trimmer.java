package org.gephi.plugins.interdiction.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.network.IntList;
import org.gephi.plugins.interdiction.core.network.MinHeap;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.network.ShortestPaths;

/**
 * Drops a plan's idle sensors, and finds what each of the others is worth. Both come from the distances from the source
 * and to the sink: without one sensor, the invader either keeps to the old route or goes through that edge.
 */
final class Trimmer {
    private Trimmer() {}

    /**
     * Keeps the plan's value, or no more than {@code enough} of it, which already allows for noise. Once {@code hurry}
     * holds, the remaining sensors are kept unexamined.
     */
    static List<Sensor> trim(Network network, int[] plan, double enough, BooleanSupplier hurry) {
        if (plan.length == 0) {
            return List.of();
        }
        int sink = network.problem().sink();
        double[] length = network.lengthsUnder(plan);
        ShortestPaths fromSource = ShortestPaths.fromSource(network, length);
        ShortestPaths toSink = ShortestPaths.toSink(network, length);
        double required =
                Double.isFinite(enough) ? enough : network.lengths().grid().atLeast(fromSource.reach(sink));
        IntList kept = new IntList();
        for (int edge : dearestFirst(network, plan)) {
            if (hurry.getAsBoolean()
                    || fromSource.within(required).through(edge, network.plain(edge), toSink.within(required))
                            < required) {
                kept.add(edge);
            } else {
                length[edge] = network.plain(edge);
                fromSource.shortened(edge);
                toSink.shortened(edge);
            }
        }
        kept.sort();
        List<Sensor> sensors = new ArrayList<>();
        for (int edge : kept.toArray()) {
            double value = fromSource.reach(sink);
            double without = Math.min(value, fromSource.through(edge, network.plain(edge), toSink.within(value)));
            sensors.add(new Sensor(edge, network.lengths().toCost(without), null));
        }
        return sensors;
    }

    private static int[] dearestFirst(Network network, int[] plan) {
        MinHeap heap = new MinHeap();
        for (int edge : plan) {
            heap.push(edge, -network.problem().price(edge));
        }
        int[] sorted = new int[plan.length];
        Arrays.setAll(sorted, i -> heap.pop());
        return sorted;
    }
}
