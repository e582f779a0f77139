package org.gephi.plugins.interdiction.core.trips;

import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.model.Weights;
import org.gephi.plugins.interdiction.core.network.Expansion;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.trips.routing.ArcGraph;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.TripCostFunction;

/** The input of a {@link TripGame}: the network, the demand, and how a trip's cost is counted. Immutable. */
public final class TripProblem {
    /** How many times as many origins as destinations there must be for the trees to grow from the destinations. */
    private static final int ORIGINS_PER_DESTINATION = 4;

    final Topology graph;
    final Sites sites;
    final Weights costs;
    final Expansion expansion;
    final Network network;
    final Demand demand;
    final ValueScale lengths;
    final ValueScale scale;
    final TripCostFunction harm;

    final int threads;

    private TripProblem(
            Topology graph,
            Sites sites,
            Weights costs,
            Demand demand,
            double strandedCost,
            boolean chances,
            int threads) {
        this.graph = graph;
        this.sites = sites;
        this.costs = costs;
        this.demand = demand;
        this.threads = threads;

        expansion = new Expansion(graph, sites, costs);
        network = expansion.network(Terminals.NONE, site -> false);
        lengths = Double.isFinite(strandedCost) ? network.scaleWith(strandedCost) : network.scale();
        scale = lengths.times(demand.scale, demand.heaviest(), 2 * network.nodeCount() + demand.origins.length);
        harm = chances
                ? TripCostFunction.ofChances()
                : Double.isFinite(strandedCost)
                        ? TripCostFunction.cappedAt(lengths.toUnits(strandedCost))
                        : TripCostFunction.strandingFirst(demand, network.longestPath() * demand.total());
    }

    /** With an infinite cost for a stranded trip, stranding counts before all costs. */
    public static TripProblem byCosts(
            Topology graph, Sites sites, Weights costs, Demand demand, double strandedCost, int threads) {
        return new TripProblem(graph, sites, costs, demand, strandedCost, false, threads);
    }

    /** The costs are minus the logarithms of chances. The value is minus the weight that passes unseen. */
    public static TripProblem byChances(Topology graph, Sites sites, Weights costs, Demand demand, int threads) {
        return new TripProblem(graph, sites, costs, demand, Double.POSITIVE_INFINITY, true, threads);
    }

    boolean hasFewDestinations() {
        return (long) ORIGINS_PER_DESTINATION * demand.destinationCount() <= demand.origins.length;
    }

    ShortestPathForest forest(boolean fromDestinations) {
        return new ShortestPathForest(
                new ArcGraph(network, graph.zones(), lengths, fromDestinations),
                fromDestinations ? demand.reversed() : demand,
                expansion::exit,
                harm,
                sites.existing(),
                threads);
    }
}
