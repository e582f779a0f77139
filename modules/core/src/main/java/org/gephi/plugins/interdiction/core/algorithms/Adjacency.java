package org.gephi.plugins.interdiction.core.algorithms;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** The edges at each node, in compressed sparse rows. The arrays are open for the sake of inner loops. */
public final class Adjacency {
    /** The entries of node n run from first[n] to first[n + 1]. */
    public final int[] first;

    /** By entry: the edge, and the node at its other end. */
    public final int[] edge;

    public final int[] neighbour;

    /** Lists each edge at its tail, and those that run both ways at their heads too. Loops are left out. */
    public Adjacency(int nodeCount, int[] tail, int[] head, IntPredicate bothWays) {
        int[] keys = new int[2 * tail.length];
        for (int own = 0; own < tail.length; own++) {
            boolean loop = tail[own] == head[own];
            keys[2 * own] = loop ? nodeCount : tail[own];
            keys[2 * own + 1] = loop || !bothWays.test(own) ? nodeCount : head[own];
        }
        first = new int[nodeCount + 2];
        int[] order = CountingSort.order(keys, first);
        edge = new int[first[nodeCount]];
        neighbour = new int[edge.length];
        for (int entry = 0; entry < edge.length; entry++) {
            edge[entry] = order[entry] / 2;
            neighbour[entry] = order[entry] % 2 == 0 ? head[edge[entry]] : tail[edge[entry]];
        }
    }

    public int nodeCount() {
        return first.length - 2;
    }

    public int degree(int node) {
        return first[node + 1] - first[node];
    }

    /** Breadth-first search, in O(n + m). A node that is not passable is reached, but is left only if it is a start. */
    public BitSet reach(BitSet starts, IntPredicate usableEdge, IntPredicate passableNode) {
        BitSet reached = (BitSet) starts.clone();
        IntList queue = new IntList();
        starts.stream().forEach(queue::add);
        for (int read = 0; read < queue.size(); read++) {
            int node = queue.get(read);
            for (int entry = first[node]; entry < first[node + 1]; entry++) {
                if (!reached.get(neighbour[entry]) && usableEdge.test(edge[entry])) {
                    reached.set(neighbour[entry]);
                    if (passableNode.test(neighbour[entry])) {
                        queue.add(neighbour[entry]);
                    }
                }
            }
        }
        return reached;
    }
}
