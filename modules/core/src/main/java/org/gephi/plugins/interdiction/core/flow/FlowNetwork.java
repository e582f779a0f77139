package org.gephi.plugins.interdiction.core.flow;

import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.ResidualGraph;

/**
 * A directed flow network from {@link #SOURCE} to {@link #SINK}, with capacities in scaled units. An undirected edge
 * becomes two arcs of one site. No cut contains both, so the search can treat each as a site of its own.
 */
final class FlowNetwork extends ResidualGraph {
    /** By arc; its site is -1 if it has none. */
    final int[] site;

    final double[] plain;
    final double[] interdicted;

    FlowNetwork(int nodeCount, int[] tail, int[] head, int[] site, double[] plain, double[] interdicted) {
        super(nodeCount, tail, head);
        this.site = site;
        this.plain = plain;
        this.interdicted = interdicted;
    }

    /** The arcs that a cut can still have once nodes are merged. */
    int[] arcsBetween(int[] merged) {
        return IntStream.range(0, tail.length)
                .filter(arc -> merged[tail[arc]] != merged[head[arc]]
                        && merged[tail[arc]] != SINK
                        && merged[head[arc]] != SOURCE)
                .toArray();
    }
}
