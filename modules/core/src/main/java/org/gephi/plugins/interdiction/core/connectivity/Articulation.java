package org.gephi.plugins.interdiction.core.connectivity;

import java.util.function.IntConsumer;

/** What removing each vertex of a piece would save, by one depth-first search (Hopcroft and Tarjan). */
public final class Articulation {
    /** The vertices of the piece that was examined last come first. */
    public final int[] members;

    private final SiteGraph graph;
    final int[] parent;
    private final int[] nextArc;
    /** When a vertex was reached. The clock runs on from search to search, so nothing needs clearing. */
    private final long[] reachedAt;

    private final long[] low;
    final double[] subtree;
    /** Of the parts below a vertex that only it holds on: their weight, their cost and the heaviest. */
    private final double[] partsWeight;

    private final double[] partsCost;
    private final double[] heaviestPart;
    private long clock;
    private int count;
    private long steps;

    public Articulation(SiteGraph graph) {
        this.graph = graph;
        members = new int[graph.size];
        parent = new int[graph.size];
        nextArc = new int[graph.size];
        reachedAt = new long[graph.size];
        low = new long[graph.size];
        subtree = new double[graph.size];
        partsWeight = new double[graph.size];
        partsCost = new double[graph.size];
        heaviestPart = new double[graph.size];
    }

    /** Examines the piece of a vertex, which counts as present even if it is removed. Returns its size. */
    public int examine(int root, boolean[] removed, PieceCost cost) {
        long start = clock;
        count = 0;
        enter(root, -1);
        for (int vertex = root; vertex >= 0; ) {
            int arc = nextArc[vertex];
            int end = graph.first[vertex + 1];
            long lowest = low[vertex];
            int child = -1;
            while (arc < end && child < 0) {
                int next = graph.neighbour[arc++];
                if (reachedAt[next] > start) {
                    lowest = Math.min(lowest, reachedAt[next]);
                } else if (!removed[next]) {
                    child = next;
                }
            }
            low[vertex] = lowest;
            nextArc[vertex] = arc;
            vertex = child >= 0 ? enter(child, vertex) : leave(vertex, cost);
        }
        return count;
    }

    private int enter(int vertex, int from) {
        members[count++] = vertex;
        parent[vertex] = from;
        nextArc[vertex] = graph.first[vertex];
        reachedAt[vertex] = ++clock;
        low[vertex] = clock;
        subtree[vertex] = graph.weight[vertex];
        partsWeight[vertex] = 0;
        partsCost[vertex] = 0;
        heaviestPart[vertex] = 0;
        steps += 4 + graph.degree(vertex);
        return vertex;
    }

    private int leave(int vertex, PieceCost cost) {
        int above = parent[vertex];
        if (above >= 0) {
            subtree[above] += subtree[vertex];
            if (low[vertex] >= reachedAt[above]) {
                partsWeight[above] += subtree[vertex];
                partsCost[above] += cost.of(subtree[vertex]);
                heaviestPart[above] = Math.max(heaviestPart[above], subtree[vertex]);
            } else if (low[vertex] < low[above]) {
                low[above] = low[vertex];
            }
        }
        return above;
    }

    /** Examines every piece, and tells of each vertex while its piece is the last that was examined. */
    public void forEachVertex(boolean[] removed, PieceCost cost, IntConsumer action) {
        forEachPiece(removed, cost, size -> {
            for (int i = 0; i < size; i++) {
                action.accept(members[i]);
            }
        });
    }

    /** Examines every piece from its lowest vertex, and tells its size. */
    void forEachPiece(boolean[] removed, PieceCost cost, IntConsumer action) {
        long start = clock;
        for (int root = 0; root < graph.size; root++) {
            if (!removed[root] && reachedAt[root] <= start) {
                action.accept(examine(root, removed, cost));
            }
        }
    }

    public double pieceWeight() {
        return subtree[members[0]];
    }

    private double rest(int vertex) {
        return vertex == members[0] ? 0 : Math.max(0, pieceWeight() - graph.weight[vertex] - partsWeight[vertex]);
    }

    public double saved(int vertex, PieceCost cost) {
        return cost.of(pieceWeight()) - cost.ofVertex(graph.weight[vertex]) - partsCost[vertex] - cost.of(rest(vertex));
    }

    /** Of the parts into which the piece falls without a vertex. */
    public double heaviestPart(int vertex) {
        return Math.max(heaviestPart[vertex], rest(vertex));
    }

    /** The work of all searches so far. */
    public long steps() {
        return steps;
    }
}
