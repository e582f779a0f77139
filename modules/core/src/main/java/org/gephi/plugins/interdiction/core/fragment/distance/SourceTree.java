package org.gephi.plugins.interdiction.core.fragment.distance;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;

/** The shortest paths from one vertex after another, as far as they count. One thread at a time uses it. */
final class SourceTree {
    private static final double FAR = Double.POSITIVE_INFINITY;

    /** The vertices that were reached come first, the nearest first. */
    final int[] order;

    int count;
    long steps;

    private final SiteGraph graph;
    private final Closeness closeness;
    private final boolean isUniform;
    private final double[] distance;
    private final int[] parent;
    /** The tree in preorder, so that each subtree is a range. */
    private final int[] preorder;

    private final int[] position;
    private final int[] size;
    private final double[] detour;
    private final MinHeap heap = new MinHeap();

    SourceTree(SiteGraph graph, Closeness closeness, boolean isUniform) {
        this.graph = graph;
        this.closeness = closeness;
        this.isUniform = isUniform;
        order = new int[graph.size];
        distance = new double[graph.size];
        parent = new int[graph.size];
        preorder = new int[graph.size];
        position = new int[graph.size];
        size = new int[graph.size];
        detour = new double[graph.size];
        Arrays.fill(distance, FAR);
    }

    /** Returns the weight of the other vertices, each times its closeness. */
    double grow(int source, boolean[] removed) {
        clear();
        distance[source] = 0;
        if (isUniform) {
            searchByBreadth(source, removed);
        } else {
            searchByLength(source, removed);
        }
        double sum = 0;
        for (int i = 1; i < count; i++) {
            sum += worth(order[i], distance[order[i]]);
        }
        steps += 2L * count;
        return sum;
    }

    private void clear() {
        for (int i = 0; i < count; i++) {
            distance[order[i]] = FAR;
        }
        count = 0;
    }

    private double worth(int vertex, double length) {
        return graph.weight[vertex] * closeness.at(length);
    }

