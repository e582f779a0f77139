package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.jspecify.annotations.Nullable;

/** A* search from one node to another. A node's key is its distance and the landmarks' bound on the rest. */
final class GoalSearch {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** The nodes that are settled. */
    final ShortestPathTree tree;

    private final ArcGraph graph;
    private final Landmarks landmarks;
    private final MinHeap heap = new MinHeap();

    /** By node that is reached. */
    private final double[] label;

    private final double[] rest;
    private final int[] via;
    private final IntList reached = new IntList();

    /** Nodes with the last key. Taken depth first, they lead straight through a grid of equal lengths. */
    private final IntList tied = new IntList();

    private double[] length;
    private int goal;
    private double key;

    GoalSearch(ArcGraph graph, Landmarks landmarks) {
        this.graph = graph;
        this.landmarks = landmarks;
        tree = new ShortestPathTree(graph);
        length = graph.plain;
        label = new double[graph.nodeCount];
        rest = new double[label.length];
        via = new int[label.length];
        Arrays.fill(label, INF);
    }

    /** The arcs of a shortest route; null if there is none. */
    int @Nullable [] find(int start, int end, double[] lengths) {
        length = lengths;
        goal = end;
        while (!reached.isEmpty()) {
            label[reached.pop()] = INF;
        }
        heap.clear();
        tied.clear();
        tree.restart(start);
        label[start] = 0;
        reached.add(start);
        key = landmarks.atLeast(start, goal);
        scan(start);
        while (!tree.has(goal) && !isExhausted()) {
            settleNext();
        }
        return tree.has(goal) ? tree.routeTo(goal) : null;
    }

    /** Goes on until it has all routes of up to some length. */
    void widen(double longest) {
        while (!tied.isEmpty() || (!heap.isEmpty() && heap.minKey() <= longest)) {
            settleNext();
        }
    }

    boolean isExhausted() {
        return tied.isEmpty() && heap.isEmpty();
    }

    private void settleNext() {
        key = tied.isEmpty() ? heap.minKey() : key;
        int node = tied.isEmpty() ? heap.pop() : tied.pop();
        if (!tree.has(node)) {
            tree.attach(via[node], length);
            scan(node);
        }
    }

    private void scan(int node) {
        for (int arc = graph.firstOut[node], last = graph.firstOut[node + 1]; arc < last; arc++) {
            int next = graph.head[arc];
            double own = label[node] + length[arc];
            if (own < label[next] && !tree.has(next)) {
                if (label[next] == INF) {
                    reached.add(next);
                    rest[next] = landmarks.atLeast(next, goal);
                }
                label[next] = own;
                via[next] = arc;
                if (own + rest[next] <= key) {
                    tied.add(next);
                } else {
                    heap.push(next, own + rest[next]);
                }
            }
        }
    }

    /** Checks that no arc is a shortcut within the tree, and that none that leaves it can lead to a shorter route. */
    void check() {
        for (int at = 0; at < tree.size(); at++) {
            int node = tree.order[at];
            for (int arc = graph.firstOut[node]; arc < graph.firstOut[node + 1]; arc++) {
                int next = graph.head[arc];
                double own = tree.distance[node] + length[arc];
                double shortest = tree.has(next) ? tree.distance[next] : tree.distance[goal];
                double through = tree.has(next) ? own : own + landmarks.atLeast(next, goal);
                Evidence.require(
                        through >= shortest || graph.scale.grid().confirms(through + rest[next], shortest + rest[next]),
                        "a trip has a shortcut");
            }
        }
    }
}
