package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.BitSet;
import org.gephi.plugins.interdiction.core.network.MinHeap;
import org.jspecify.annotations.Nullable;

/** One thread's working space for routing trips. Each tree that it returns lasts until it is asked for the next. */
public final class Bench {
    /** By node, for the caller's sums. */
    public final double[] length;

    public final double[] load;
    public final double[] room;
    /** By site, for the caller's sums; to be left at zero. */
    public final double[] gain;

    private final Forest forest;
    private final MinHeap heap = new MinHeap();
    private final Tree spare;
    private final Tree current;
    private @Nullable Replacements replacements;

    Bench(Forest forest) {
        this.forest = forest;
        spare = new Tree(forest.roads);
        current = new Tree(forest.roads);
        length = new double[forest.roads.nodeCount];
        load = new double[length.length];
        room = new double[length.length];
        gain = new double[forest.roads.siteCount];
    }

    /** An origin's tree with no sensors at all. Trips that have no route even so are not on it. */
    public Tree bare(int origin) {
        return forest.bare(origin, spare, heap);
    }

    /** The same tree, grown anew. */
    public Tree bareAnew(int origin) {
        return forest.grow(origin, spare, heap);
    }

    public Tree under(int origin, Lengths lengths) {
        Tree bare = bare(origin);
        if (lengths.isPlain()) {
            return bare;
        }
        current.repair(bare, lengths, heap);
        return current;
    }

    /** Like {@link #under}, without building on another tree. */
    public Tree anew(Tree bare, Lengths lengths) {
        current.grow(bare.order[0], lengths.byArc, heap);
        current.follow(bare, lengths.byArc);
        current.trips = bare.trips;
        return current;
    }

    /** Adds an origin's trips to a tally, and what each of some more sensors would do to them alone. */
    public void examine(int origin, Lengths lengths, BitSet sites, Tally tally) {
        Tree tree = under(origin, lengths);
        tally.add(tree);
        if (!sites.isEmpty()) {
            if (tree.equals(current)) {
                current.index();
            }
            replacements = replacements == null ? new Replacements(forest.roads, forest.harm) : replacements;
            replacements.examine(tree, lengths.byArc, sites, tally::add);
        }
    }
}
