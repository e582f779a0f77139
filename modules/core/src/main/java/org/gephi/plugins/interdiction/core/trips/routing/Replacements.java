package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.Arrays;
import java.util.BitSet;
import org.gephi.plugins.interdiction.core.network.MinHeap;

/**
 * Replacement paths: what each arc of a tree would do to its trips if it alone had a sensor. Only the subtree below the
 * arc is searched, on reduced lengths. Tree arcs then have none, so that a whole subtree is settled at once.
 */
final class Replacements {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final double SETTLED = -1;

    private final Roads roads;
    private final Harm harm;
    private final MinHeap heap = new MinHeap();
    // All by place in the tree's preorder, so that a subtree is one run of memory.
    private final int[] end;
    private final double[] distance;
    private final double[] weight;
    private final double[] before;
    private final int[] tripsBefore;
    private final double[] rise;
    private final Shortcuts incoming;
    private final Shortcuts outgoing;

    /** Hears of an arc's site, the harm that it adds, and the grains that it strands. */
    @FunctionalInterface
    interface Effects {
        void add(int site, double added, double stranded);
    }

    /** The arcs that are not in the tree, at each place: the place of the other end, and the reduced length. */
    private static final class Shortcuts {
        final int[] first;
        final int[] other;
        final double[] length;

        Shortcuts(Roads roads) {
            first = new int[roads.nodeCount + 1];
            other = new int[roads.tail.length];
            length = new double[roads.tail.length];
        }
    }

    Replacements(Roads roads, Harm harm) {
        this.roads = roads;
        this.harm = harm;
        end = new int[roads.nodeCount];
        distance = new double[roads.nodeCount];
        weight = new double[roads.nodeCount];
        before = new double[roads.nodeCount];
        tripsBefore = new int[roads.nodeCount + 1];
        rise = new double[roads.nodeCount];
        incoming = new Shortcuts(roads);
        outgoing = new Shortcuts(roads);
    }

    /** The tree must be indexed, and be that of the lengths. */
    void examine(Tree tree, double[] length, BitSet sites, Effects effects) {
        copy(tree, length);
        for (int top = 1; top < tree.size(); top++) {
            int arc = tree.via[tree.order[top]];
            if (tripsBefore[end[top]] > tripsBefore[top]
                    && sites.get(roads.site[arc])
                    && roads.guarded[arc] > length[arc]) {
                reroute(top, roads.guarded[arc] - length[arc], roads.site[arc], effects);
            }
        }
    }

    private void copy(Tree tree, double[] length) {
        for (int at = 0; at < tree.size(); at++) {
            int node = tree.order[at];
            end[at] = tree.end[node];
            distance[at] = tree.distance[node];
            weight[at] = tree.weights()[node];
            before[at] = weight[at] > 0 ? harm.of(distance[at]) : 0;
            tripsBefore[at + 1] = tripsBefore[at] + (weight[at] > 0 ? 1 : 0);
            int count = incoming.first[at];
            for (int i = roads.firstIn[node]; i < roads.firstIn[node + 1]; i++) {
                int arc = roads.arcsIn[i];
                count = keep(incoming, count, tree, arc, length[arc], roads.tail[arc]);
            }
            incoming.first[at + 1] = count;
            count = outgoing.first[at];
            for (int arc = roads.firstOut[node]; arc < roads.firstOut[node + 1]; arc++) {
                count = keep(outgoing, count, tree, arc, length[arc], roads.head[arc]);
            }
            outgoing.first[at + 1] = count;
        }
    }

    private int keep(Shortcuts shortcuts, int count, Tree tree, int arc, double length, int other) {
        double reached = tree.distance[roads.tail[arc]] + length;
        if (reached == INF || tree.via[roads.head[arc]] == arc) {
            return count;
        }
        shortcuts.other[count] = tree.place[other];
        shortcuts.length[count] = reached - tree.distance[roads.head[arc]];
        return count + 1;
    }

    private void reroute(int top, double delay, int site, Effects effects) {
        int last = end[top];
        Arrays.fill(rise, top, last, delay);
        for (int at = top; at < last; at++) {
            for (int i = incoming.first[at]; i < incoming.first[at + 1]; i++) {
                if (incoming.other[i] < top || incoming.other[i] >= last) {
                    offer(top, at, incoming.length[i]);
                }
            }
        }
        double added = 0;
        while (!heap.isEmpty() && heap.minKey() < rise[top]) {
            double key = heap.minKey();
            added += settle(top, heap.pop(), key);
        }
        heap.clear();
        double rest = rise[top];
        double stranded = 0;
        for (int at = top; at < last; at = rise[at] == SETTLED ? end[at] : at + 1) {
            if (weight[at] > 0 && rise[at] != SETTLED) {
                added += weight[at] * (harm.of(distance[at] + rest) - before[at]);
                stranded += rest == INF ? harm.grains(weight[at]) : 0;
            }
        }
        effects.add(site, added, stranded);
    }

    /** The top is never queued: its rise is the most that any place below it can have. */
    private void offer(int top, int at, double candidate) {
        if (candidate < rise[at] && candidate < rise[top]) {
            rise[at] = candidate;
            if (at != top) {
                heap.push(at, candidate);
            }
        }
    }

    /** Settles what is left of a subtree, and returns the harm added there. */
    private double settle(int top, int from, double key) {
        double added = 0;
        int last = end[from];
        for (int at = from; at < last; ) {
            if (rise[at] == SETTLED) {
                at = end[at];
                continue;
            }
            rise[at] = SETTLED;
            added += weight[at] > 0 ? weight[at] * (harm.of(distance[at] + key) - before[at]) : 0;
            for (int i = outgoing.first[at]; i < outgoing.first[at + 1]; i++) {
                int next = outgoing.other[i];
                if (next < from ? next >= top : next >= last && next < end[top]) {
                    offer(top, next, key + outgoing.length[i]);
                }
            }
            at++;
        }
        return added;
    }
}
