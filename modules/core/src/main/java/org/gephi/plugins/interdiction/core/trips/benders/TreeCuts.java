package org.gephi.plugins.interdiction.core.trips.benders;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.trips.routing.ArcGraph;
import org.gephi.plugins.interdiction.core.trips.routing.Lengths;
import org.gephi.plugins.interdiction.core.trips.routing.RoutingBuffers;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathTree;
import org.gephi.plugins.interdiction.core.trips.routing.TripCostFunction;

/**
 * Benders cuts from shortest-path trees. Trips on fixed routes cost at least as much as on their shortest ones, and the
 * effect of a plan on fixed routes is linear: delay times load. The routes are the shortest under a fractional plan.
 */
public final class TreeCuts {
    private static final int MAX_GROUPS = 64;
    /** In entries of the first cuts, which have up to one for each site. */
    private static final int MAX_ENTRIES = 2_000_000;

    /**
     * A single tree's trips are shared among up to so many cuts, so that each part of a town can answer a plan in its
     * own way.
     */
    private static final int MAX_PARTS = 16;

    private static final int TRIPS_FOR_A_PART = 8;

    private final int groups;

    /** If there is just one tree: the indices of each group's destinations, which are near each other in it. */
    private final int[][] parts;

    private final ShortestPathForest forest;
    private final ArcGraph graph;
    private final TripCostFunction harm;

    public TreeCuts(ShortestPathForest forest) {
        this.forest = forest;
        graph = forest.graph;
        harm = forest.harm;
        int most = Math.max(2, Math.min(MAX_GROUPS, MAX_ENTRIES / (graph.siteCount + 1)));
        parts = forest.originCount() == 1
                ? forest.partsOfTree(Math.min(most, MAX_PARTS), TRIPS_FOR_A_PART)
                : new int[0][];
        groups = parts.length > 0 ? parts.length : Math.min(forest.originCount(), most);
    }

    int firstOrigin(int group) {
        return parts.length > 0 ? 0 : forest.start(group, groups);
    }

    int endOrigin(int group) {
        return parts.length > 0 ? 1 : forest.start(group + 1, groups);
    }

    /** The indices of a group's destinations, among so many of one of its trees. */
    int[] tripsOf(int group, int destinations) {
        return parts.length > 0
                ? parts[group]
                : IntStream.range(0, destinations).toArray();
    }

    /** The lengths with the chosen sites interdicted, and the open ones in proportion to their shares. */
    Lengths blend(int[] chosen, BitSet open, double[] shares) {
        Lengths blend = forest.lengthsUnder(chosen);
        for (int site = open.nextSetBit(0); site >= 0; site = open.nextSetBit(site + 1)) {
            double share = shares[site];
            if (share > Tolerances.INTEGRAL) {
                graph.forEachArcOf(
                        site,
                        arc -> blend.raise(
                                arc,
                                graph.plain[arc] + harm.partial(graph.interdicted[arc] - graph.plain[arc], share)));
            }
        }
        return blend;
    }

    /** One for each group, valid for the chosen sites with any of the open ones; none if told to stop. */
    public Cut[] separate(int[] chosen, BitSet open, double[] shares, BooleanSupplier stopped) {
        double[] fixed = forest.lengthsUnder(chosen).byArc;
        Lengths blend = blend(chosen, open, shares);
        Cut[] cuts = new Cut[groups];
        if (parts.length > 0) {
            forest.withBuffers(buffers -> {
                ShortestPathTree tree = buffers.under(0, blend);
                measure(tree, fixed, buffers);
                Arrays.setAll(cuts, group -> {
                    IntList touched = new IntList();
                    double constant = follow(tree, parts[group].length, i -> parts[group][i], buffers);
                    collect(tree, fixed, open, buffers, touched);
                    return new Cut(group, constant, buffers.gain, touched);
                });
            });
            return cuts;
        }
        forest.forEach(groups, (buffers, group) -> {
            IntList touched = new IntList();
            double constant = 0;
            for (int origin = forest.start(group, groups); origin < forest.start(group + 1, groups); origin++) {
                if (!forest.isHeavy() || !stopped.getAsBoolean()) {
                    ShortestPathTree tree = buffers.under(origin, blend);
                    measure(tree, fixed, buffers);
                    constant += follow(tree, tree.destinations().length, i -> i, buffers);
                    collect(tree, fixed, open, buffers, touched);
                }
            }
            cuts[group] = new Cut(group, constant, buffers.gain, touched);
        });
        return forest.isHeavy() && stopped.getAsBoolean() ? new Cut[0] : cuts;
    }

