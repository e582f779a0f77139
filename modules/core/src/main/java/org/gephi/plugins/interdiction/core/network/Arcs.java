package org.gephi.plugins.interdiction.core.network;

import org.gephi.plugins.interdiction.core.model.Problem;

/** The passable edges that leave (or enter) each node, as one run of an array per node. */
public final class Arcs {
    private final int[] first;
    private final int[] edge;
    private final int[] neighbour;

    Arcs(Problem problem, boolean reversed) {
        first = new int[problem.nodeCount() + 1];
        for (int e = 0; e < problem.edgeCount(); e++) {
            if (problem.isPassable(e)) {
                first[reversed ? problem.head(e) : problem.tail(e)]++;
                first[reversed ? problem.tail(e) : problem.head(e)] += problem.isUndirected(e) ? 1 : 0;
            }
        }
        for (int node = 0; node < problem.nodeCount(); node++) {
            first[node + 1] += first[node];
        }
        edge = new int[first[problem.nodeCount()]];
        neighbour = new int[edge.length];
        for (int e = problem.edgeCount() - 1; e >= 0; e--) {
            if (problem.isPassable(e)) {
                int from = reversed ? problem.head(e) : problem.tail(e);
                put(from, e, problem.opposite(e, from));
                if (problem.isUndirected(e)) {
                    put(problem.opposite(e, from), e, from);
                }
            }
        }
    }

    private void put(int from, int e, int to) {
        int arc = --first[from];
        edge[arc] = e;
        neighbour[arc] = to;
    }

    public int nodeCount() {
        return first.length - 1;
    }

    public int start(int node) {
        return first[node];
    }

    public int end(int node) {
        return first[node + 1];
    }

    public int edge(int arc) {
        return edge[arc];
    }

    public int neighbour(int arc) {
        return neighbour[arc];
    }
}
