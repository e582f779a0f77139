package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Where every arc has an opposite of the same length, and all pairs travel, each trip has a mirror image. An arc then
 * does the same harm as its opposite, so only one of the two need be examined.
 */
public final class Symmetry {
    private static final int TRIAL_TREES = 48;

    public final BitSet skippedArcs = new BitSet();

    /** By site: the site of its arc's skipped opposite, which may be itself; or -1. */
    private final int[] opposite;

    /** It skips nothing unless the trips and the lengths are symmetric. */
    public Symmetry(ShortestPathForest forest, Lengths lengths, BitSet sites) {
        ArcGraph graph = forest.graph;
        opposite = new int[graph.siteCount];
        Arrays.fill(opposite, -1);
        oppositeArcs(forest, lengths).ifPresent(back -> {
            double[] work = workByArc(forest);
            for (int arc = 0; arc < back.length; arc++) {
                if (back[arc] >= 0
                        && (work[arc] == work[back[arc]] ? arc < back[arc] : work[arc] < work[back[arc]])
                        && areAlike(graph, arc, back[arc], sites)) {
                    skippedArcs.set(back[arc]);
                    opposite[graph.site[arc]] = graph.site[back[arc]];
                }
            }
        });
    }

    /** By arc; -1 for one that is closed. Empty unless the trips and the lengths are symmetric. */
    static Optional<int[]> oppositeArcs(ShortestPathForest forest, Lengths lengths) {
        ArcGraph graph = forest.graph;
        // Trips start at other nodes than they end at, where those are zones or can be interdicted.
        if (!forest.demand.isAllPairs()
                || IntStream.range(0, forest.originCount())
                        .anyMatch(i -> forest.root(i) != forest.leaf(forest.demand.origins[i]))) {
            return Optional.empty();
        }
        int[] up = sorted(graph, lengths.byArc, graph.tail, graph.head);
        int[] down = sorted(graph, lengths.byArc, graph.head, graph.tail);
        if (up.length != down.length
                || IntStream.range(0, up.length)
                        .anyMatch(i -> graph.tail[up[i]] != graph.head[down[i]]
                                || graph.head[up[i]] != graph.tail[down[i]]
                                || lengths.byArc[up[i]] != lengths.byArc[down[i]])) {
            return Optional.empty();
        }
        int[] back = new int[graph.tail.length];
        Arrays.fill(back, -1);
        for (int i = 0; i < up.length; i++) {
            back[up[i]] = down[i];
            back[down[i]] = up[i];
        }
        return Optional.of(back);
    }

    /** The usable arcs whose first end has the lower number. */
    private static int[] sorted(ArcGraph graph, double[] length, int[] first, int[] second) {
        return IntStream.range(0, length.length)
                .filter(arc -> first[arc] < second[arc] && Double.isFinite(length[arc]))
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(arc -> (long) first[arc] << Integer.SIZE | second[arc])
                        .thenComparingDouble(arc -> length[arc])
                        .thenComparingInt(arc -> graph.site[arc]))
                .mapToInt(arc -> arc)
                .toArray();
    }

    private static boolean areAlike(ArcGraph graph, int one, int other, BitSet sites) {
        IntPredicate isAlone = site -> graph.firstOfSite[site + 1] - graph.firstOfSite[site] == 1;
        return sites.get(graph.site[one])
                && sites.get(graph.site[other])
                && graph.interdicted[one] == graph.interdicted[other]
                && (graph.site[one] == graph.site[other]
                        || (isAlone.test(graph.site[one]) && isAlone.test(graph.site[other])));
    }

    /**
     * Two opposite arcs have the same trips, but a few large subtrees are searched sooner than many small ones. So this
     * counts the trial trees that have an arc, by the cube root of its subtree's size.
     */
    private static double[] workByArc(ShortestPathForest forest) {
        double[] work = new double[forest.graph.tail.length];
        forest.withBuffers(buffers -> Arrays.stream(forest.demand.shuffled(0))
                .limit(Math.min(TRIAL_TREES, 1 + forest.originCount() / TRIAL_TREES))
                .forEach(origin -> {
                    ShortestPathTree tree = buffers.baseline(origin);
                    buffers.index(tree);
                    for (int at = 1; at < tree.size(); at++) {
                        work[tree.via[tree.order[at]]] += Math.cbrt(tree.end[tree.order[at]] - at);
                    }
                }));
        return work;
    }

    /** From the effects of the arcs that were examined, those of all. */
    public MarginalGains complete(MarginalGains examined) {
        MarginalGains all = new MarginalGains(examined.measure, opposite.length);
        all.add(examined);
        for (int site = 0; site < opposite.length; site++) {
            if (opposite[site] >= 0) {
                all.add(opposite[site], examined.addedHarm[site], examined.addedStranded(site));
            }
        }
        return all;
    }

    /** The same for amounts that add up. */
    public double[] complete(double[] examined) {
        double[] all = examined.clone();
        for (int site = 0; site < opposite.length; site++) {
            if (opposite[site] >= 0) {
                all[opposite[site]] += examined[site];
            }
        }
        return all;
    }
}
