package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;

/** The arcs that are not in a tree, between positions of its preorder and with their reduced lengths. */
final class NonTreeArcs {
    /** By arc; those that leave a position are one run. */
    final int[] head;

    final double[] length;
    /** By position. */
    final int[] firstOut;
    /** The first and the last position that the arcs of a whole subtree reach. */
    final int[] lowest;

    final int[] highest;
    /** A stack of the arcs that enter the subtrees last climbed to, the last position first. */
    final int[] entries;

    int entryCount;

    private final ArcGraph graph;
    private final int[] end;
    private final int[] tail;
    /** The arcs into each position, as a linked list. */
    private final int[] firstIn;

    private final int[] nextIn;

    private final int[] firstEntry;

    /** The ends of the subtrees are the caller's to fill in. */
    NonTreeArcs(ArcGraph graph, int[] end) {
        this.graph = graph;
        this.end = end;
        head = new int[graph.tail.length];
        tail = new int[head.length];
        nextIn = new int[head.length];
        entries = new int[head.length];
        length = new double[head.length];
        firstOut = new int[end.length + 1];
        firstIn = new int[end.length];
        firstEntry = new int[end.length];
        lowest = new int[end.length];
        highest = new int[end.length];
    }

    void list(ShortestPathTree tree, double[] lengths) {
        Arrays.fill(firstIn, -1);
        entryCount = 0;
        ValueGrid grid = graph.scale.grid();
        int count = 0;
        for (int at = 0; at < tree.size(); at++) {
            int node = tree.order[at];
            for (int arc = graph.firstOut[node]; arc < graph.firstOut[node + 1]; arc++) {
                int next = graph.head[arc];
                if (tree.via[next] != arc && lengths[arc] < Double.POSITIVE_INFINITY) {
                    tail[count] = at;
                    head[count] = tree.position[next];
                    double reached = tree.distance[node] + lengths[arc];
                    // A way that is longer only by rounding is a tie, and must not look like a detour.
                    length[count] = grid.confirms(tree.distance[next], reached) ? 0 : reached - tree.distance[next];
                    nextIn[count] = firstIn[head[count]];
                    firstIn[tree.position[next]] = count++;
                }
            }
            firstOut[at + 1] = count;
        }
    }

    /** To be called for each position, from the last to the first. Returns where its subtree's entries start. */
    int collectEntries(int top) {
        int last = end[top];
        lowest[top] = top;
        highest[top] = top;
        for (int arc = firstOut[top]; arc < firstOut[top + 1]; arc++) {
            lowest[top] = Math.min(lowest[top], head[arc]);
            highest[top] = Math.max(highest[top], head[arc]);
        }
        int first = entryCount;
        for (int child = top + 1; child < last; child = end[child]) {
            lowest[top] = Math.min(lowest[top], lowest[child]);
            highest[top] = Math.max(highest[top], highest[child]);
            first = firstEntry[child];
        }
        for (int arc = firstIn[top]; arc >= 0; arc = nextIn[arc]) {
            entries[entryCount++] = arc;
        }
        int kept = first;
        for (int i = first; i < entryCount; i++) {
            entries[kept] = entries[i];
            kept += tail[entries[i]] < top || tail[entries[i]] >= last ? 1 : 0;
        }
        entryCount = kept;
        firstEntry[top] = first;
        return first;
    }
}
