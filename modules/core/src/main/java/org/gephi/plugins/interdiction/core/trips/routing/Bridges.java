package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.Adjacency;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;

/** Finds the roads that nothing can bypass, by one depth-first search (Tarjan 1974). */
final class Bridges {
    private Bridges() {}

    /** The arcs whose two ends are joined in no other way than directly, whatever the direction. */
    static BitSet of(ArcGraph graph) {
        Adjacency edges = new Adjacency(graph.nodeCount, graph.tail, graph.head, arc -> true);
        int[] next = edges.first.clone();
        int[] parent = new int[graph.nodeCount];
        int[] number = new int[parent.length];
        int[] low = new int[parent.length];
        int clock = 0;
        for (int root = 0; root < parent.length; root++) {
            parent[root] = number[root] == 0 ? -1 : parent[root];
            for (int node = number[root] == 0 ? root : -1; node >= 0; ) {
                if (number[node] == 0) {
                    number[node] = ++clock;
                    low[node] = clock;
                }
                if (next[node] == edges.first[node + 1]) {
                    int child = node;
                    node = parent[child];
                    if (node >= 0) {
                        low[node] = Math.min(low[node], low[child]);
                    }
                    continue;
                }
                int other = edges.neighbour[next[node]++];
                if (number[other] == 0) {
                    parent[other] = node;
                    node = other;
                } else if (other != parent[node]) {
                    low[node] = Math.min(low[node], number[other]);
                }
            }
        }
        return IntArrays.toSet(IntStream.range(0, graph.tail.length)
                .filter(arc -> {
                    int later = number[graph.tail[arc]] > number[graph.head[arc]] ? graph.tail[arc] : graph.head[arc];
                    return low[later] == number[later];
                })
                .toArray());
    }
}
