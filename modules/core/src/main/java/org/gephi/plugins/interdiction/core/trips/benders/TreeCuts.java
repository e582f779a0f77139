package org.gephi.plugins.interdiction.core.trips.benders;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.benders.Cut;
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

    final int groups;

    private final ShortestPathForest forest;
    private final ArcGraph graph;
    private final TripCostFunction harm;

    public TreeCuts(ShortestPathForest forest) {
        this.forest = forest;
        graph = forest.graph;
        harm = forest.harm;
        groups = Math.min(forest.originCount(), Math.max(2, Math.min(MAX_GROUPS, MAX_ENTRIES / (graph.siteCount + 1))));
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
    Cut[] separate(int[] chosen, BitSet open, double[] shares, BooleanSupplier stopped) {
        double[] fixed = forest.lengthsUnder(chosen).byArc;
        Lengths blend = blend(chosen, open, shares);
        Cut[] cuts = new Cut[groups];
        forest.forEach(groups, (buffers, group) -> {
            IntList touched = new IntList();
            double constant = 0;
            for (int origin = forest.start(group, groups); origin < forest.start(group + 1, groups); origin++) {
                if (!forest.isHeavy() || !stopped.getAsBoolean()) {
                    ShortestPathTree tree = buffers.under(origin, blend);
                    constant += follow(tree, fixed, buffers);
                    collect(tree, open, buffers, touched);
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

    /** The harm along a tree with no open sites. Notes how fast it can rise for each trip, and how far. */
    private double follow(ShortestPathTree tree, double[] fixed, RoutingBuffers buffers) {
        for (int at = 0; at < tree.size(); at++) {
            int node = tree.order[at];
            buffers.length[node] = at == 0 ? 0 : buffers.length[graph.tail[tree.via[node]]] + fixed[tree.via[node]];
            buffers.load[node] = 0;
            buffers.room[node] = 0;
        }
        double sum = 0;
        double closed = harm.closedAt();
        for (int node : tree.destinations()) {
            double weight = tree.weights()[node];
            if (tree.distance[node] >= closed) {
                sum += harm.ofStranded(weight);
            } else {
                double own = weight * harm.of(buffers.length[node]);
                sum += own;
                buffers.load[node] = weight * harm.slope(buffers.length[node]);
                buffers.room[node] = harm.ofStranded(weight) - own;
            }
        }
        return sum;
    }

    private void collect(ShortestPathTree tree, BitSet open, RoutingBuffers buffers, IntList touched) {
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
    }
}
