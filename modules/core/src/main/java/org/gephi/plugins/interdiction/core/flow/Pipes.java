package org.gephi.plugins.interdiction.core.flow;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.network.IntList;

/**
 * A flow network of one-way arcs, from {@link #SOURCE} to {@link #SINK}. Capacities are in units. An undirected edge is
 * two arcs of one site; no cut has both, so the search can treat each as a site of its own.
 */
final class Pipes {
    static final int SOURCE = 0;
    static final int SINK = 1;

    final int nodeCount;
    /** By arc; its site is -1 if it has none. */
    final int[] tail;

    final int[] head;
    final int[] site;
    final double[] plain;
    final double[] guarded;
    /** A <i>way</i> is twice an arc, plus 1 if it is against the arc. Those from a node are one run. */
    final int[] firstWay;

    final int[] ways;
    /** Beside the ways: where each leads. */
    final int[] ends;

    Pipes(int nodeCount, int[] tail, int[] head, int[] site, double[] plain, double[] guarded) {
        this.nodeCount = nodeCount;
        this.tail = tail;
        this.head = head;
        this.site = site;
        this.plain = plain;
        this.guarded = guarded;
        firstWay = new int[nodeCount + 1];
        for (int way = 0; way < 2 * tail.length; way++) {
            firstWay[from(way)]++;
        }
        for (int node = 0; node < nodeCount; node++) {
            firstWay[node + 1] += firstWay[node];
        }
        ways = new int[2 * tail.length];
        ends = new int[ways.length];
        for (int way = ways.length - 1; way >= 0; way--) {
            ways[--firstWay[from(way)]] = way;
            ends[firstWay[from(way)]] = from(way ^ 1);
        }
    }

    int arcCount() {
        return tail.length;
    }

    int from(int way) {
        return (way & 1) == 0 ? tail[way >> 1] : head[way >> 1];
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
