package org.gephi.plugins.interdiction.core.trips.repair;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.cuts.RepairCuts;
import org.gephi.plugins.interdiction.core.trips.routing.ArcGraph;
import org.gephi.plugins.interdiction.core.trips.routing.Lengths;
import org.gephi.plugins.interdiction.core.trips.routing.RoutingBuffers;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathTree;
import org.gephi.plugins.interdiction.core.trips.routing.TripCostFunction;

/**
 * Benders cuts for network design (after Magnanti, Mireault and Wong 1986). The distances under a protection are
 * potentials, and a further protected arc shortens a trip by no more than it violates them. For each trip they are
 * first lowered to what the intact network allows, so that an arc that leads elsewhere promises nothing.
 */
final class PotentialCuts {
    /**
     * The potentials are the distances with a toll on each arc that may yet be protected: at most these shares of the
     * longest route. A low toll credits each arc of a flooded road with a part of the gain, and not the first with all
     * of it.
     */
    private static final double[] TOLLS = {Double.POSITIVE_INFINITY, 1 / 4.0, 1 / 16.0, 1 / 64.0};

    static final int VARIANTS = TOLLS.length;

    /** For chances, a trip without a route counts as one that is longer by this than at its best. */
    private static final double AS_GOOD_AS_NONE = 20;

    private final ShortestPathForest forest;
    private final ArcGraph graph;
    private final TripCostFunction harm;
    private final List<int[]> scenarios;
    private final IntFunction<TripParts> parts;
    private final double longest;

    /** By node: the distances from it with nothing interdicted. */
    private final Map<Integer, double[]> onwards = new ConcurrentHashMap<>();

    PotentialCuts(ShortestPathForest forest, List<int[]> scenarios, IntFunction<TripParts> parts) {
        this.forest = forest;
        this.parts = parts;
        longest = Arrays.stream(forest.firstBaseline().distance)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        this.scenarios = scenarios;
        graph = forest.graph;
        harm = forest.harm;
    }

    void boundStranded(RepairCuts.State state, int variant) {
        bound(
                state,
                variant,
                (origin, buffers) -> node -> true,
                (weight, length) -> harm.strands(length) ? forest.demand.scale.toCost(weight) : 0);
    }

    void boundAmount(RepairCuts.State state, int variant) {
        Lengths sure = forest.lengthsUnder(failed(state, site -> state.isOpen(site) || state.share(site) == 0));
        bound(
                state,
                variant,
                (origin, buffers) -> {
                    double[] distance = buffers.under(origin, sure).distance.clone();
                    return node -> !harm.strandsFirst() || !harm.strands(distance[node]);
                },
                (weight, length) -> weight * (harm.strandsFirst() ? length : harm.of(length)));
    }

    private int[] failed(RepairCuts.State state, IntPredicate which) {
        return Arrays.stream(scenarios.get(state.scenario())).filter(which).toArray();
    }

    /**
     * The first function tells by origin which trips count, and the second their harm by their weight and their length.
     */
    private void bound(
            RepairCuts.State state,
            int variant,
            BiFunction<Integer, RoutingBuffers, IntPredicate> counted,
            DoubleBinaryOperator harmOf) {
        Lengths tolled = forest.lengthsUnder(failed(state, site -> !state.isOpen(site) && state.share(site) == 0));
        IntList arcs = new IntList();
        for (int site : failed(state, state::isOpen)) {
            double share = state.share(site);
            graph.forEachArcOf(site, arc -> {
                arcs.add(arc);
                double toll = Math.min(
                        graph.interdicted[arc] - graph.plain[arc],
                        variant == 0 ? Double.POSITIVE_INFINITY : TOLLS[variant] * longest);
                tolled.raise(
                        arc, graph.plain[arc] + (Double.isFinite(toll) ? (1 - share) * toll : share < 0.5 ? toll : 0));
            });
        }
        forest.withBuffers(buffers -> {
            for (int origin = 0; origin < forest.originCount(); origin++) {
                IntPredicate counts = counted.apply(origin, buffers);
                double[] best = buffers.baseline(origin).distance.clone();
                ShortestPathTree tree = buffers.under(origin, tolled);
                TreeBound bound = new TreeBound(state, origin, tree, best, counts, harmOf);
                for (int i = 0; i < arcs.size() && !bound.improvable.isEmpty(); i++) {
                    int arc = arcs.get(i);
                    if (bound.potential[graph.tail[arc]] + graph.plain[arc] < bound.potential[graph.head[arc]]) {
                        bound.addGains(
                                arc,
                                onwards.computeIfAbsent(
                                        graph.head[arc], node -> graph.distancesFrom(node, graph.plain)));
                    }
                }
            }
        });
    }

    /** The trips of one tree. */
    private final class TreeBound {
        final double[] potential;

        /** The destinations whose harm can still fall. */
        final IntList improvable = new IntList();

        private final RepairCuts.State state;

        /**
         * In the order of those: the length that counts, what the harm can fall by in all and for each unit, and the
         * part.
         */
        private final double[] level;

        private final double[] room;
        private final double[] rate;
        private final int[] part;

        /** By part, for one arc at a time. */
        private final double[] gains;

        private final IntList touched = new IntList();

        TreeBound(
                RepairCuts.State state,
                int origin,
                ShortestPathTree tree,
                double[] best,
                IntPredicate counts,
                DoubleBinaryOperator harmOf) {
            this.state = state;
            potential = tree.distance.clone();
            int[] ends = tree.destinations();
            level = new double[ends.length];
            room = new double[ends.length];
            rate = new double[ends.length];
            part = new int[ends.length];
            TripParts split = parts.apply(state.scenario());
            gains = new double[split.count()];
            for (int i = 0; i < ends.length; i++) {
                int node = ends[i];
                int own = split.of(origin, i);
                double length = levelOf(potential[node], best[node]);
                double now = counts.test(node) ? harmOf.applyAsDouble(tree.weights()[node], length) : 0;
                state.addHarm(own, now);
                if (length > best[node]
                        && counts.test(node)
                        && now > harmOf.applyAsDouble(tree.weights()[node], best[node])) {
                    int at = improvable.size();
                    improvable.add(node);
                    level[at] = length;
                    room[at] = now - harmOf.applyAsDouble(tree.weights()[node], best[node]);
                    // The chord is above the fall of a concave harm, but not above the jump at a limit.
                    rate[at] = room[at]
                            / (length - (harm.strands(length) ? Math.min(length, harm.closedAt()) : best[node]));
                    part[at] = own;
                }
            }
        }

        /** A finite length that is no more than the potential, and about as harmful. */
        private double levelOf(double length, double best) {
            if (Double.isFinite(length)) {
                return harm.strands(harm.closedAt()) ? length : Math.min(length, harm.closedAt());
            }
            return Double.isFinite(harm.closedAt()) ? harm.closedAt() : best + AS_GOOD_AS_NONE;
        }

        void addGains(int arc, double[] onward) {
            double through = potential[graph.tail[arc]] + graph.plain[arc];
            for (int at = 0; at < improvable.size(); at++) {
                double violation =
                        Math.min(potential[graph.head[arc]], level[at] - onward[improvable.get(at)]) - through;
                if (violation > 0) {
                    Cut.addGain(gains, touched, part[at], Math.min(room[at], rate[at] * violation));
                }
            }
            while (!touched.isEmpty()) {
                int own = touched.pop();
                state.addGain(own, graph.site[arc], gains[own]);
                gains[own] = 0;
            }
        }
    }
}
