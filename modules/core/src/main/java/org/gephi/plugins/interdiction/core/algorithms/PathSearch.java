package org.gephi.plugins.interdiction.core.algorithms;

import java.util.Arrays;

/**
 * The labels of Dijkstra's search in a residual graph, for a caller that scans the arcs itself. A search takes time
 * only for the nodes that it reaches. Those at equal distance come breadth first.
 */
public final class PathSearch {
    /** In order. */
    public final IntList settled = new IntList();

    private final ResidualGraph network;
    private final double[] distance;
    private final int[] wayTo;
    private final IntList reached = new IntList();
    /** The nodes that are as near as the last one. */
    private final IntList tied = new IntList();

    private final MinHeap heap = new MinHeap();
    private int tiedRead;
    private double radius;

    public PathSearch(ResidualGraph network) {
        this.network = network;
        distance = new double[network.nodeCount];
        wayTo = new int[network.nodeCount];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
    }

    public void startAt(int node) {
        while (!reached.isEmpty()) {
            distance[reached.pop()] = Double.POSITIVE_INFINITY;
        }
        settled.clear();
        heap.clear();
        tied.clear();
        tiedRead = 0;
        radius = 0;
        distance[node] = 0;
        reached.add(node);
        tied.add(node);
    }

    /** Settles the nearest node that is left; -1 if there is none. */
    public int next() {
        while (tiedRead == tied.size() && !heap.isEmpty()) {
            radius = heap.minKey();
            int node = heap.pop();
            if (distance[node] == radius) {
                tied.add(node);
            }
        }
        if (tiedRead == tied.size()) {
            return -1;
        }
        settled.add(tied.get(tiedRead));
        return tied.get(tiedRead++);
    }

    /** For an entry of {@link ResidualGraph#residualArcs} at the last node. A length below 0 counts as 0. */
    public void relax(int entry, double length) {
        int node = network.ends[entry];
        double own = length > 0 ? radius + length : radius;
        if (own < distance[node]) {
            reached.add(node);
            distance[node] = own;
            wayTo[node] = network.residualArcs[entry];
            if (own == radius) {
                tied.add(node);
            } else {
                heap.push(node, own);
            }
        }
    }

    public double distance(int node) {
        return distance[node];
    }

    /** The residual arc by which a node was reached. */
    public int wayTo(int node) {
        return wayTo[node];
    }

    public int previous(int node) {
        return network.from(wayTo[node]);
    }
}