    private void searchByBreadth(int source, boolean[] removed) {
        double step = graph.length.length == 0 ? 0 : graph.length[0];
        int found = 0;
        order[found++] = source;
        for (int read = 0; read < found && distance[order[read]] + step <= closeness.radius; read++) {
            int vertex = order[read];
            double next = distance[vertex] + step;
            for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
                int head = graph.neighbour[arc];
                if (distance[head] == FAR && !removed[head]) {
                    distance[head] = next;
                    parent[head] = vertex;
                    order[found++] = head;
                }
            }
            steps += graph.degree(vertex);
        }
        count = found;
    }

    private void searchByLength(int source, boolean[] removed) {
        heap.push(source, 0);
        while (!heap.isEmpty()) {
            double length = heap.minKey();
            int vertex = heap.pop();
            if (length > distance[vertex]) {
                continue;
            }
            order[count++] = vertex;
            for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
                int head = graph.neighbour[arc];
                double next = length + graph.length[arc];
                if (next < distance[head] && next <= closeness.radius && !removed[head]) {
                    distance[head] = next;
                    parent[head] = vertex;
                    heap.push(head, next);
                }
            }
            steps += 12 + graph.degree(vertex);
        }
    }

    /** Adds what the last tree's sum would lose without each of some vertices, times a factor. */
    void addLosses(double sum, boolean[] asked, double factor, double[] losses) {
        number();
        losses[order[0]] += asked[order[0]] ? factor * sum : 0;
        for (int i = 1; i < count; i++) {
            int vertex = order[i];
            if (asked[vertex]) {
                losses[vertex] +=
                        factor * (worth(vertex, distance[vertex]) + (size[vertex] > 1 ? lossBelow(vertex) : 0));
            }
        }
        steps += 4L * count;
    }

    private void number() {
        for (int i = 0; i < count; i++) {
            size[order[i]] = 1;
        }
        for (int i = count - 1; i > 0; i--) {
            // At first a position is counted from the parent's.
            position[order[i]] = size[parent[order[i]]];
            size[parent[order[i]]] += size[order[i]];
        }
        position[order[0]] = 0;
        for (int i = 1; i < count; i++) {
            position[order[i]] += position[parent[order[i]]];
            preorder[position[order[i]]] = order[i];
        }
    }

    /** Only the subtree of a vertex needs new paths, and they enter it from the rest of the tree. */
    private double lossBelow(int gone) {
        int from = position[gone];
        int to = from + size[gone];
        for (int at = from + 1; at < to; at++) {
            int vertex = preorder[at];
            double best = FAR;
            for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1] && best > distance[vertex]; arc++) {
                int tail = graph.neighbour[arc];
                if (distance[tail] + graph.length[arc] < best && (position[tail] < from || position[tail] >= to)) {
                    best = distance[tail] + graph.length[arc];
                }
            }
            detour[vertex] = best;
            if (leadsOn(vertex, best)) {
                heap.push(vertex, best);
            }
            steps += 2 + graph.degree(vertex);
        }
        while (!heap.isEmpty()) {
            double length = heap.minKey();
            int vertex = heap.pop();
            for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1] && length == detour[vertex]; arc++) {
                int head = graph.neighbour[arc];
                double next = length + graph.length[arc];
                if (distance[head] < FAR && position[head] > from && position[head] < to && next < detour[head]) {
                    detour[head] = next;
                    if (leadsOn(head, next)) {
                        heap.push(head, next);
                    }
                }
            }
            steps += 12 + graph.degree(vertex);
        }
        double loss = 0;
        for (int at = from + 1; at < to; at++) {
            loss += worth(preorder[at], distance[preorder[at]]) - worth(preorder[at], detour[preorder[at]]);
        }
        return loss;
    }

    private boolean leadsOn(int vertex, double length) {
        return graph.degree(vertex) > 1 && length + (isUniform ? graph.length[0] : 0) <= closeness.radius;
    }

    /**
     * Puts the vertices of the last tree back one by one, and adds to each turn what the source's sum gains by it.
     *
     * @param turn by vertex: its place in an order of removal, or the order's length if it stays
     */
    void addGains(int[] turn, double factor, double[] gains) {
        int source = order[0];
        long[] latestFirst = new long[count];
        Arrays.setAll(latestFirst, i -> (long) -Math.min(turn[order[i]], turn[source]) << Integer.SIZE | i);
        Arrays.sort(latestFirst);
        int reached = count;
        clear();
        count = reached;
        for (long key : latestFirst) {
            int now = (int) -(key >> Integer.SIZE);
            int vertex = order[(int) key];
            double best = vertex == source ? 0 : FAR;
            for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
                best = Math.min(best, distance[graph.neighbour[arc]] + graph.length[arc]);
            }
            double gained = vertex == source ? 0 : shorten(vertex, best);
            if (vertex == source) {
                distance[source] = 0;
                heap.push(source, 0);
            }
            gains[now] += factor * (gained + spread(turn, now));
            steps += 20 + graph.degree(vertex);
        }
    }

    private double shorten(int vertex, double length) {
        if (length >= distance[vertex] || length > closeness.radius) {
            return 0;
        }
        double gained = worth(vertex, length) - worth(vertex, distance[vertex]);
        distance[vertex] = length;
        heap.push(vertex, length);
        return gained;
    }

    private double spread(int[] turn, int now) {
        double gained = 0;
        while (!heap.isEmpty()) {
            double length = heap.minKey();
            int vertex = heap.pop();
            for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1] && length == distance[vertex]; arc++) {
                gained += turn[graph.neighbour[arc]] >= now
                        ? shorten(graph.neighbour[arc], length + graph.length[arc])
                        : 0;
            }
            steps += 12 + graph.degree(vertex);
        }
        return gained;
    }
}
