package org.gephi.plugins.interdiction.core.trips;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.trips.routing.ArcGraph;
import org.gephi.plugins.interdiction.core.trips.routing.Demand;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.TripCostFunction;

/** The input of a {@link TripGame}: the network, the demand, and how a trip's cost is counted. */
public final class TripProblem {
    /** How many times as many origins as destinations there must be for the trees to grow from the destinations. */
    private static final int LOPSIDED = 4;

    final Scenario scenario;
    final Network network;
    final Demand demand;
    final ValueScale lengths;
    final ValueScale scale;
    final TripCostFunction harm;

    final int threads;

    private TripProblem(Scenario scenario, Demand demand, double strandedCost, boolean chances, int threads) {
        this.scenario = scenario;
        this.demand = demand;
        this.threads = threads;
        network = scenario.bare();
        lengths = Double.isFinite(strandedCost) ? network.scaleWith(strandedCost) : network.scale();
        scale = lengths.times(demand.scale, demand.heaviest(), 2 * network.nodeCount() + demand.origins.length);
        harm = chances
                ? TripCostFunction.ofChances()
                : Double.isFinite(strandedCost)
                        ? TripCostFunction.cappedAt(lengths.toUnits(strandedCost))
                        : TripCostFunction.strandingFirst(demand, highestHarm());
    }

    /** With an infinite cost for a stranded trip, stranding counts before all costs. */
    public static TripProblem byCosts(Scenario scenario, Demand demand, double strandedCost, int threads) {
        return new TripProblem(scenario, demand, strandedCost, false, threads);
    }

    /** The scenario's costs are minus the logarithms of chances. The value is minus the weight that passes unseen. */
    public static TripProblem byChances(Scenario scenario, Demand demand, int threads) {
        return new TripProblem(scenario, demand, Double.POSITIVE_INFINITY, true, threads);
    }

    /** What all routes together cost at most, in units. No route leaves a node twice. */
    double highestHarm() {
        double[] longest = new double[network.nodeCount()];
        for (int edge = 0; edge < network.edgeCount(); edge++) {
            double length = !network.isPassable(edge)
                    ? 0
                    : Double.isFinite(network.interdicted(edge))
                            ? network.interdictedLength(edge)
                            : network.plainLength(edge);
            for (int node :
                    new int[] {network.tail(edge), network.isUndirected(edge) ? network.head(edge) : network.tail(edge)
                    }) {
                longest[node] = Math.max(longest[node], length);
            }
        }
        return Arrays.stream(longest).sum() * demand.total();
    }

    boolean hasFewDestinations() {
        return (long) LOPSIDED * demand.destinationCount() <= demand.origins.length;
    }

    ShortestPathForest forest(boolean fromDestinations) {
        return new ShortestPathForest(
                new ArcGraph(network, scenario.zones, lengths, fromDestinations),
                fromDestinations ? demand.reversed() : demand,
                scenario::exit,
                harm,
                scenario.installed.stream().map(network::site).toArray(),
                threads);
    }
}
