package org.gephi.plugins.interdiction.core.trips.routing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * Replacement paths: the added cost to a tree's trips if one of its arcs alone is interdicted, for every arc. Each arc
 * takes one Dijkstra search of the subtree below it, on reduced lengths. Tree arcs have reduced length zero, so a whole
 * subtree is settled at once. Arrays are indexed by preorder position, so that a subtree is a range.
 */
final class ReplacementPaths {
    private static final double INF = Double.POSITIVE_INFINITY;

    private final ArcGraph graph;
    private final TripCostFunction harm;
    private final MinHeap heap = new MinHeap();
    private final int[] end;
    private final int[] parent;
    private final double[] distance;
    private final double[] weight;
    private final double[] weightBelow;
    private final NonTreeArcs shortcuts;
    /** An upper bound on each position's added distance; infinite until the search reaches it. */
    private final double[] rise;

    private final IntList touched = new IntList();
    private final boolean[] settled;
    /** The positions that were settled, each with what was left of its subtree. */
    private final IntList roots = new IntList();

    private final IntList stack = new IntList();

    /** Receives an arc's site, the harm that it adds, and the weight that it strands. */
    @FunctionalInterface
    interface Effects {
        void add(int site, double added, BigDecimal stranded);
    }

    ReplacementPaths(ArcGraph graph, TripCostFunction harm) {
        this.graph = graph;
        this.harm = harm;
        end = new int[graph.nodeCount];
        parent = new int[end.length];
        distance = new double[end.length];
        weight = new double[end.length];
        weightBelow = new double[end.length];
        rise = new double[end.length];
        Arrays.fill(rise, INF);
        settled = new boolean[end.length];
        shortcuts = new NonTreeArcs(graph, end);
    }

    /** The tree must be indexed, and be that of the lengths. */
    void examine(ShortestPathTree tree, double[] length, BitSet sites, Effects effects) {
        for (int at = 0; at < tree.size(); at++) {
            int node = tree.order[at];
            end[at] = tree.end[node];
            parent[at] = at == 0 ? 0 : tree.position[graph.tail[tree.via[node]]];
            distance[at] = tree.distance[node];
            weight[at] = tree.weights()[node];
            weightBelow[at] = weight[at];
        }
        shortcuts.list(tree, length);
        for (int top = tree.size() - 1; top > 0; top--) {
            weightBelow[parent[top]] += weightBelow[top];
            int firstEntry = shortcuts.collectEntries(top);
            int arc = tree.via[tree.order[top]];
            if (weightBelow[top] > 0 && sites.get(graph.site[arc]) && graph.interdicted[arc] > length[arc]) {
                enter(top, graph.interdicted[arc] - length[arc], firstEntry);
                reroute(tree, top, graph.site[arc], effects);
            }
        }
    }

    /** A way into the subtree is of use only if it beats those at all the positions above it. */
    private void enter(int top, double delay, int firstEntry) {
        rise[top] = delay;
        stack.clear();
        stack.add(top);
        for (int i = shortcuts.entryCount - 1; i >= firstEntry; i--) {
            int arc = shortcuts.entries[i];
            int at = shortcuts.head[arc];
            while (end[stack.get(stack.size() - 1)] <= at) {
                stack.pop();
            }
            if (shortcuts.length[arc] < rise[stack.get(stack.size() - 1)]) {
                offer(top, at, shortcuts.length[arc]);
                stack.add(at);
            }
        }
    }

    private void reroute(ShortestPathTree tree, int top, int site, Effects effects) {
        while (!heap.isEmpty() && heap.minKey() < rise[top]) {
            int at = heap.pop();
            if (!settled[at]) {
                settle(top, at);
            }
        }
        heap.clear();
        double added = harm.isLinear() && rise[top] < INF ? addedLength(top) : Double.NaN;
        if (Double.isNaN(added)) {
            addUp(tree, top, site, effects);
        } else {
            effects.add(site, added, BigDecimal.ZERO);
        }
        if (!roots.isEmpty()) {
            Arrays.fill(settled, top, end[top], false);
        }
        roots.clear();
        rise[top] = INF;
        while (!touched.isEmpty()) {
            rise[touched.pop()] = INF;
        }
    }

    /** The subtree's root is never queued: its added distance bounds that of every position below it. */
    private void offer(int top, int at, double candidate) {
        if (candidate < rise[top] && candidate < rise[at] && !settled[at]) {
            rise[at] = candidate;
            if (at != top) {
                heap.push(at, candidate);
                touched.add(at);
            }
        }
    }

    /** Settles what is left of a subtree, and follows the arcs that leave it. */
    private void settle(int top, int from) {
        int last = end[from];
        int limit = end[top];
        for (int at = from; at < last; ) {
            if (settled[at] || (shortcuts.lowest[at] >= from && shortcuts.highest[at] < last)) {
                at = end[at];
                continue;
            }
            for (int arc = shortcuts.firstOut[at]; arc < shortcuts.firstOut[at + 1]; arc++) {
                int next = shortcuts.head[arc];
                if (next < from ? next >= top : next >= last && next < limit) {
                    offer(top, next, rise[from] + shortcuts.length[arc]);
                }
            }
            at++;
        }
        Arrays.fill(settled, from, last, true);
        roots.add(from);
    }

    /**
     * The rise of each root, for the weight below it that is not below another. Not a number if that subtraction loses
     * a light trip beside heavy ones.
     */
    private double addedLength(int top) {
        roots.sort();
        double added = 0;
        double terms = 0;
        stack.clear();
        for (int i = roots.size() - 1; i >= -1; i--) {
            int root = i < 0 ? top : roots.get(i);
            double own = weightBelow[root];
            while (!stack.isEmpty() && stack.get(stack.size() - 1) < end[root]) {
                own -= weightBelow[stack.pop()];
            }
            added += rise[root] * own;
            terms += rise[root] * weightBelow[root];
            stack.add(root);
        }
        return Tolerances.cancels(added, terms) ? Double.NaN : added;
    }

    private void addUp(ShortestPathTree tree, int top, int site, Effects effects) {
        double added = 0;
        BigDecimal entries = BigDecimal.ZERO;
        for (int at = top; at < end[top]; at++) {
            rise[at] = at > top && rise[parent[at]] < rise[at] ? rise[parent[at]] : rise[at];
            if (weight[at] > 0 && rise[at] > 0) {
                added += weight[at] * harm.added(distance[at], rise[at]);
                if (harm.strands(distance[at] + rise[at]) && !harm.strands(distance[at])) {
                    entries = entries.add(tree.trips.entries[tree.order[at]]);
                }
            }
        }
        Arrays.fill(rise, top, end[top], INF);
        effects.add(site, added, entries.signum() == 0 ? entries : entries.multiply(tree.trips.factor));
    }
}
