package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;

/**
 * Tells whether each arc of a route has a way round that is no longer. On a grid of equal lengths that holds for most
 * trips, and is far quicker to see than their replacement paths.
 */
final class TieCheck {
    private static final int UNSEEN = Integer.MAX_VALUE;
    private static final int OFF_ROUTE = UNSEEN - 1;

    private final ArcGraph graph;
    /** By node: how many of the route's arcs come before it. */
    private final int[] place;

    private final IntList seen = new IntList();
    private final IntList stack = new IntList();

    TieCheck(ArcGraph graph) {
        this.graph = graph;
        place = new int[graph.nodeCount];
        Arrays.fill(place, UNSEEN);
    }

    /** The search must have all routes that are as short as this one. */
    boolean isTiedThroughout(int[] route, GoalSearch search, double[] length) {
        for (int i = 0; i < route.length; i++) {
            mark(graph.tail[route[i]], i);
            mark(graph.head[route[i]], i + 1);
        }
        // From the goal backwards: the earliest place from which a tie leads to this one or a later one.
        int earliest = route.length;
        for (int at = route.length - 1; earliest > 0 && earliest <= at + 1; at--) {
            earliest = Math.min(earliest, earliestWayRound(route[at], search, length));
        }
        while (!seen.isEmpty()) {
            place[seen.pop()] = UNSEEN;
        }
        return earliest == 0;
    }

    /** Searches backwards from an arc's head, by other arcs of shortest routes, until it meets the route. */
    private int earliestWayRound(int avoided, GoalSearch search, double[] length) {
        int earliest = UNSEEN;
        stack.clear();
        stack.add(graph.head[avoided]);
        while (!stack.isEmpty() && earliest > 0) {
            int node = stack.pop();
            for (int i = graph.firstIn[node]; i < graph.firstIn[node + 1]; i++) {
                int arc = graph.arcsIn[i];
                int tail = graph.tail[arc];
                if (arc != avoided && search.distance(tail) + length[arc] == search.distance(node)) {
                    if (place[tail] == UNSEEN) {
                        mark(tail, OFF_ROUTE);
                        stack.add(tail);
                    }
                    earliest = Math.min(earliest, place[tail]);
                }
            }
        }
        return earliest;
    }

    private void mark(int node, int own) {
        place[node] = own;
        seen.add(node);
    }
}
