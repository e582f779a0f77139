package org.gephi.plugins.interdiction.core.access;

import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.trips.routing.ArcGraph;

/**
 * Each node's nearest few facilities, by one search in which a node is settled once for each (k times Dijkstra's time).
 */
final class NearestFacilities {
    /** How many each node has room for. */
    final int most;

    /** By node. */
    final int[] count;

    /** By node times {@link #most}, plus the rank: the facility's arc from the sink, and the distance to it. */
    final int[] arc;

    final double[] distance;

    /** The graph is reversed, and the lengths have the existing sites. */
    NearestFacilities(ArcGraph graph, int sink, double[] length, int most) {
        this.most = most;
        count = new int[graph.nodeCount];
        arc = new int[graph.nodeCount * most];
        distance = new double[arc.length];
        // A label is a node and a facility's arc.
        IntList labels = new IntList();
        MinHeap heap = new MinHeap();
        for (int own = graph.firstOut[sink]; own < graph.firstOut[sink + 1]; own++) {
            offer(graph.head[own], own, length[own], labels, heap);
        }
        while (!heap.isEmpty()) {
            double reached = heap.minKey();
            int label = heap.pop();
            int node = labels.get(label);
            int facility = labels.get(label + 1);
            if (lacks(node, facility)) {
                arc[node * most + count[node]] = facility;
                distance[node * most + count[node]++] = reached;
                for (int own = graph.firstOut[node]; own < graph.firstOut[node + 1]; own++) {
                    offer(graph.head[own], facility, reached + length[own], labels, heap);
                }
            }
        }
    }

    private void offer(int node, int facility, double reached, IntList labels, MinHeap heap) {
        if (reached < Double.POSITIVE_INFINITY && lacks(node, facility)) {
            heap.push(labels.size(), reached);
            labels.add(node);
            labels.add(facility);
        }
    }

    private boolean lacks(int node, int facility) {
        boolean lacks = count[node] < most;
        for (int at = node * most; lacks && at < node * most + count[node]; at++) {
            lacks = arc[at] != facility;
        }
        return lacks;
    }
}
