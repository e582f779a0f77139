package org.gephi.plugins.interdiction.core.flow;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.CountingSort;
import org.gephi.plugins.interdiction.core.algorithms.IntList;

/**
 * A directed flow network from {@link #SOURCE} to {@link #SINK}, with capacities in scaled units. An undirected edge
 * becomes two arcs of one site. No cut contains both, so the search can treat each as a site of its own.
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
    /** Residual arc 2a runs along arc a, and 2a + 1 against it. They are sorted by tail, in compressed sparse rows. */
    final int[] firstResidualArc;

    final int[] residualArcs;
    /** The head of each entry of {@link #residualArcs}. */
    final int[] ends;

    FlowNetwork(int nodeCount, int[] tail, int[] head, int[] site, double[] plain, double[] interdicted) {
        this.nodeCount = nodeCount;
        this.tail = tail;
        this.head = head;
        this.site = site;
        this.plain = plain;
        this.interdicted = interdicted;
        firstResidualArc = new int[nodeCount + 1];
        int[] tails = new int[2 * tail.length];
        for (int arc = 0; arc < tails.length; arc++) {
            tails[arc] = from(arc);
        }
        residualArcs = CountingSort.order(tails, firstResidualArc);
        ends = new int[tails.length];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = tails[residualArcs[i] ^ 1];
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
