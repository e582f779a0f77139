package org.gephi.plugins.interdiction.core.trips.routing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Trees that have only their trips' routes, each from a {@link GoalSearch}. A trip is searched again only if a plan has
 * changed something near its route.
 */
final class RouteTrees extends RoutingBuffers {
    private final ArcGraph graph;
    private final KnownRoutes known;
    private final GoalSearch search;
    private final ShortestPathTree usual;
    private final ShortestPathTree current;
    private @Nullable DetourSearch detours;

    /** The origin of the last call, with its routes and its trips. */
    private int origin;

    private KnownRoutes.OfOrigin routes = new KnownRoutes.OfOrigin(List.of());
    private OriginTrips trips;

    RouteTrees(ShortestPathForest forest, KnownRoutes known) {
        super(forest);
        this.known = known;
        graph = forest.graph;
        search = new GoalSearch(graph, known.landmarks);
        usual = new ShortestPathTree(graph);
        current = new ShortestPathTree(graph);
        trips = OriginTrips.empty(graph.nodeCount);
    }

    @Override
    public ShortestPathTree baseline(int own) {
        take(own);
        return join(usual, graph.plain, routes.usual::get);
    }

    @Override
    public ShortestPathTree freshBaseline(int own) {
        origin = own;
        routes = usualRoutes(trip -> checkedRoute(trip, graph.plain));
        known.of(own, () -> routes);
        weigh();
        return join(usual, graph.plain, routes.usual::get);
    }

    @Override
    public ShortestPathTree under(int own, Lengths lengths) {
        take(own);
        return reroute(lengths, trip -> {
            Detours last = lastDetours(trip, lengths);
            return last != null ? last.route : search.find(forest.root(origin), goal(trip), lengths.byArc);
        });
    }

    @Override
    public ShortestPathTree fresh(ShortestPathTree baseline, Lengths lengths) {
        return reroute(lengths, trip -> checkedRoute(trip, lengths.byArc));
    }

    @Override
    public void index(ShortestPathTree tree) {
        tree.index();
    }

    @Override
    public ShortestPathTree examine(int own, Lengths lengths, BitSet sites, BitSet skippedArcs, SiteEffects effects) {
        if (sites.isEmpty()) {
            return under(own, lengths);
        }
        take(own);
        return join(current, lengths.byArc, trip -> {
            Detours found = routes.usual.get(trip) == null ? null : detoursOf(trip, lengths);
            if (found == null) {
                return null;
            }
            report(found, lengths, arc -> !skippedArcs.get(arc) && sites.get(graph.site[arc]), goal(trip), effects);
            return found.route;
        });
    }

    private @Nullable Detours detoursOf(int trip, Lengths lengths) {
        detours = detours == null ? new DetourSearch(forest, search, known.bridges) : detours;
        Detours last = lastDetours(trip, lengths);
        Detours found = last != null ? last.under(lengths) : detours.find(forest.root(origin), goal(trip), lengths);
        routes.detours.set(trip, found);
        return found;
    }

    /** Null unless they still hold. */
    private @Nullable Detours lastDetours(int trip, Lengths lengths) {
        Detours last = routes.detours.get(trip);
        return last != null
                        && known.between(last.lengths, lengths).spares(forest.root(origin), goal(trip), last.longest)
                ? last
                : null;
    }

    private void report(Detours found, Lengths lengths, IntPredicate wantsArc, int goal, SiteEffects effects) {
        TripCostFunction harm = forest.harm;
        double shortest = 0;
        for (int arc : found.route) {
            shortest += lengths.byArc[arc];
        }
        for (int i = 0; i < found.route.length; i++) {
            double rise = found.rises[i];
            if (rise > 0 && wantsArc.test(found.route[i])) {
                effects.add(
                        graph.site[found.route[i]],
                        trips.weights[goal] * harm.added(shortest, rise),
                        harm.strands(shortest + rise) && !harm.strands(shortest)
                                ? trips.entries[goal].multiply(trips.factor)
                                : BigDecimal.ZERO);
            }
        }
    }

    private void take(int own) {
        origin = own;
        routes = known.of(own, () -> usualRoutes(trip -> search.find(forest.root(own), goal(trip), graph.plain)));
        weigh();
    }

    private KnownRoutes.OfOrigin usualRoutes(RouteFinder finder) {
        int[] nodes = forest.demand.destinations[origin];
        List<int @Nullable []> found = new ArrayList<>();
        for (int trip = 0; trip < nodes.length; trip++) {
            found.add(nodes[trip] == forest.demand.origins[origin] ? null : finder.route(trip));
        }
        return new KnownRoutes.OfOrigin(found);
    }

    private void weigh() {

        trips = forest.tripsOf(origin, trip -> routes.usual.get(trip) != null, trips);
    }

    private int goal(int trip) {
        return forest.leaf(forest.demand.destinations[origin][trip]);
    }

    private int @Nullable [] checkedRoute(int trip, double[] lengths) {
        int[] route = search.find(forest.root(origin), goal(trip), lengths);
        search.check();
        return route;
    }

    /** Lengths only rise, so a trip keeps its usual route unless that has become longer. */
    private ShortestPathTree reroute(Lengths lengths, RouteFinder finder) {
        return join(current, lengths.byArc, trip -> {
            int[] route = routes.usual.get(trip);
            return route == null || lengths.arePlainOn(route) ? route : finder.route(trip);
        });
    }

    private ShortestPathTree join(ShortestPathTree tree, double[] lengths, RouteFinder finder) {
        tree.restart(forest.root(origin));
        tree.trips = trips;
        for (int trip = 0; trip < routes.usual.size(); trip++) {
            int[] route = finder.route(trip);
            for (int i = 0; route != null && i < route.length; i++) {
                if (!tree.has(graph.head[route[i]])) {
                    tree.attach(route[i], lengths);
                }
            }
        }
        return tree;
    }

    /** By the index of a destination; null for no route. */
    @FunctionalInterface
    private interface RouteFinder {
        int @Nullable [] route(int trip);
    }
}
