package org.gephi.plugins.interdiction.core.network;

/** The passable edges that leave (or enter) each node, in compressed sparse rows. */
public final class Arcs {
    private final int[] first;
    private final int[] edge;
    private final int[] neighbour;

    Arcs(Network network, boolean reversed) {
        first = new int[network.nodeCount() + 1];
        for (int e = 0; e < network.edgeCount(); e++) {
            if (network.isPassable(e)) {
                first[reversed ? network.head(e) : network.tail(e)]++;
                first[reversed ? network.tail(e) : network.head(e)] += network.isUndirected(e) ? 1 : 0;
            }
        }
        for (int node = 0; node < network.nodeCount(); node++) {
            first[node + 1] += first[node];
        }
        edge = new int[first[network.nodeCount()]];
        neighbour = new int[edge.length];
        for (int e = network.edgeCount() - 1; e >= 0; e--) {
            if (network.isPassable(e)) {
                int from = reversed ? network.head(e) : network.tail(e);
                put(from, e, network.opposite(e, from));
                if (network.isUndirected(e)) {
                    put(network.opposite(e, from), e, from);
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
