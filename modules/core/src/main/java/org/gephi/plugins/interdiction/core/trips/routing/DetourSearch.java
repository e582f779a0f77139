package org.gephi.plugins.interdiction.core.trips.routing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Finds one trip's {@link Detours} within a {@link Corridor}. A rise is exact if the corridor is at least that wide, so
 * it is widened until that holds for all.
 */
final class DetourSearch {
    /**
     * The first corridor is as wide as so many average arcs are long, and each further one at most so many times as
     * wide.
     */
    private static final double FIRST_WIDTH = 1.5;

    private static final double WIDENING = 3;

    private final ArcGraph graph;
    private final GoalSearch search;
    private final Corridor corridor;
    private final TieCheck ties;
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
        corridor = new Corridor(graph);
        ties = new TieCheck(graph);
        replacements = new ReplacementPaths(graph, TripCostFunction.strandingFirst(forest.demand, 0));
        firstWidth = FIRST_WIDTH * Arrays.stream(graph.plain).average().orElse(0);
        single = OriginTrips.empty(graph.nodeCount);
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
        double shortest = search.distance(goal);
        search.widen(shortest);
        if (ties.isTiedThroughout(route, search, lengths.byArc)) {
            return new Detours(route, new double[route.length], lengths, shortest * (1 + Tolerances.PROMISE));
        }
        double[] rises = Arrays.stream(route)
                .mapToDouble(arc -> graph.interdicted[arc] - lengths.byArc[arc])
                .toArray();
        double needed = highest(route, rises);
        double width = firstWidth > 0 ? Math.min(needed, firstWidth) : needed;
        while (true) {
            double margin = (shortest + width) * Tolerances.PROMISE;
            search.widen(shortest + width + margin);
            corridor.select(search, goal, lengths.byArc, Math.min(Double.MAX_VALUE, width + margin));
            examine(route, goal, lengths, rises);
            needed = highest(route, rises);
            if (needed <= width) {
                return new Detours(route, rises, lengths, (shortest + needed) * (1 + Tolerances.PROMISE));
            }
            // A search that has much of the graph may as well have all.
            width = search.settled.size() > graph.nodeCount / 2 || width > shortest
                    ? needed
                    : Math.min(needed, WIDENING * width);
        }
    }

    /** No wider corridor has a way round a bridge. */
    private double highest(int[] route, double[] rises) {
        double highest = 0;
        for (int i = 0; i < route.length; i++) {
            highest = bridges.get(route[i]) ? highest : Math.max(highest, rises[i]);
        }
        return highest;
    }

    private void examine(int[] route, int goal, Lengths lengths, double[] rises) {
        corridor.tree.trips = single;
        single.weights[goal] = 1;
        replacements.examine(
                corridor.tree,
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
