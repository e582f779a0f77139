package org.gephi.plugins.interdiction.core.network;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;

/**
 * Dijkstra's algorithm (1959) with a binary heap, in O(m log n). It settles nodes only on demand, and can resume after
 * an edge has become shorter. The caller owns the array of lengths.
 */
public final class ShortestPaths {
    private final Network network;
    private final Arcs arcs;
    private final boolean reversed;
    private final double[] length;
    private final double[] distance;
    private final int[] via;
    private final MinHeap heap = new MinHeap();

    private ShortestPaths(Network network, boolean reversed, double[] length) {
        this.network = network;
        this.arcs = reversed ? network.incoming() : network.outgoing();
        this.reversed = reversed;
        this.length = length;
        distance = new double[network.nodeCount()];
        via = new int[network.nodeCount()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        relax(reversed ? network.sink() : network.source(), 0, -1);
    }

    public static ShortestPaths fromSource(Network network, double[] length) {
        return new ShortestPaths(network, false, length);
    }

    public static ShortestPaths toSink(Network network, double[] length) {
        return new ShortestPaths(network, true, length);
    }

    /** Searches until the node's distance is final, and returns it. */
    public double reach(int node) {
        while (!heap.isEmpty() && heap.minKey() < distance[node]) {
            settleNext();
        }
        return distance[node];
    }

    /** Searches until every distance below the radius is final. */
    public ShortestPaths within(double radius) {
        while (!heap.isEmpty() && heap.minKey() < radius) {
            settleNext();
        }
        return this;
    }

    /** Takes note that an edge's length has fallen. */
    public void shortened(int edge) {
        int from = reversed ? network.head(edge) : network.tail(edge);
        int to = network.opposite(edge, from);
        relax(to, distance[from] + length[edge], edge);
        if (network.isUndirected(edge)) {
            relax(from, distance[to] + length[edge], edge);
        }
    }

    /** Exact where the search has been, and too high beyond. */
    public double distance(int node) {
        return distance[node];
    }

    /** The edges from the search's origin to a node it has reached; none if there is no way. */
    public int[] pathTo(int node) {
        IntList backwards = new IntList();
        for (int at = node; Double.isFinite(distance[at]) && via[at] >= 0; at = network.opposite(via[at], at)) {
            backwards.add(via[at]);
        }
        int[] path = new int[backwards.size()];
        for (int i = 0; i < path.length; i++) {
            path[i] = backwards.pop();
        }
        return path;
    }

    /** The length of the cheapest route through an edge, were the edge as long as given. */
    public double through(int edge, double edgeLength, ShortestPaths toSink) {
        int tail = network.tail(edge);
        int head = network.head(edge);
        double forwards = distance[tail] + toSink.distance[head];
        double backwards = network.isUndirected(edge) ? distance[head] + toSink.distance[tail] : forwards;
        return Math.min(forwards, backwards) + edgeLength;
    }

    private void settleNext() {
        double key = heap.minKey();
        int node = heap.pop();
        if (key == distance[node]) {
            for (int arc = arcs.start(node), end = arcs.end(node); arc < end; arc++) {
                relax(arcs.neighbour(arc), key + length[arcs.edge(arc)], arcs.edge(arc));
            }
        }
    }

    private void relax(int node, double candidate, int edge) {
        if (candidate < distance[node]) {
            distance[node] = candidate;
            via[node] = edge;
            heap.push(node, candidate);
        }
    }
}
