package org.gephi.plugins.interdiction.core.trips.routing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Finds one trip's {@link Detours} among the nodes that an A* search has settled. A rise is exact once the search has
 * been widened by that much, so it is widened until that holds for all.
 */
final class DetourSearch {
    /** The search is first widened by so many average arcs, and then at most by this factor at a time. */
    private static final double WIDENING = 4;

    private final ArcGraph graph;
    private final GoalSearch search;
    private final BitSet bridges;
    private final ReplacementPaths replacements;
    private final double firstWidth;

    /** One trip of weight 1, whose added harm is its rise. */
    private final OriginTrips single;

    private final double[] riseBySite;

    DetourSearch(ShortestPathForest forest, GoalSearch search, BitSet bridges) {
        this.search = search;
        this.bridges = bridges;
        graph = forest.graph;
        replacements = new ReplacementPaths(graph, TripCostFunction.strandingFirst(forest.demand, 0));
        firstWidth = WIDENING * Arrays.stream(graph.plain).average().orElse(0);
        single = new OriginTrips(
                new int[0], new double[graph.nodeCount], new BigDecimal[graph.nodeCount], BigDecimal.ONE);
        Arrays.fill(single.entries, BigDecimal.ONE);
        riseBySite = new double[graph.siteCount];
    }

    /** Null if the trip has no route. */
    @Nullable
    Detours find(int start, int goal, Lengths lengths) {
        int[] route = search.find(start, goal, lengths.byArc);
        if (route == null) {
            return null;
        }
        double shortest = search.tree.distance[goal];
        double[] rises = Arrays.stream(route)
                .mapToDouble(arc -> graph.interdicted[arc] - lengths.byArc[arc])
                .toArray();
        double width = 0;
        double needed = highest(route, rises);
        do {
            width = width > 0
                    ? Math.min(needed, WIDENING * width)
                    : firstWidth > 0 ? Math.min(needed, firstWidth) : needed;
            search.widen((shortest + width) * (1 + Tolerances.PROMISE));
            examine(route, goal, lengths, rises);
            needed = highest(route, rises);
        } while (needed > width && !search.isExhausted());
        return new Detours(route, rises, lengths, (shortest + needed) * (1 + Tolerances.PROMISE));
    }

    /** No wider search finds a way round a bridge. */
    private double highest(int[] route, double[] rises) {
        double highest = 0;
        for (int i = 0; i < route.length; i++) {
            highest = bridges.get(route[i]) ? highest : Math.max(highest, rises[i]);
        }
        return highest;
    }

    private void examine(int[] route, int goal, Lengths lengths, double[] rises) {
        search.tree.index();
        search.tree.trips = single;
        single.weights[goal] = 1;
        replacements.examine(
                search.tree,
                lengths.byArc,
                arc -> true,
                (site, added, stranded) -> riseBySite[site] = stranded.signum() > 0 ? Double.POSITIVE_INFINITY : added);
        single.weights[goal] = 0;
        for (int i = 0; i < route.length; i++) {
            rises[i] = riseBySite[graph.site[route[i]]];
            riseBySite[graph.site[route[i]]] = 0;
        }
    }
}
