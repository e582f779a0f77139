package org.gephi.plugins.interdiction.core.trips.repair;

import org.gephi.plugins.interdiction.core.cuts.ConnectionCuts;
import org.gephi.plugins.interdiction.core.trips.routing.ArcGraph;
import org.gephi.plugins.interdiction.core.trips.routing.Lengths;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathTree;

/**
 * Shares one scenario's trips among the parts of its bounds. Those between two pieces that it leaves apart have a part
 * of their own, with the cuts of that connection.
 */
final class TripParts {
    /** For the trips that keep a route. */
    private static final int OTHERS = 24;

    /** Of the stranded weight in the user's terms. */
    final ConnectionCuts connections;

    /** By origin, and by the index of the destination. */
    private final int[][] partOf;

    private final int others;

    TripParts(ShortestPathForest forest, int[] failed) {
        ArcGraph graph = forest.graph;
        double[] before = forest.lengthsUnder(new int[0]).byArc;
        Lengths after = forest.lengthsUnder(failed);
        connections = new ConnectionCuts(
                graph.nodeCount,
                graph.tail,
                graph.head,
                arc -> Double.isFinite(before[arc]),
                arc -> Double.isFinite(after.byArc[arc]) ? -1 : graph.site[arc]);
        others = (int) Math.max(1, Math.min(OTHERS, forest.demand.tripCount()));
        partOf = new int[forest.originCount()][];
        forest.withBuffers(buffers -> {
            for (int origin = 0; origin < partOf.length; origin++) {
                ShortestPathTree tree = buffers.under(origin, after);
                int[] ends = tree.destinations();
                partOf[origin] = new int[ends.length];
                for (int i = 0; i < ends.length; i++) {
                    partOf[origin][i] = Double.isInfinite(tree.distance[ends[i]])
                            ? others + connections.pairOf(tree.order[0], ends[i])
                            : (int) ((origin + buffers.baseline(origin).shareOfOrder(ends[i]))
                                    * others
                                    / partOf.length);
                }
            }
        });
    }

    int count() {
        return others + connections.pairCount();
    }

    int of(int origin, int destination) {
        return partOf[origin][destination];
    }

    /** The part of the first pair of pieces. */
    int firstApart() {
        return others;
    }
}
