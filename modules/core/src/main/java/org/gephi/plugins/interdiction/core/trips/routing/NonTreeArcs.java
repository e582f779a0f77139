package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/** The arcs that are not in a tree, between positions of its preorder and with their reduced lengths. */
final class NonTreeArcs {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** By arc; those that leave a position are one run, and so are those that leave the nodes of a subtree. */
    final int[] head;

    final double[] length;

    /** The lowest common ancestor of its ends, once that has been climbed to; until then beyond all positions. */
    final int[] ancestor;

    /** By position. */
    final int[] firstOut;

    /** The shortest arc to the parent, which is not among the others. */
    final double[] toParent;

    /** A stack of the arcs that enter the subtrees last climbed to, the last position first. */
    final int[] entries;

    int entryCount;

    /** Whether the position last climbed to is the lowest common ancestor of some arc. */
    boolean isAncestor;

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
        ancestor = new int[head.length];
        length = new double[head.length];

        firstOut = new int[end.length + 1];
        firstIn = new int[end.length];
        firstEntry = new int[end.length];
        toParent = new double[end.length];
    }

    void list(ShortestPathTree tree, double[] lengths, int[] parent, int[] via, double[] distance) {
        Arrays.fill(firstIn, 0, tree.size(), -1);
        entryCount = 0;
        int count = 0;
        for (int at = 0; at < tree.size(); at++) {
            int node = tree.order[at];
            int above = parent[at];
            toParent[at] = INF;
            for (int arc = graph.firstOut[node], last = graph.firstOut[node + 1]; arc < last; arc++) {
                int to = tree.position[graph.head[arc]];
                if (to == above) {
                    toParent[at] = Math.min(toParent[at], reduced(distance[at] + lengths[arc], distance[to]));
                } else if (to >= 0 && via[to] != arc && lengths[arc] < INF) {
                    tail[count] = at;
                    head[count] = to;
                    length[count] = reduced(distance[at] + lengths[arc], distance[to]);
                    nextIn[count] = firstIn[to];
                    firstIn[to] = count++;
                }
            }
            firstOut[at + 1] = count;
        }
        Arrays.fill(ancestor, 0, count, Integer.MAX_VALUE);
    }

    /** A way that is longer only by rounding is a tie, and must not look like a detour. */
    private double reduced(double reached, double shortest) {
        double more = reached - shortest;
        return more <= shortest * Tolerances.PROMISE && graph.scale.grid().confirms(shortest, reached) ? 0 : more;
    }

    /** To be called for each position, from the last to the first. Returns where its subtree's entries start. */
    int collectEntries(int top) {
        int last = end[top];
        int first = entryCount;
        for (int child = top + 1; child < last; child = end[child]) {
            first = firstEntry[child];
        }
        int count = entryCount;
        for (int arc = firstIn[top]; arc >= 0; arc = nextIn[arc]) {

            entries[count++] = arc;
        }
        int kept = first;
        for (int i = first; i < count; i++) {
            int arc = entries[i];
            // Without branches, since none of them could be predicted: 1 if its tail is outside the subtree.
            int stays = ((tail[arc] - top) | (last - 1 - tail[arc])) >>> (Integer.SIZE - 1);
            ancestor[arc] = top | (stays * Integer.MAX_VALUE);
            entries[kept] = arc;
            kept += stays;
        }
        isAncestor = kept < count;
        entryCount = kept;
        firstEntry[top] = first;
        return first;
    }
}
