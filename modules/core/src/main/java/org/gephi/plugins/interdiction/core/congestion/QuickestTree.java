package org.gephi.plugins.interdiction.core.congestion;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.Adjacency;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;

/**
 * The quickest routes from one origin at a time. Times change little between two visits to an origin, so the nodes are
 * swept in their last order of time, and Dijkstra's search mends only what that gets wrong. Not thread-safe.
 */
final class QuickestTree {
    private static final double INF = Double.POSITIVE_INFINITY;
    /** An order is sorted by insertion if at most one node in so many was out of place. */
    private static final int FEW_MOVED = 4;

    /** By node: its time, and the last link of its route or -1. */
    final double[] time;

    final int[] last;

    private final Links links;
    private final MinHeap heap = new MinHeap();

    QuickestTree(Links links) {
        this.links = links;
        time = new double[links.nodeCount];
        last = new int[links.nodeCount];
    }

    /** From scratch. */
    void search(int root, double[] linkTime) {
        Arrays.fill(time, INF);
        relax(-1, root, 0);
        mend(linkTime);
    }

    /** The order has every node, and is brought up to date. */
    void grow(int root, double[] linkTime, int[] order) {
        Arrays.fill(time, INF);
        int[] tail = links.tail;
        int[] firstIn = links.firstIn;
        time[root] = 0;
        for (int node : order) {
            double least = time[node];
            int best = -1;
            for (int link = firstIn[node]; link < firstIn[node + 1]; link++) {
                double own = time[tail[link]] + linkTime[link];
                best = own < least ? link : best;
                least = own < least ? own : least;
            }
            time[node] = least;
            last[node] = best;
        }
        int[] head = links.head;
        for (int link = 0; link < tail.length; link++) {
            relax(link, head[link], time[tail[link]] + linkTime[link]);
        }
        if (!heap.isEmpty()) {
            sort(order, mend(linkTime));
        }
    }

    private void relax(int link, int node, double own) {
        if (own < time[node]) {
            time[node] = own;
            last[node] = link;
            heap.push(node, own);
        }
    }

    /** Returns how many nodes it has moved. */
    private int mend(double[] linkTime) {
        Adjacency outgoing = links.outgoing;
        int moved = 0;
        while (!heap.isEmpty()) {
            double key = heap.minKey();
            int node = heap.pop();
            if (key == time[node]) {
                moved++;
                for (int i = outgoing.first[node]; i < outgoing.first[node + 1]; i++) {
                    relax(outgoing.edge[i], outgoing.neighbour[i], key + linkTime[outgoing.edge[i]]);
                }
            }
        }
        return moved;
    }

    private void sort(int[] order, int moved) {
        if (moved > order.length / FEW_MOVED) {
            for (int node : order) {
                heap.push(node, Math.min(time[node], Double.MAX_VALUE));
            }
            Arrays.setAll(order, any -> heap.pop());
        }
        for (int i = 1; i < order.length; i++) {
            int node = order[i];
            int at = i;
            for (; at > 0 && comesAfter(order[at - 1], node); at--) {
                order[at] = order[at - 1];
            }
            order[at] = node;
        }
    }

    /** Links that take no time make ties. */
    private boolean comesAfter(int node, int other) {
        return time[node] > time[other]
                || (time[node] == time[other] && last[node] >= 0 && links.tail[last[node]] == other);
    }
}
