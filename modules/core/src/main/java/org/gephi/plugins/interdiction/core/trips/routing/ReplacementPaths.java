package org.gephi.plugins.interdiction.core.trips.routing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntPredicate;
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
    private final int[] via;
    private final double[] distance;
    private final double[] weight;
    private final double[] weightBelow;
    private final NonTreeArcs shortcuts;

    /** An upper bound on each position's added distance; infinite until the search reaches it. */
    private final double[] rise;

    private final IntList touched = new IntList();
    /** A bit for each position. */
    private final long[] settled;

    private final IntList stack = new IntList();

    /** Of the search under way: its root and that root's rise so far, the weight settled, and its added length. */
    private int top;

    private double topRise;
    private double settledWeight;
    private double settledLength;

    /** Whether it has ended with all trips settled, but not all nodes. */
    private boolean isCutShort;

    /** By position, for the arc above it: the rise there, unless that took the arc itself; and the added length. */
    private final double[] detour;

    private final double[] addedLength;

    /** Whether sums and differences of the tree's weights are exact. */
    private boolean hasWholeWeights;

    ReplacementPaths(ArcGraph graph, TripCostFunction harm) {
        this.graph = graph;
        this.harm = harm;
        end = new int[graph.nodeCount];
        parent = new int[end.length];
        via = new int[end.length];
        distance = new double[end.length];
        weight = new double[end.length];
        weightBelow = new double[end.length];
        detour = new double[end.length];
        addedLength = new double[end.length];
        rise = new double[end.length];
        Arrays.fill(rise, INF);
        settled = new long[end.length / Long.SIZE + 1];
        shortcuts = new NonTreeArcs(graph, end);
    }

    /** The tree must be indexed, and be that of the lengths. */
    void examine(ShortestPathTree tree, double[] length, IntPredicate wantsArc, SiteEffects effects) {
        hasWholeWeights = true;
        for (int at = 0; at < tree.size(); at++) {
            int node = tree.order[at];
            end[at] = tree.end[node];
            via[at] = tree.via[node];
            parent[at] = at == 0 ? 0 : tree.position[graph.tail[via[at]]];
            distance[at] = tree.distance[node];
            weight[at] = tree.weights()[node];
            weightBelow[at] = weight[at];
            hasWholeWeights &= weight[at] == (int) weight[at] && weight[at] * tree.size() < Tolerances.EXACT_WHOLES;
        }
        shortcuts.list(tree, length, parent, via, distance);
        for (top = tree.size() - 1; top > 0; top--) {
            weightBelow[parent[top]] += weightBelow[top];
            int firstEntry = shortcuts.collectEntries(top);
            int arc = via[top];
            detour[top] = INF;
            if (weightBelow[top] > 0 && wantsArc.test(arc) && graph.interdicted[arc] > length[arc]) {
                double delay = graph.interdicted[arc] - length[arc];
                if (followsChild(delay, firstEntry)) {
                    effects.add(graph.site[arc], addedLength[top], BigDecimal.ZERO);
                } else {
                    search(delay, firstEntry);
                    conclude(tree, graph.site[arc], delay, effects);
                }
            }
        }
    }

    /** Along a road with no junction but dead ends, the detours around one arc are those around the next. */
    private boolean followsChild(double delay, int firstEntry) {
        if (shortcuts.isAncestor || firstEntry == shortcuts.entryCount) {
            return false;
        }
        int firstHead = shortcuts.head[shortcuts.entries[shortcuts.entryCount - 1]];
        int child = top + 1;
        while (firstHead > top && end[child] <= firstHead) {
            child = end[child];
        }
        if (firstHead == top
                || shortcuts.head[shortcuts.entries[firstEntry]] >= end[child]
                || !(detour[child] < delay)) {
            return false;
        }
        double own = detour[child] + shortcuts.toParent[child];
        topRise = Math.min(delay, own);
        double added = addedLength[child] + topRise * (weightBelow[top] - weightBelow[child]);
        if (topRise == INF || losesDigits(added)) {
            return false;
        }
        detour[top] = own < delay ? own : INF;
        addedLength[top] = added;
        return true;
    }

    private void search(double delay, int firstEntry) {
        topRise = delay;
        settledWeight = 0;
        isCutShort = false;
        settledLength = 0;
        enter(firstEntry);
        while (!heap.isEmpty() && heap.minKey() < topRise) {
            int at = heap.pop();
            if (!isSettled(at)) {
                settle(at);
            }
            if (hasWholeWeights && settledWeight == weightBelow[top]) {
                isCutShort = true;
                break;
            }
        }
        heap.clear();
    }

    /** A way into the subtree is of use only if it beats those at all the positions above it. */
    private void enter(int firstEntry) {
        stack.clear();
        for (int i = shortcuts.entryCount - 1; i >= firstEntry; i--) {
            int arc = shortcuts.entries[i];
            if (shortcuts.length[arc] < topRise) {
                int at = shortcuts.head[arc];
                while (!stack.isEmpty() && end[stack.get(stack.size() - 1)] <= at) {
                    stack.pop();
                }
                if (stack.isEmpty() || shortcuts.length[arc] < rise[stack.get(stack.size() - 1)]) {
                    offer(at, shortcuts.length[arc]);
                    stack.add(at);
                }
            }
        }
    }

    /** The subtree's root is never queued: its added distance bounds that of every position below it. */
    private void offer(int at, double candidate) {
        if (candidate < topRise && candidate < rise[at] && !isSettled(at)) {
            if (at == top) {
                topRise = candidate;
            } else {
                rise[at] = candidate;
                heap.push(at, candidate);
                touched.add(at);
            }
        }
    }

    /** Settles what is left of a subtree, and follows the arcs that leave it. */
    private void settle(int root) {
        int last = end[root];
        double own = weightBelow[root];
        for (int from = root; from < last; ) {
            int to = nextSettled(from, last);
            leave(root, shortcuts.firstOut[from], shortcuts.firstOut[to]);
            own -= to < last ? weightBelow[to] : 0;
            from = to < last ? end[to] : last;
        }
        offer(parent[root], rise[root] + shortcuts.toParent[root]);
        markSettled(root, last);
        settledWeight += own;
        settledLength += own * rise[root];
    }

    private boolean isSettled(int at) {
        return (settled[at >> 6] >>> at & 1) != 0;
    }

    /** No later than the end. */
    private int nextSettled(int from, int last) {
        int word = from >> 6;
        long bits = settled[word] & -1L << from;
        while (bits == 0 && word < last >> 6) {
            bits = settled[++word];
        }
        return Math.min(last, word * Long.SIZE + Long.numberOfTrailingZeros(bits));
    }

    private void markSettled(int from, int last) {
        long bits = -1L << from;
        for (int word = from >> 6; word < last >> 6; word++, bits = -1L) {
            settled[word] |= bits;
        }
        settled[last >> 6] |= bits & ~(-1L << last);
    }

    private void leave(int root, int firstArc, int endArc) {
        int[] ancestor = shortcuts.ancestor;
        for (int arc = firstArc; arc < endArc; arc++) {
            if (ancestor[arc] < root) {
                offer(shortcuts.head[arc], rise[root] + shortcuts.length[arc]);
            }
        }
    }

    /** The sum over the settled subtrees will do for lengths, unless it has lost a light trip beside heavy ones. */
    private void conclude(ShortestPathTree tree, int site, double delay, SiteEffects effects) {
        double added = isCutShort ? settledLength : settledLength + topRise * (weightBelow[top] - settledWeight);
        if (harm.isLinear() && (topRise < INF || isCutShort) && !losesDigits(added)) {
            detour[top] = topRise < delay && !isCutShort ? topRise : INF;
            addedLength[top] = added;
            effects.add(site, added, BigDecimal.ZERO);
        } else {
            addUp(tree, site, effects);
        }
        Arrays.fill(settled, top / Long.SIZE, end[top] / Long.SIZE + 1, 0);
        while (!touched.isEmpty()) {
            rise[touched.pop()] = INF;
        }
    }

    private boolean losesDigits(double added) {
        return !hasWholeWeights && Tolerances.cancels(added, topRise * weightBelow[top]);
    }

    private void addUp(ShortestPathTree tree, int site, SiteEffects effects) {
        double added = 0;
        BigDecimal entries = BigDecimal.ZERO;
        rise[top] = topRise;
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
