package org.gephi.plugins.interdiction.core.trips.repair;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.cuts.ConnectionCuts;
import org.gephi.plugins.interdiction.core.cuts.RepairCuts;
import org.gephi.plugins.interdiction.core.trips.routing.ArcGraph;
import org.gephi.plugins.interdiction.core.trips.routing.Lengths;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathTree;

/** Connections for what is stranded, and potentials for the costs and for routes that are too long to count. */
public final class TripRepairCuts implements RepairCuts {
    /** The distances from the ends of all arcs that fail are kept, up to about 150 MiB. */
    private static final long MOST_DISTANCES = 20_000_000;

    private final ShortestPathForest forest;
    private final PotentialCuts potentials;

    /** By scenario; none unless stranding counts first. */
    private final List<ConnectionCuts> connections;

    private final boolean hasLimit;

    private TripRepairCuts(ShortestPathForest forest, List<int[]> scenarios) {
        this.forest = forest;
        potentials = new PotentialCuts(forest, scenarios);
        hasLimit = forest.harm.strands(Double.MAX_VALUE);
        connections = forest.harm.strandsFirst()
                ? scenarios.stream().map(this::connectionsUnder).collect(Collectors.toList())
                : List.of();
    }

    /** Empty where they would take too much memory. */
    public static Optional<RepairCuts> of(ShortestPathForest forest, List<int[]> scenarios) {
        long sites = scenarios.stream().flatMapToInt(Arrays::stream).distinct().count();
        return (2 * sites + scenarios.size()) * forest.graph.nodeCount > MOST_DISTANCES
                ? Optional.empty()
                : Optional.of(new TripRepairCuts(forest, scenarios));
    }

    private ConnectionCuts connectionsUnder(int[] failed) {
        ArcGraph graph = forest.graph;
        double[] before = forest.lengthsUnder(new int[0]).byArc;
        Lengths after = forest.lengthsUnder(failed);
        ConnectionCuts cuts = new ConnectionCuts(
                graph.nodeCount,
                graph.tail,
                graph.head,
                arc -> Double.isFinite(before[arc]),
                arc -> Double.isFinite(after.byArc[arc]) ? -1 : graph.site[arc]);
        forest.withBuffers(buffers -> {
            for (int origin = 0; origin < forest.originCount(); origin++) {
                ShortestPathTree tree = buffers.under(origin, after);
                for (int node : tree.destinations()) {
                    if (Double.isInfinite(tree.distance[node])) {
                        cuts.addPair(tree.order[0], node, forest.demand.scale.toCost(tree.weights()[node]));
                    }
                }
            }
        });
        return cuts;
    }

    @Override
    public int parts(int scenario) {
        return Math.max(
                potentials.parts(),
                connections.isEmpty() ? 0 : connections.get(scenario).parts());
    }

    @Override
    public void boundStranded(State state) {
        if (hasLimit && forest.harm.strandsFirst()) {
            potentials.boundStranded(state);
        } else if (!connections.isEmpty()) {
            connections.get(state.scenario()).bound(state);
        }
    }

    @Override
    public BigDecimal strandedStep() {
        return forest.demand.commonDivisor();
    }

    @Override
    public void boundAmount(State state) {
        potentials.boundAmount(state);
    }
}
