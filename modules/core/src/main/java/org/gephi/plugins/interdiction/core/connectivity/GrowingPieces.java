package org.gephi.plugins.interdiction.core.connectivity;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;

/** The pieces as removed vertices are put back, by union-find. The latest additions can be undone. */
public final class GrowingPieces {
    private final SiteGraph graph;
    /** -1 for a vertex that is absent. */
    private final int[] parent;

    private final int[] size;
    private final double[] weight;
    private final int[] seenAt;
    private int looks;
    private double pairs;
    private double largest;
    private double lastWeight;
    private long steps;

    /** For undoing, once a mark is set: each vertex that was added or root that was merged, and the weight before. */
    private final IntList changed = new IntList();

    private double[] weightsBefore = new double[0];
    private double markedPairs = Double.NaN;
    private double markedLargest;

    /** Starts with all but some vertices. */
    public GrowingPieces(SiteGraph graph, int[] absent) {
        this.graph = graph;
        parent = new int[graph.size];
        size = new int[graph.size];
        weight = new double[graph.size];
        seenAt = new int[graph.size];
        Arrays.fill(parent, -1);
        boolean[] isAbsent = graph.mask(absent);
        for (int vertex = 0; vertex < graph.size; vertex++) {
            if (!isAbsent[vertex]) {
                add(vertex);
            }
        }
    }

    /** Each by the product of its weights. */
    public double pairs() {
        return pairs;
    }

    public double largest() {
        return largest;
    }

    public boolean has(int vertex) {
        return parent[vertex] >= 0;
    }

    /** The same for all vertices of a piece. */
    public int rootOf(int vertex) {
        int at = vertex;
        while (parent[at] != at) {
            at = parent[at];
        }
        return at;
    }

    public double weightAround(int vertex) {
        return weight[rootOf(vertex)];
    }

    public void add(int vertex) {
        parent[vertex] = vertex;
        size[vertex] = 1;
        weight[vertex] = graph.weight[vertex];
        note(vertex, 0);
        int root = vertex;
        for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
            int other = has(graph.neighbour[arc]) ? rootOf(graph.neighbour[arc]) : root;
            if (other != root) {
                int smaller = size[other] < size[root] ? other : root;
                root = other + root - smaller;
                note(smaller, weight[root]);
                pairs += weight[root] * weight[smaller];
                parent[smaller] = root;
                size[root] += size[smaller];
                weight[root] += weight[smaller];
            }
        }
        largest = Math.max(largest, weight[root]);
        steps += 2 + graph.degree(vertex);
    }

    /** The pairs that adding a vertex would join. */
    public double pairsJoinedBy(int vertex) {
        if (++looks == Integer.MAX_VALUE) {
            Arrays.fill(seenAt, 0);
            looks = 1;
        }
        double joined = 0;
        lastWeight = graph.weight[vertex];
        for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
            int root = has(graph.neighbour[arc]) ? rootOf(graph.neighbour[arc]) : -1;
            if (root >= 0 && seenAt[root] != looks) {
                seenAt[root] = looks;
                joined += lastWeight * weight[root];
                lastWeight += weight[root];
            }
        }
        steps += 2 + graph.degree(vertex);
        return joined;
    }

    /** The weight of the piece that adding a vertex would make. */
    public double weightWith(int vertex) {
        pairsJoinedBy(vertex);
        return lastWeight;
    }

    /** Makes the present state the one to which {@link #undo} returns. */
    public void mark() {
        changed.clear();
        markedPairs = pairs;
        markedLargest = largest;
    }

    private void note(int vertex, double weightBefore) {
        if (!Double.isNaN(markedPairs)) {
            if (changed.size() == weightsBefore.length) {
                weightsBefore = Arrays.copyOf(weightsBefore, 2 * changed.size() + 16);
            }
            weightsBefore[changed.size()] = weightBefore;
            changed.add(vertex);
        }
    }

    public void undo() {
        while (!changed.isEmpty()) {
            int vertex = changed.pop();
            int root = parent[vertex];
            size[root] -= size[vertex];
            weight[root] = weightsBefore[changed.size()];
            parent[vertex] = root == vertex ? -1 : vertex;
        }
        pairs = markedPairs;
        largest = markedLargest;
    }

    /** The work so far. */
    public long steps() {
        return steps;
    }
}
