package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;

/** The part of a {@link GoalSearch}'s tree that has the routes up to some length, by a search back from the goal. */
final class Corridor {
    private static final double INF = Double.POSITIVE_INFINITY;

    final ShortestPathTree tree;

    private final ArcGraph graph;
    private final MinHeap heap = new MinHeap();

    /** By node: by how much the shortest route through it is longer than the shortest of all. */
    private final double[] excess;

    private final IntList reached = new IntList();

    Corridor(ArcGraph graph) {
        this.graph = graph;
        tree = new ShortestPathTree(graph);
        excess = new double[graph.nodeCount];
        Arrays.fill(excess, INF);
    }

    /** Takes the nodes whose excess is at most the width. */
    void select(GoalSearch search, int goal, double[] length, double width) {
        reach(goal, 0);
        while (!heap.isEmpty()) {
            double key = heap.minKey();
            // A node's way from the start adds nothing.
            for (int node = heap.pop(); node >= 0 && excess[node] == key; ) {
                node = scan(search, node, length, width);
            }
        }
        tree.restart(search.settled.get(0));
        for (int i = 1; i < search.settled.size(); i++) {
            if (excess[search.settled.get(i)] < INF) {
                tree.attach(search.via[search.settled.get(i)], length);
            }
        }
        tree.index();
        while (!reached.isEmpty()) {
            excess[reached.pop()] = INF;
        }
    }

    /** Returns the node's parent if that is to be scanned next, or -1. */
    private int scan(GoalSearch search, int node, double[] length, double width) {
        int parent = -1;
        for (int i = graph.firstIn[node]; i < graph.firstIn[node + 1]; i++) {
            int arc = graph.arcsIn[i];
            int before = graph.tail[arc];
            double own = excess[node] + Math.max(0, search.distance(before) + length[arc] - search.distance(node));
            if (own <= width && own < excess[before] && search.isSettled(before)) {
                if (arc == search.via[node]) {
                    parent = before;
                    excess[before] = own;
                    reached.add(before);
                } else {
                    reach(before, own);
                }
            }
        }
        return parent;
    }

    private void reach(int node, double own) {
        excess[node] = own;
        reached.add(node);
        heap.push(node, own);
    }
}
