package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.jspecify.annotations.Nullable;

/** A* search from one node to another. A node's key is its distance and the landmarks' bound on the rest. */
final class GoalSearch {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** Stands for the bound on the rest once a node is settled. */
    private static final double SETTLED = -1;

    /** In order. */
    final IntList settled = new IntList();

    /** By node that is reached. */
    final int[] via;

    private final ArcGraph graph;
    private final Landmarks landmarks;
    private final MinHeap heap = new MinHeap();

    /** For each node its distance and the bound on the rest, side by side since memory is what it waits for. */
    private final double[] labels;

    private final IntList reached = new IntList();

    /** Nodes with the last key. Taken depth first, they lead straight through a grid of equal lengths. */
    private final IntList tied = new IntList();

    private double[] length;
    private Landmarks.Towards bounds;
    private int goal;
    private double key;

    GoalSearch(ArcGraph graph, Landmarks landmarks) {
        this.graph = graph;
        this.landmarks = landmarks;
        length = graph.plain;
        bounds = landmarks.towards(0, 0);
        labels = new double[2 * graph.nodeCount];
        via = new int[graph.nodeCount];
        Arrays.fill(labels, INF);
    }

    double distance(int node) {
        return labels[2 * node];
    }

    boolean isSettled(int node) {
        return labels[2 * node + 1] == SETTLED;
    }

    /** The arcs of a shortest route; null if there is none. */
    int @Nullable [] find(int start, int end, double[] lengths) {
        while (!reached.isEmpty()) {
            int node = reached.pop();
            labels[2 * node] = INF;
            labels[2 * node + 1] = INF;
        }
        heap.clear();
        tied.clear();
        settled.clear();
        length = lengths;
        goal = end;
        bounds = landmarks.towards(start, goal);
        key = bounds.from(start);
        reach(start, -1, 0);
        while (!isSettled(goal) && !isExhausted()) {
            settleNext();
        }
        if (!isSettled(goal)) {
            return null;
        }
        IntList backwards = new IntList();
        for (int arc = via[goal]; arc >= 0; arc = via[graph.tail[arc]]) {
            backwards.add(arc);
        }
        int[] route = new int[backwards.size()];
        Arrays.setAll(route, i -> backwards.get(route.length - 1 - i));
        return route;
    }

    /** Goes on until it has all routes of up to some length. */
    void widen(double longest) {
        while (!tied.isEmpty() || (!heap.isEmpty() && heap.minKey() <= longest)) {
            settleNext();
        }
    }

    private boolean isExhausted() {
        return tied.isEmpty() && heap.isEmpty();
    }

    private void settleNext() {
        key = tied.isEmpty() ? heap.minKey() : key;
        int node = tied.isEmpty() ? heap.pop() : tied.pop();
        if (!isSettled(node)) {
            labels[2 * node + 1] = SETTLED;
            settled.add(node);
            for (int arc = graph.firstOut[node], last = graph.firstOut[node + 1]; arc < last; arc++) {
                double own = distance(node) + length[arc];
                if (own < distance(graph.head[arc]) && !isSettled(graph.head[arc])) {
                    reach(graph.head[arc], arc, own);
                }
            }
        }
    }

    private void reach(int node, int arc, double distance) {
        if (distance(node) == INF) {
            reached.add(node);
            labels[2 * node + 1] = bounds.from(node);
        }
        labels[2 * node] = distance;
        via[node] = arc;
        double own = distance + labels[2 * node + 1];
        if (own <= key) {
            tied.add(node);
        } else {
            heap.push(node, own);
        }
    }

    /**
     * Checks that no arc is a shortcut among the settled nodes, and that none that leaves them can lead to a shorter
     * route.
     */
    void check() {
        for (int i = 0; i < settled.size(); i++) {
            int node = settled.get(i);
            for (int arc = graph.firstOut[node]; arc < graph.firstOut[node + 1]; arc++) {
                int next = graph.head[arc];
                double own = distance(node) + length[arc];
                if (!isSettled(next) || own < distance(next)) {
                    double shortest = isSettled(next) ? distance(next) + bounds.from(next) : distance(goal);
                    Evidence.require(
                            graph.scale.grid().confirms(own + bounds.from(next), shortest), "a trip has a shortcut");
                }
            }
        }
    }
}
