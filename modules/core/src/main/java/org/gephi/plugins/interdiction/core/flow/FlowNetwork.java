package org.gephi.plugins.interdiction.core.flow;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.network.IntList;

/**
 * A flow network of one-way arcs, from {@link #SOURCE} to {@link #SINK}. Capacities are in units. An undirected edge is
 * two arcs of one site; no cut has both, so the search can treat each as a site of its own.
 */
final class FlowNetwork {
    static final int SOURCE = 0;
    static final int SINK = 1;

    final int nodeCount;
    /** By arc; its site is -1 if it has none. */
    final int[] tail;

    final int[] head;
    final int[] site;
    final double[] plain;
    final double[] interdicted;
    /** A <i>way</i> is twice an arc, plus 1 if it is against the arc. Those from a node are one run. */
    final int[] firstResidualArc;

    final int[] residualArcs;
    /** Beside the ways: where each leads. */
    final int[] ends;

    FlowNetwork(int nodeCount, int[] tail, int[] head, int[] site, double[] plain, double[] interdicted) {
        this.nodeCount = nodeCount;
        this.tail = tail;
        this.head = head;
        this.site = site;
        this.plain = plain;
        this.interdicted = interdicted;
        firstResidualArc = new int[nodeCount + 1];
        for (int residualArc = 0; residualArc < 2 * tail.length; residualArc++) {
            firstResidualArc[from(residualArc)]++;
        }
        for (int node = 0; node < nodeCount; node++) {
            firstResidualArc[node + 1] += firstResidualArc[node];
        }
        residualArcs = new int[2 * tail.length];
        ends = new int[residualArcs.length];
        for (int residualArc = residualArcs.length - 1; residualArc >= 0; residualArc--) {
            residualArcs[--firstResidualArc[from(residualArc)]] = residualArc;
            ends[firstResidualArc[from(residualArc)]] = from(residualArc ^ 1);
        }
    }

    int arcCount() {
        return tail.length;
    }

    int from(int residualArc) {
        return (residualArc & 1) == 0 ? tail[residualArc >> 1] : head[residualArc >> 1];
    }

    /** The arcs that leave the source's side. */
    int[] cut(BitSet sourceSide) {
        IntList cut = new IntList();
        for (int arc = 0; arc < tail.length; arc++) {
            if (sourceSide.get(tail[arc]) && !sourceSide.get(head[arc])) {
                cut.add(arc);
            }
        }
        return cut.toArray();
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