    /** By site: no less than what one more site would add to a plan. */
    public double[] mostAdded(int[] plan, BitSet sites, BooleanSupplier stopped) {
        double[] most = new double[graph.siteCount];
        for (Cut cut : separate(plan, sites, new double[most.length], stopped)) {
            for (int i = 0; i < cut.sites.length; i++) {
                most[cut.sites[i]] += cut.gains[i];
            }
        }
        return most;
    }

    /** The lengths of a tree's routes with no open sites. */
    private void measure(ShortestPathTree tree, double[] fixed, RoutingBuffers buffers) {
        if (graph.compound.length > 0) {
            buffers.index(tree);
        }
        for (int at = 0; at < tree.size(); at++) {
            int node = tree.order[at];
            buffers.length[node] = at == 0 ? 0 : buffers.length[graph.tail[tree.via[node]]] + fixed[tree.via[node]];
        }
    }

    /** The harm to so many trips on those routes. Notes how fast it can rise for each, and how far. */
    private double follow(ShortestPathTree tree, int count, IntUnaryOperator trip, RoutingBuffers buffers) {
        for (int at = 0; at < tree.size(); at++) {
            buffers.load[tree.order[at]] = 0;
            buffers.room[tree.order[at]] = 0;
        }
        double sum = 0;
        double closed = harm.closedAt();
        for (int i = 0; i < count; i++) {
            int node = tree.destinations()[trip.applyAsInt(i)];
            double weight = tree.weights()[node];
            if (tree.distance[node] >= closed || harm.strands(buffers.length[node])) {
                sum += harm.ofStranded(weight);
            } else {
                double own = weight * harm.of(buffers.length[node]);
                sum += own;
                buffers.load[node] = harm.rate(weight, buffers.length[node]);
                buffers.room[node] = harm.ofStranded(weight) - own;
            }
        }
        return sum;
    }

    private void collect(ShortestPathTree tree, double[] fixed, BitSet open, RoutingBuffers buffers, IntList touched) {
        for (int at = tree.size() - 1; at > 0; at--) {
            int node = tree.order[at];
            if (buffers.load[node] > 0) {
                int arc = tree.via[node];
                int site = graph.site[arc];
                buffers.load[graph.tail[arc]] += buffers.load[node];
                buffers.room[graph.tail[arc]] += buffers.room[node];
                double gain =
                        open.get(site) ? buffers.load[node] * harm.reach(graph.interdicted[arc] - graph.plain[arc]) : 0;
                Cut.addGain(buffers.gain, touched, site, gain < buffers.room[node] ? gain : buffers.room[node]);
            }
        }
        IntList positions = new IntList();
        for (int site : graph.compound) {
            if (open.get(site)) {
                tree.listPositions(site, positions);
                Cut.addGain(buffers.gain, touched, site, gainOfArcs(tree, positions, fixed, buffers));
            }
        }
    }

    /** Arcs that lie below another of the same site can do no more than the topmost leaves room for. */
    private double gainOfArcs(ShortestPathTree tree, IntList positions, double[] fixed, RoutingBuffers buffers) {
        double sum = 0;
        double left = 0;
        for (int i = 0, covered = 0; i < positions.size(); i++) {
            int node = tree.order[positions.get(i)];
            double delay = graph.interdicted[tree.via[node]] - fixed[tree.via[node]];
            if (delay > 0 && buffers.load[node] > 0) {
                if (positions.get(i) >= covered) {
                    covered = tree.end(node);
                    left = buffers.room[node];
                }
                double gain = Math.min(buffers.load[node] * harm.reach(delay), Math.min(left, buffers.room[node]));
                left -= gain;
                sum += gain;
            }
        }
        return sum;
    }
}
