package org.gephi.plugins.interdiction.core.congestion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * Finds Wardrop's equilibrium by paired alternative segments (Bar-Gera 2010; Xie and Xie 2016). It can start from
 * another equilibrium, after some capacities have changed. It holds a number for each origin and link. Not thread-safe.
 */
final class Assignment {
    private static final double INF = Double.POSITIVE_INFINITY;
    /** It gives up after so many passes that do not halve the gap. */
    private static final int PATIENCE = 25;
    /**
     * Pairs that share a steep link converge slowly. So each pass in vain doubles the rounds among them, up to a limit.
     */
    private static final int ROUNDS = 100;

    private static final int MOST_DOUBLINGS = 7;
    /** A pass mends a link if its excess time is at least this share of an average origin's. */
    private static final double WORTH_MENDING = 0.001;
    /** The pairs are evened out to this share of an average trip's excess time. */
    private static final double EVEN = 0.003;
    /** The gap that is assumed before the first pass. */
    private static final double FIRST_GAP = 0.001;

    private static final int MOST_SHIFTS = 3;

    final OriginFlows flows;
    /** By origin: the places in its row of the trips that have no route. */
    final BitSet[] unserved;

    private final Links links;
    private final Demand demand;
    private final SegmentPairs pairs;
    private final QuickestTree tree;
    /** By origin: the nodes in order of time. */
    private final int[][] orders;

    private final SegmentFinder finder;
    private final IntList slow = new IntList();
    private final double trips;

    /** With no trips on the way yet. */
    Assignment(Links links) {
        this.links = links;
        demand = links.problem.demand;
        flows = new OriginFlows(links);
        pairs = new SegmentPairs(flows);
        tree = new QuickestTree(links);
        finder = new SegmentFinder(links, flows, tree);
        orders = new int[demand.origins.length][];
        Arrays.setAll(orders, any -> IntStream.range(0, links.nodeCount).toArray());
        unserved = new BitSet[orders.length];
        Arrays.setAll(unserved, any -> new BitSet());
        trips = demand.weight();
    }

    void copyFrom(Assignment other) {
        flows.copyFrom(other.flows);
        pairs.copyFrom(other.pairs);
        for (int origin = 0; origin < orders.length; origin++) {
            System.arraycopy(other.orders[origin], 0, orders[origin], 0, links.nodeCount);
            unserved[origin] = (BitSet) other.unserved[origin].clone();
        }
    }

    private void grow(int origin) {
        tree.grow(links.root(origin), flows.times.time, orders[origin]);
    }

    /** Sends each origin's trips by the routes that are then the quickest. False if told to stop. */
    boolean load(BooleanSupplier stopped) {
        for (int origin = 0; origin < orders.length; origin++) {
            if (stopped.getAsBoolean()) {
                return false;
            }
            grow(origin);
            int[] destinations = demand.destinations[origin];
            double[] own = flows.flow[origin];
            for (int place = 0; place < destinations.length; place++) {
                double weight = demand.weightAt(origin, place);
                unserved[origin].set(place, weight > 0 && tree.time[destinations[place]] == INF);
                for (int link = weight > 0 ? tree.last[destinations[place]] : -1;
                        link >= 0;
                        link = tree.last[links.tail[link]]) {
                    own[link] += weight;
                }
            }
            for (int link = 0; link < own.length; link++) {
                if (own[link] > 0) {
                    flows.times.setLoad(link, flows.times.load[link] + own[link]);
                }
            }
        }
        return true;
    }

    /** Takes all trips off the links that it closes: to other routes, or if they have none, off the network. */
    void interdict(int[] hit) {
        for (int link : hit) {
            flows.times.setCapacity(link, links.interdictedCapacity(link));
        }
        int[] closed = Arrays.stream(hit)
                .filter(link -> flows.times.capacity[link] == 0)
                .toArray();
        IntStream.range(0, orders.length)
                .filter(origin -> Arrays.stream(closed).anyMatch(link -> flows.flow[origin][link] > 0))
                .forEach(origin -> drain(origin, closed));
    }

