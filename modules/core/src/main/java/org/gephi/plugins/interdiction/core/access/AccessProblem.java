package org.gephi.plugins.interdiction.core.access;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.trips.routing.ArcGraph;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.TripCostFunction;

/** The input of an {@link AccessGame}: the network, the people, and how a person's cost is counted. Immutable. */
public final class AccessProblem {
    final AccessNetwork roads;

    final ValueScale scale;

    /** Its one tree grows backwards from the sink, and so from all facilities at once. */
    final ShortestPathForest forest;

    /**
     * @param people by node; some must be above 0
     * @param strandedCost infinite if stranding counts before all costs
     * @param within whoever has no facility so near is stranded; may be infinite
     */
    public AccessProblem(AccessNetwork roads, double[] people, double strandedCost, double within) {
        this.roads = roads;

        Network network = roads.network;
        int[] homes = IntStream.range(0, people.length)
                .filter(node -> people[node] > 0)
                .toArray();
        Demand demand = Demand.ofTable(
                Arrays.stream(homes).map(node -> network.sink()).toArray(),
                Arrays.stream(homes).map(node -> roads.start[node]).toArray(),
                Arrays.stream(homes).mapToDouble(node -> people[node]).toArray());
        ValueScale lengths = Double.isFinite(strandedCost) ? network.scaleWith(strandedCost) : network.scale();
        scale = lengths.times(demand.scale, demand.heaviest(), 2 * network.nodeCount());
        TripCostFunction harm = Double.isFinite(strandedCost)
                ? TripCostFunction.cappedAt(lengths.toUnits(strandedCost))
                : TripCostFunction.strandingFirst(demand, network.longestPath() * demand.total());
        forest = new ShortestPathForest(
                new ArcGraph(network, new BitSet(), lengths, true),
                demand,
                node -> node,
                // A route that is longer than the limit only by rounding is within it.
                Double.isFinite(within)
                        ? harm.within(-lengths.grid().atLeast(-lengths.toUnits(Decimals.of(within))))
                        : harm,
                roads.sites.existing(),
                1);
    }
}
