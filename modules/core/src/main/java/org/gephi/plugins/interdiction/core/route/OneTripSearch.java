package org.gephi.plugins.interdiction.core.route;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.trips.TripSearch;
import org.gephi.plugins.interdiction.core.trips.routing.ArcGraph;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.TripCostFunction;

/**
 * Solves the one-route game as a game of one trip. This is needed where the two directions of a two-way site have
 * different delays.
 */
final class OneTripSearch implements Search {
    private final Network network;
    private final ArcGraph graph;

    OneTripSearch(Network network) {
        this.network = network;
        graph = new ArcGraph(network, new BitSet(), network.scale(), false);
    }

    @Override
    public void presolve(Bounds bounds, Control control) {
        Presolve.run(network, bounds, control);
    }

    @Override
    public void narrow(Bounds bounds, Control control) {
        if (!bounds.isClosed() && !control.isStopped()) {
            upTo(bounds.horizon()).narrow(bounds, control);
        }
    }

    @Override
    public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
        return upTo(network.longestRoute() + 1).greedy(prices, budget, stopped);
    }

    static Demand tripOf(Network network) {
        return Demand.ofTable(new int[] {network.source()}, new int[] {network.sink()}, new double[] {1});
    }

    private Search upTo(double horizon) {
        return new TripSearch(new ShortestPathForest(
                graph, tripOf(network), node -> node, TripCostFunction.cappedAt(horizon), new int[0], 1));
    }
}
