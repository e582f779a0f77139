package org.gephi.plugins.interdiction.core.connectivity;

import java.util.Arrays;

/**
 * A bound on what removals can save. Whatever stays joined in a spanning forest stays joined in the graph, and in a
 * forest several removals save no more than the sum of what each saves alone.
 */
final class SpanningForest {
    /** A vertex of a later class joins the forest as a leaf if it can. Class 0 is for those that cannot be removed. */
    static final int CLASSES = 8;

    private final SiteGraph graph;
    private final int[] order;
    private final int[] parent;
    private final boolean[] reached;
    private final double[] subtree;
    private final double[] partsCost;
    private final double[] heaviestPart;
    /** A queue for each class, as a linked list. */
    private final int[] next;

    private final int[] head = new int[CLASSES];
    private final int[] tail = new int[CLASSES];
    private int count;

    SpanningForest(SiteGraph graph) {
        this.graph = graph;
        order = new int[graph.size];
        parent = new int[graph.size];
        reached = new boolean[graph.size];
        subtree = new double[graph.size];
        partsCost = new double[graph.size];
        heaviestPart = new double[graph.size];
        next = new int[graph.size];
        Arrays.fill(head, -1);
    }

    /** Grows a forest, first from one vertex. Fills in what each vertex saves at most, and returns the pieces' cost. */
    double grow(int start, boolean[] removed, byte[] classOf, PieceCost cost, double[] mostSaved) {
        System.arraycopy(removed, 0, reached, 0, graph.size);
        double total = 0;
        for (int i = 0, root = start; i < graph.size; i++, root = root + 1 == graph.size ? 0 : root + 1) {
            if (!reached[root]) {
                growTree(root, classOf);
                total += measure(cost, mostSaved);
            }
        }
        return total;
    }

    private void growTree(int root, byte[] classOf) {
        count = 0;
        attach(root, -1, classOf);
        for (int own = 1; own < CLASSES; ) {
            int vertex = head[own];
            if (vertex < 0) {
                own++;
                continue;
            }
            head[own] = next[vertex];
            for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
                if (!reached[graph.neighbour[arc]]) {
                    attach(graph.neighbour[arc], vertex, classOf);
                    own = 1;
                }
            }
        }
    }

    /** With all that it reaches through vertices that cannot be removed. */
    private void attach(int first, int above, byte[] classOf) {
        int read = count;
        add(first, above);
        for (; read < count; read++) {
            int vertex = order[read];
            int own = classOf[vertex];
            if (own > 0) {
                next[vertex] = -1;
                if (head[own] < 0) {
                    head[own] = vertex;
                } else {
                    next[tail[own]] = vertex;
                }
                tail[own] = vertex;
                continue;
            }
            for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
                if (!reached[graph.neighbour[arc]]) {
                    add(graph.neighbour[arc], vertex);
                }
            }
        }
    }

    private void add(int vertex, int above) {
        reached[vertex] = true;
        parent[vertex] = above;
        order[count++] = vertex;
        subtree[vertex] = graph.weight[vertex];
        partsCost[vertex] = 0;
        heaviestPart[vertex] = 0;
    }

    private double measure(PieceCost cost, double[] mostSaved) {
        for (int i = count - 1; i > 0; i--) {
            double weight = subtree[order[i]];
            int above = parent[order[i]];
            subtree[above] += weight;
            partsCost[above] += cost.of(weight);
            heaviestPart[above] = weight > heaviestPart[above] ? weight : heaviestPart[above];
        }
        double whole = subtree[order[0]];
        double wholeCost = cost.of(whole);
        double total = wholeCost;
        for (int i = 0; i < count; i++) {
            int vertex = order[i];
            double rest = whole - subtree[vertex];
            double own = cost.ofVertex(graph.weight[vertex]);
            double heaviest = rest > heaviestPart[vertex] ? rest : heaviestPart[vertex];
            mostSaved[vertex] = cost.mostSaved(whole, heaviest, wholeCost - own - partsCost[vertex] - cost.of(rest));
            total -= own;
        }
        return total;
    }
}