    private void drain(int origin, int[] closed) {
        double[] own = flows.flow[origin];
        grow(origin);
        strand(origin);
        for (int link = 0; link < own.length; link++) {
            while (own[link] > 0
                    && tree.time[links.head[link]] < INF
                    && tree.time[links.tail[link]] + flows.times.time[link] == INF) {
                mend(origin, link);
            }
        }
        // What is left is a rounding error.
        Arrays.stream(closed).forEach(link -> flows.add(origin, new int[] {link}, -own[link]));
    }

    private void strand(int origin) {
        int[] destinations = demand.destinations[origin];
        for (int place = 0; place < destinations.length; place++) {
            if (tree.time[destinations[place]] == INF
                    && !unserved[origin].get(place)
                    && demand.weightAt(origin, place) > 0) {
                unserved[origin].set(place);
                finder.unload(origin, destinations[place], demand.weightAt(origin, place));
            }
        }
    }

    /**
     * Goes on until the relative gap is no more than is asked, or no longer falls.
     *
     * @return the gap that the last pass found; not a number if told to stop
     */
    double equilibrate(double gap, BooleanSupplier stopped) {
        double total = flows.times.total();
        double excess = total * FIRST_GAP;
        double mark = INF;
        for (int inVain = 0; ; inVain++) {
            pairs.evenOut(
                    Math.max(EVEN * excess, Tolerances.LEAST_GAP * total) / trips,
                    ROUNDS << Math.min(inVain, MOST_DOUBLINGS));
            double least = WORTH_MENDING * excess / orders.length;
            total = flows.times.total();
            // Nothing is moved until this is passed, so the last pass measures the gap of the very flow that it leaves.
            double allowed = Math.max(gap / 2, Tolerances.LEAST_GAP) * total;
            excess = 0;
            for (int origin = 0; origin < orders.length; origin++) {
                if (stopped.getAsBoolean()) {
                    return Double.NaN;
                }
                excess += findSlowLinks(origin, least);
                if (excess > allowed && inVain < PATIENCE) {
                    mendSlowLinks(origin);
                }
            }
            double found = excess > 0 ? excess / total : 0;
            if (excess <= allowed || inVain >= PATIENCE) {
                flows.recount();
                return found;
            } else if (found < mark / 2) {
                mark = found;
                inVain = -1;
            }
        }
    }

    /** Returns the time that an origin's trips took beyond their quickest routes. */
    private double findSlowLinks(int origin, double least) {
        grow(origin);
        double[] own = flows.flow[origin];
        double[] time = flows.times.time;
        slow.clear();
        double excess = 0;
        for (int link = 0; link < own.length; link++) {
            if (own[link] > 0 && tree.time[links.tail[link]] == INF) {
                // It is a rounding error, or runs in a circle that a closure has cut off.
                flows.add(origin, new int[] {link}, -own[link]);
            } else if (own[link] > 0) {
                double lost = own[link] * (tree.time[links.tail[link]] + time[link] - tree.time[links.head[link]]);
                excess += lost;
                if (lost > least) {
                    slow.add(link);
                }
            }
        }
        return excess;
    }

    private void mendSlowLinks(int origin) {
        for (int i = 0; i < slow.size(); i++) {
            for (int shifts = 0;
                    shifts < MOST_SHIFTS && flows.flow[origin][slow.get(i)] > 0 && mend(origin, slow.get(i)); ) {
                shifts++;
            }
        }
    }

    /** Moves flow off a link that is not in the tree, and tells whether more might be moved by another pair. */
    private boolean mend(int origin, int link) {
        int[] slower = finder.slowerSegment(origin, link);
        if (slower.length == 0) {
            return true;
        }
        int[] quicker = finder.treeSegment(links.tail[slower[slower.length - 1]], links.head[link]);
        double difference = flows.timeOf(slower) - flows.timeOf(quicker);
        double most = flows.along(origin, slower);
        if (difference < INF) {
            pairs.add(new SegmentPair(slower, quicker), origin);
        }
        return difference > 0 && flows.shift(origin, slower, quicker, difference, most) == most;
    }
}
