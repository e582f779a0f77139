package org.gephi.plugins.interdiction.core.trips;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.trips.routing.ArcGraph;
import org.gephi.plugins.interdiction.core.trips.routing.Lengths;
import org.gephi.plugins.interdiction.core.trips.routing.MarginalGains;
import org.gephi.plugins.interdiction.core.trips.routing.RoutingBuffers;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathTree;
import org.gephi.plugins.interdiction.core.trips.routing.TripCostFunction;

/**
 * Routes all trips from scratch, checks each shortest-path tree arc by arc, and sums their costs and loads. It takes
 * two searches for each origin, or for each trip.
 */
final class TripVerifier {
    private static final int WORST = 10;

    final MarginalGains before;
    final MarginalGains after;
    final double[] load;
    final double[] loadBefore;

    final NodeTraffic byNode;
    double squares;

    /** What the trips that get through cost before the plan, and what it adds to them. */
    double servedBefore;

    double servedAdded;
    long trips;

    private final ShortestPathForest forest;
    private final ArcGraph graph;
    /** With the rise in their harm, the mildest first. */
    private final PriorityQueue<Map.Entry<Double, Trip>> suffering = new PriorityQueue<>(Map.Entry.comparingByKey());

    private TripVerifier(ShortestPathForest forest) {
        this.forest = forest;
        graph = forest.graph;
        before = new MarginalGains(forest.harm, 0);
        after = new MarginalGains(forest.harm, 0);
        load = new double[graph.edgeCount];
        loadBefore = new double[graph.edgeCount];
        byNode = new NodeTraffic(graph.nodeCount);
    }

    /** Empty if told to give up, given the share of the origins that is done. */
    static Optional<TripVerifier> take(ShortestPathForest forest, int[] plan, DoublePredicate givesUp) {
        AtomicInteger done = new AtomicInteger();
        AtomicBoolean cutShort = new AtomicBoolean();
        Lengths lengths = forest.lengthsUnder(plan);
        TripVerifier[] parts = new TripVerifier[forest.chunks()];
        forest.forEach(parts.length, (buffers, chunk) -> {
            if (cutShort.get()) {
                return;
            }
            parts[chunk] = new TripVerifier(forest);
            for (int origin = forest.start(chunk, parts.length);
                    origin < forest.start(chunk + 1, parts.length);
                    origin++) {
                if (cutShort.get() || givesUp.test((double) done.get() / forest.originCount())) {
                    cutShort.set(true);
                    return;
                }
                parts[chunk].count(origin, lengths, buffers);
                done.incrementAndGet();
            }
        });
        if (cutShort.get()) {
            return Optional.empty();
        }
        Arrays.stream(parts).skip(1).forEach(parts[0]::add);
        return Optional.of(parts[0]);
    }

    /** Checks the replacement paths of one site on some origins' trips, against their routes from scratch. */
    static void checkAlone(ShortestPathForest forest, int site, int[] origins) {
        Lengths without = forest.lengthsUnder(new int[0]);
        Lengths with = forest.lengthsUnder(new int[] {site});
        MarginalGains claimed = new MarginalGains(forest.harm, site + 1);
        MarginalGains found = new MarginalGains(forest.harm, 0);
        BitSet alone = IntArrays.toSet(new int[] {site});
        forest.withBuffers(buffers -> {
            for (int origin : origins) {
                claimed.add(buffers.examine(origin, without, alone, new BitSet(), claimed));
                found.add(buffers.fresh(buffers.freshBaseline(origin), with));
            }
        });
        Evidence.require(
                claimed.valueWith(site).stranded.compareTo(found.value().stranded) == 0
                        && Math.abs(claimed.valueWith(site).amount - found.harm())
                                <= Tolerances.PROMISE * Math.max(Math.abs(claimed.harm()), Math.abs(found.harm())),
                "the worst site's value does not add up");
    }

    /** Origin by origin, on the caller's thread. Those that never had a route come too. */
    static void forEachTrip(ShortestPathForest forest, int[] plan, Consumer<Trip> action) {
        Lengths lengths = forest.lengthsUnder(plan);
        forest.withBuffers(buffers -> {
            for (int i = 0; i < forest.originCount(); i++) {
                int origin = i;
                ShortestPathTree baseline = buffers.freshBaseline(origin);
                ShortestPathTree tree = buffers.fresh(baseline, lengths);
                forest.destinationsOf(origin)
                        .filter(node -> node != forest.demand.origins[origin])
                        .forEach(node -> action.accept(trip(forest, origin, node, baseline, tree)));
            }
        });
    }

