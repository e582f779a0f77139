package org.gephi.plugins.interdiction.core.algorithms;

import java.util.BitSet;

/**
 * The residual arcs of a directed graph in which flow goes from {@link #SOURCE} to {@link #SINK}. Residual arc 2a runs
 * along arc a, and 2a + 1 against it.
 */
public class ResidualGraph {
    public static final int SOURCE = 0;
    public static final int SINK = 1;

    public final int nodeCount;

    /** By arc. */
    public final int[] tail;

    public final int[] head;

    /** The residual arcs, sorted by tail, in compressed sparse rows. */
    public final int[] firstResidualArc;

    public final int[] residualArcs;

    /** The head of each entry of {@link #residualArcs}. */
    public final int[] ends;

    public ResidualGraph(int nodeCount, int[] tail, int[] head) {
        this.nodeCount = nodeCount;
        this.tail = tail;
        this.head = head;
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

    /** For a graph whose ends are any two of its nodes: a node's number in a residual graph of two nodes more. */
    public static int renumber(int node, int source, int sink) {
        return node == source ? SOURCE : node == sink ? SINK : node + 2;
    }

    public final int arcCount() {
        return tail.length;
    }

    public final int from(int residualArc) {
        return (residualArc & 1) == 0 ? tail[residualArc >> 1] : head[residualArc >> 1];
    }

    /** The arcs that leave the source's side. */
    public final int[] cut(BitSet sourceSide) {
        IntList cut = new IntList();
        for (int arc = 0; arc < tail.length; arc++) {
            if (sourceSide.get(tail[arc]) && !sourceSide.get(head[arc])) {
                cut.add(arc);
            }
        }
        return cut.toArray();
    }
}
