package org.gephi.plugins.interdiction.core.route;

import org.gephi.plugins.interdiction.core.game.IncrementalPlan;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.network.ShortestPaths;
import org.gephi.plugins.interdiction.core.numbers.Value;

/**
 * The cheapest route as sensors are removed. Without one sensor, the invader either keeps the old route or uses that
 * edge, so one search from the source and one from the sink value every sensor.
 */
final class IncrementalRoute implements IncrementalPlan {
    private final Network network;
    private final double[] length;
    private final ShortestPaths fromSource;
    private final ShortestPaths toSink;

    IncrementalRoute(Network network, int[] plan) {
        this.network = network;
        length = network.lengthsUnder(plan);
        fromSource = ShortestPaths.fromSource(network, length);
        toSink = ShortestPaths.toSink(network, length);
    }

    @Override
    public Value value() {
        return Value.of(fromSource.reach(network.sink()));
    }

    @Override
    public Value valueWithout(int edge, Value most) {
        double cap = most.amount;
        return Value.of(
                Math.min(cap, fromSource.within(cap).through(edge, network.plainLength(edge), toSink.within(cap))));
    }

    @Override
    public void remove(int edge) {
        length[edge] = network.plainLength(edge);
        fromSource.shortened(edge);
        toSink.shortened(edge);
    }
}
