package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.BitSet;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.jspecify.annotations.Nullable;

/** One thread's working arrays for routing trips. A tree that it returns is valid until the next call. */
public final class RoutingBuffers {
    /** By node, for the caller's sums. */
    public final double[] length;

    public final double[] load;
    public final double[] room;
    /** By site, for the caller's sums; to be left at zero. */
    public final double[] gain;

    private final ShortestPathForest forest;
    private final MinHeap heap = new MinHeap();
    private final ShortestPathTree spare;
    private final ShortestPathTree current;
    private @Nullable ReplacementPaths replacements;
    private @Nullable GroupReplacements ofGroups;

    RoutingBuffers(ShortestPathForest forest) {
        this.forest = forest;
        spare = new ShortestPathTree(forest.graph);
        current = new ShortestPathTree(forest.graph);
        length = new double[forest.graph.nodeCount];
        load = new double[length.length];
        room = new double[length.length];
        gain = new double[forest.graph.siteCount];
    }

    /** An origin's tree with nothing interdicted. Trips that have no route even so are not on it. */
    public ShortestPathTree baseline(int origin) {
        return forest.baseline(origin, spare, heap);
    }

    /** The same tree, computed from scratch. */
    public ShortestPathTree freshBaseline(int origin) {
        return forest.grow(origin, spare, heap);
    }

    public ShortestPathTree under(int origin, Lengths lengths) {
        ShortestPathTree baseline = baseline(origin);
        if (lengths.isPlain()) {
            return baseline;
        }
        current.repair(baseline, lengths, heap);
        return current;
    }

    /** Puts one of its trees into preorder. */
    public void index(ShortestPathTree tree) {
        if (tree.equals(current)) {
            current.index();
        }
    }

    /** By node: the distance from one of the graph's nodes, with nothing interdicted. */
    public double[] distancesFrom(int node) {
        current.grow(node, forest.graph.plain, heap);
        return current.distance.clone();
    }

    /** Like {@link #under}, without building on another tree. */
    public ShortestPathTree fresh(ShortestPathTree baseline, Lengths lengths) {
        current.grow(baseline.order[0], lengths.byArc, heap);
        current.follow(baseline, lengths.byArc);
        current.trips = baseline.trips;
        return current;
    }

    /** Adds up an origin's trips, and what each of some more sites would do to them alone. */
    public void examine(int origin, Lengths lengths, BitSet sites, MarginalGains gains) {
        ShortestPathTree tree = under(origin, lengths);
        gains.add(tree);
        if (!sites.isEmpty()) {
            index(tree);
            replacements = replacements == null ? new ReplacementPaths(forest.graph, forest.harm) : replacements;
            replacements.examine(tree, lengths.byArc, sites, gains::add);
            if (forest.graph.compound.length > 0) {
                ofGroups = ofGroups == null ? new GroupReplacements(forest.graph, forest.harm) : ofGroups;
                ofGroups.examine(tree, lengths.byArc, sites, gains::add);
            }
        }
    }
}
