package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.game.Evidence;

/**
 * The shortest-path tree of one origin, or a part of it that has its trips' routes, with their weights. Arrays are
 * indexed by node, and only this class writes them.
 */
public final class ShortestPathTree {
    private static final double INF = Double.POSITIVE_INFINITY;

    public final double[] distance;
    /** The arc by which a node is reached. */
    public final int[] via;
    /** The nodes that are reached, each after its parent. */
    public final int[] order;

    /** After {@link #index}, a node's subtree is the run of the order from its position to its end. */
    final int[] position;

    final int[] end;

    private final ArcGraph graph;
    OriginTrips trips = OriginTrips.NONE;
    private int size;

    ShortestPathTree(ArcGraph graph) {
        this.graph = graph;
        distance = new double[graph.nodeCount];
        via = new int[graph.nodeCount];
        order = new int[graph.nodeCount];
        position = new int[graph.nodeCount];
        end = new int[graph.nodeCount];
        Arrays.fill(distance, INF);
        Arrays.fill(via, -1);
        Arrays.fill(position, -1);
    }

    public int size() {
        return size;
    }

    /** By node: the weight of the trip that ends there. */
    public double[] weights() {
        return trips.weights;
    }

    /** The nodes at which trips end. */
    public int[] destinations() {
        return trips.ends;
    }

    /** For an indexed tree: the positions of the nodes that it reaches by an arc of a site, in ascending order. */
    public void listPositions(int site, IntList positions) {
        positions.clear();
        for (int i = graph.firstOfSite[site]; i < graph.firstOfSite[site + 1]; i++) {
            int arc = graph.arcsOfSite[i];
            if (via[graph.head[arc]] == arc) {
                positions.add(position[graph.head[arc]]);
            }
        }
        positions.sort();
    }

    /** For an indexed tree: the position after a node's subtree. */
    public int end(int node) {
        return end[node];
    }

    /** For an indexed tree: how far along its preorder a node is, from 0 to below 1. */
    public double shareOfOrder(int node) {
        return (double) position[node] / size;
    }

    /** Checks arc by arc that it has the shortest paths. */
    public void check(double[] length) {
        for (int arc = 0; arc < length.length; arc++) {
            double reached = distance[graph.tail[arc]] + length[arc];
            int head = graph.head[arc];
            Evidence.require(
                    via[head] == arc ? distance[head] == reached : distance[head] <= reached, "a trip has a shortcut");
        }
    }

    /** Dijkstra's algorithm, in O(m log n). */
    void grow(int root, double[] length, MinHeap heap) {
        Arrays.fill(distance, INF);
        Arrays.fill(via, -1);
        Arrays.fill(position, -1);
        distance[root] = 0;
        size = 0;
        heap.push(root, 0);
        settle(length, heap);
    }

    /** Leaves nothing but a root, in time for the nodes that it had. */
    void restart(int root) {
        for (int at = 0; at < size; at++) {
            distance[order[at]] = INF;
            via[order[at]] = -1;
            position[order[at]] = -1;
        }
        order[0] = root;
        distance[root] = 0;
        size = 1;
    }

    boolean has(int node) {
        return distance[node] < INF;
    }

    /** Adds the head of an arc whose tail it has. */
    void attach(int arc, double[] length) {
        int node = graph.head[arc];
        distance[node] = distance[graph.tail[arc]] + length[arc];
        via[node] = arc;
        order[size++] = node;
    }

    /** Becomes an indexed tree's successor under longer arcs. Only the subtrees below those are searched again. */
    void repair(ShortestPathTree before, Lengths lengths, MinHeap heap) {
        trips = before.trips;
        Arrays.fill(position, -1);
        System.arraycopy(before.distance, 0, distance, 0, distance.length);
        System.arraycopy(before.via, 0, via, 0, via.length);
        for (int i = 0; i < lengths.raised.size(); i++) {
            int node = graph.head[lengths.raised.get(i)];
            if (via[node] == lengths.raised.get(i) && distance[node] < INF) {
                for (int at = before.position[node]; at < before.end[node]; at++) {
                    distance[before.order[at]] = INF;
                }
            }
        }
        size = 0;
        int loose = before.size;
        for (int at = 0; at < before.size; at++) {
            int node = before.order[at];
            order[distance[node] < INF ? size++ : --loose] = node;
        }
        double[] length = lengths.byArc;
        for (int at = loose; at < before.size; at++) {
            via[order[at]] = cheapestArcTo(order[at], length);
        }
        for (int at = loose; at < before.size; at++) {
            int arc = via[order[at]];
            if (arc >= 0) {
                distance[order[at]] = distance[graph.tail[arc]] + length[arc];
                heap.push(order[at], distance[order[at]]);
            }
        }
        settle(length, heap);
    }

    private int cheapestArcTo(int node, double[] length) {
        double least = INF;
        int best = -1;
        for (int i = graph.firstIn[node]; i < graph.firstIn[node + 1]; i++) {
            int arc = graph.arcsIn[i];
            double candidate = distance[graph.tail[arc]] + length[arc];
            if (candidate < least) {
                least = candidate;
                best = arc;
            }
        }
        return best;
    }

    private void settle(double[] length, MinHeap heap) {
        while (!heap.isEmpty()) {
            double key = heap.minKey();
            int node = heap.pop();
            if (key == distance[node]) {
                order[size++] = node;
                for (int arc = graph.firstOut[node], last = graph.firstOut[node + 1]; arc < last; arc++) {
                    int next = graph.head[arc];
                    if (key + length[arc] < distance[next]) {
                        distance[next] = key + length[arc];
                        via[next] = arc;
                        heap.push(next, distance[next]);
                    }
                }
            }
        }
    }

    /** Among equally cheap ways into a node, takes another tree's, so that a tie does not look like a detour. */
    void follow(ShortestPathTree usual, double[] length) {
        for (int at = 1; at < size; at++) {
            int node = order[at];
            int arc = usual.via[node];
            double before = distance[graph.tail[arc]];
            via[node] = before < distance[node] && before + length[arc] == distance[node] ? arc : via[node];
        }
    }

    /** Puts the order into preorder. */
    void index() {
        for (int at = 0; at < size; at++) {
            end[order[at]] = 1;
        }
        for (int at = size - 1; at > 0; at--) {
            end[graph.tail[via[order[at]]]] += end[order[at]];
        }
        position[order[0]] = 0;
        end[order[0]] = 1;
        // A node's end holds the size of its subtree until it is placed, and then moves on as its children are.
        for (int at = 1; at < size; at++) {
            int node = order[at];
            int parent = graph.tail[via[node]];
            position[node] = end[parent];
            end[parent] += end[node];
            end[node] = position[node] + 1;
        }
        for (int node : Arrays.copyOf(order, size)) {
            order[position[node]] = node;
        }
    }
}
