package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.BitSet;

/** One thread's working arrays for routing trips. A tree that it returns is valid until the next call. */
public abstract class RoutingBuffers {
    /** By node, for the caller's sums. */
    public final double[] length;

    public final double[] load;
    public final double[] room;

    /** By site, for the caller's sums; to be left at zero. */
    public final double[] gain;

    final ShortestPathForest forest;

    RoutingBuffers(ShortestPathForest forest) {
        this.forest = forest;
        length = new double[forest.graph.nodeCount];
        load = new double[length.length];
        room = new double[length.length];
        gain = new double[forest.graph.siteCount];
    }

    /** An origin's tree with nothing interdicted. Trips that have no route even so are not on it. */
    public abstract ShortestPathTree baseline(int origin);

    /** The same tree, computed from scratch. */
    public abstract ShortestPathTree freshBaseline(int origin);

    public abstract ShortestPathTree under(int origin, Lengths lengths);

    /** Like {@link #under}, for the fresh baseline of the last call. It builds on nothing else, and is checked. */
    public abstract ShortestPathTree fresh(ShortestPathTree baseline, Lengths lengths);

    /** Puts one of its trees into preorder. */
    public abstract void index(ShortestPathTree tree);

    /** Like {@link #under}, and tells what each of some more sites would do alone, but for some of their arcs. */
    public abstract ShortestPathTree examine(
            int origin, Lengths lengths, BitSet sites, BitSet skippedArcs, SiteEffects effects);
}
