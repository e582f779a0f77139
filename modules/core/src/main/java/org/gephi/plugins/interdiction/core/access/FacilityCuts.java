package org.gephi.plugins.interdiction.core.access;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.cuts.CutSource;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.trips.routing.ArcGraph;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathTree;

/**
 * Benders cuts for an attack on facilities. A person goes on to the next facility only if all nearer ones are hit, so
 * that step is credited to the one of them with the least share. Steps that the budget cannot reach are left out, and
 * with them the stranding that makes the cuts of a tree weak here.
 */
final class FacilityCuts implements CutSource {
    private static final int PARTS = 64;

    private final ShortestPathForest forest;
    private final ArcGraph graph;
    private final NearestFacilities nearest;
    private final Prices prices;
    private final long budget;
    private final int[][] parts;

    /** The lists must be longer than any plan within the budget, or complete. */
    FacilityCuts(ShortestPathForest forest, NearestFacilities nearest, Prices prices, long budget) {
        this.forest = forest;
        this.nearest = nearest;
        this.prices = prices;
        this.budget = budget;
        graph = forest.graph;
        parts = forest.partsOfTree(PARTS, 1);
    }

    @Override
    public Cut[] separate(int[] chosen, BitSet open, double[] shares, double enough, BooleanSupplier stopped) {
        ShortestPathTree tree = forest.firstBaseline();
        Steps steps = new Steps(IntArrays.toSet(chosen), open, shares, budget - prices.of(chosen));
        Cut[] cuts = new Cut[parts.length];
        for (int part = 0; part < cuts.length; part++) {
            double constant = 0;
            for (int trip : parts[part]) {
                int node = tree.destinations()[trip];
                constant += steps.addFor(node, tree.weights()[node]);
            }
            cuts[part] = new Cut(part, constant, steps.gains, steps.touched);
            steps.touched.clear();
        }
        return cuts;
    }

    private final class Steps {
        final double[] gains = new double[graph.siteCount];
        final IntList touched = new IntList();

        private final BitSet chosen;
        private final BitSet open;
        private final double[] shares;
        private final long rest;

        Steps(BitSet chosen, BitSet open, double[] shares, long rest) {
            this.chosen = chosen;
            this.open = open;
            this.shares = shares;
            this.rest = rest;
        }

        /** Adds the gains for the people at a node, and returns their harm with no open site. */
        double addFor(int node, double weight) {
            // A facility that is only delayed is still there at that length.
            double ceiling = Double.POSITIVE_INFINITY;
            double first = 0;
            double last = 0;
            int least = -1;
            long left = rest;
            for (int rank = 0; ; rank++) {
                int at = node * nearest.most + rank;
                boolean isBeyond = rank == nearest.count[node] || nearest.distance[at] >= ceiling;
                int site = isBeyond ? -1 : graph.site[nearest.arc[at]];
                if (isBeyond || !chosen.get(site)) {
                    double harm = forest.harm.ofTrip(weight, isBeyond ? ceiling : nearest.distance[at]);
                    if (least < 0) {
                        first = harm;
                    } else {
                        Cut.addGain(gains, touched, least, harm - last);
                    }
                    if (isBeyond || !open.get(site) || prices.of(site) > left) {
                        return first;
                    }
                    last = harm;
                    left -= prices.of(site);
                    least = least < 0 || shares[site] <= shares[least] ? site : least;
                }
                ceiling = Math.min(ceiling, nearest.distance[at] + graph.interdicted[nearest.arc[at]]);
            }
        }
    }
}
