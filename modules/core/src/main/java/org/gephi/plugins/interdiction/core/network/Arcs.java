package org.gephi.plugins.interdiction.core.network;

import org.gephi.plugins.interdiction.core.algorithms.CountingSort;

/** The passable edges that leave (or enter) each node, in compressed sparse rows. */
public final class Arcs {
    private final int[] first;
    private final int[] edge;
    private final int[] neighbour;

    Arcs(Network network, boolean reversed) {
        // Arc 2e runs along edge e, and 2e + 1 against it. One that does not exist is sorted past the last node.
        int none = network.nodeCount();
        int[] tails = new int[2 * network.edgeCount()];
        for (int e = 0; e < network.edgeCount(); e++) {
            boolean passable = network.isPassable(e);
            tails[2 * e] = passable && (!reversed || network.isUndirected(e)) ? network.tail(e) : none;
            tails[2 * e + 1] = passable && (reversed || network.isUndirected(e)) ? network.head(e) : none;
        }
        first = new int[none + 2];
        int[] arcs = CountingSort.order(tails, first);
        edge = new int[first[none]];
        neighbour = new int[edge.length];
        for (int arc = 0; arc < edge.length; arc++) {
            edge[arc] = arcs[arc] / 2;
            neighbour[arc] = network.opposite(edge[arc], tails[arcs[arc]]);
        }
    }

    public int nodeCount() {
        return first.length - 2;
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