    private static Trip trip(
            ShortestPathForest forest, int origin, int node, ShortestPathTree baseline, ShortestPathTree tree) {
        int root = forest.demand.origins[origin];
        int leaf = forest.leaf(node);
        boolean reversed = forest.graph.isReversed();
        ValueScale scale = forest.graph.scale;
        return new Trip(
                reversed ? node : root,
                reversed ? root : node,
                forest.demand.weight(origin, node),
                scale.toCost(baseline.distance[leaf]),
                scale.toCost(tree.distance[leaf]));
    }

    private void count(int origin, Lengths lengths, RoutingBuffers buffers) {
        ShortestPathTree baseline = buffers.freshBaseline(origin);
        ShortestPathTree tree = buffers.fresh(baseline, lengths);
        double harmSoFar = after.harm();
        before.add(baseline);
        after.add(tree);
        squares += Math.pow(after.harm() - harmSoFar, 2);
        trips += baseline.destinations().length;
        addLoad(baseline, buffers.load, loadBefore);
        addLoad(tree, buffers.load, load);
        TripCostFunction harm = forest.harm;
        forest.destinationsOf(origin).forEach(node -> {
            int leaf = forest.leaf(node);
            double weight = baseline.weights()[leaf];
            if (weight > 0) {
                countAtEnds(forest.demand.origins[origin], node, weight, baseline.distance[leaf], tree.distance[leaf]);
            }
            if (weight > 0 && tree.distance[leaf] > baseline.distance[leaf]) {
                boolean cutOff = Double.isInfinite(tree.distance[leaf]);

                double rise = (cutOff ? harm.ofStranded(weight) : weight * harm.of(tree.distance[leaf]))
                        - weight * harm.of(baseline.distance[leaf]);
                if (rise > 0
                        && (suffering.size() < WORST
                                || rise > suffering.element().getKey())) {
                    note(Map.entry(rise, trip(forest, origin, node, baseline, tree)));
                }
            }
        });
    }

    private void countAtEnds(int one, int other, double weight, double lengthBefore, double length) {
        if (Double.isInfinite(length)) {
            byNode.addStranded(one);
            byNode.addStranded(other);
            return;
        }
        double harm = weight * forest.harm.of(lengthBefore);
        double added = length > lengthBefore ? weight * forest.harm.added(lengthBefore, length - lengthBefore) : 0;
        servedBefore += harm;
        servedAdded += added;
        byNode.addServed(one, weight, harm, added);
        byNode.addServed(other, weight, harm, added);
    }

    private void addLoad(ShortestPathTree tree, double[] through, double[] byEdge) {
        for (int at = 0; at < tree.size(); at++) {
            through[tree.order[at]] = tree.weights()[tree.order[at]];
        }
        for (int at = tree.size() - 1; at > 0; at--) {
            int arc = tree.via[tree.order[at]];
            through[graph.tail[arc]] += through[tree.order[at]];
            byEdge[graph.edge[arc]] += through[tree.order[at]];
        }
    }

    private void note(Map.Entry<Double, Trip> trip) {
        suffering.add(trip);
        if (suffering.size() > WORST) {
            suffering.remove();
        }
    }

    private void add(TripVerifier other) {
        before.add(other.before);
        after.add(other.after);
        Arrays.setAll(load, edge -> load[edge] + other.load[edge]);
        Arrays.setAll(loadBefore, edge -> loadBefore[edge] + other.loadBefore[edge]);

        byNode.add(other.byNode);
        servedBefore += other.servedBefore;
        servedAdded += other.servedAdded;
        squares += other.squares;
        trips += other.trips;
        other.suffering.forEach(this::note);
    }

    List<Trip> worst() {
        return suffering.stream()
                .sorted(Map.Entry.<Double, Trip>comparingByKey()
                        .reversed()
                        .thenComparingInt(trip -> trip.getValue().origin)
                        .thenComparingInt(trip -> trip.getValue().destination))
                .map(Map.Entry::getValue)
                .collect(Collectors.toUnmodifiableList());
    }
}
