package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The arcs whose lengths differ between two plans, and how far out of a trip's way they are. */
final class Change {
    /** With more arcs, it is quicker to search for a trip again than to look at each. */
    private static final int MOST_NODES = 100;

    /** Exact distances for a node take two trees, which pays if there are so many trips. */
    private static final int TRIPS_FOR_A_NODE = 500;

    final Lengths before;
    final Lengths after;
    private final Landmarks landmarks;

    /** The arcs' tails. */
    private final int[] nodes;

    /** For each of those, or for none: the distances to it and from it with nothing interdicted. */
    private final List<double[]> to = new ArrayList<>();

    private final List<double[]> from = new ArrayList<>();

    Change(Lengths before, Lengths after, ArcGraph graph, Landmarks landmarks, long trips) {
        this.before = before;
        this.after = after;
        this.landmarks = landmarks;
        nodes = Stream.of(before, after)
                .flatMapToInt(lengths -> Arrays.stream(lengths.raised.toArray()))
                .filter(arc -> before.byArc[arc] != after.byArc[arc])
                .map(arc -> graph.tail[arc])
                .distinct()
                .toArray();
        if (nodes.length <= Math.min(MOST_NODES / 10, trips / TRIPS_FOR_A_NODE)) {
            for (int node : nodes) {
                to.add(graph.distancesTo(node, graph.plain));
                from.add(graph.distancesFrom(node, graph.plain));
            }
        }
    }

    /** Whether no route of a trip, up to some length, has any of the arcs. */
    boolean spares(int start, int goal, double longest) {
        for (int i = 0; i < nodes.length; i++) {
            double through = to.isEmpty()
                    ? landmarks.atLeast(start, nodes[i]) + landmarks.atLeast(nodes[i], goal)
                    : to.get(i)[start] + from.get(i)[goal];
            if (through <= longest || nodes.length > MOST_NODES) {
                return false;
            }
        }
        return true;
    }
}
