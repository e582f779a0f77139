package org.gephi.plugins.interdiction.core.connectivity;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Which edges can be one of two that save much. Two edges are a cut exactly if the same cycles pass through both, which
 * random labels tell in one search (Pritchard and Thurimella 2011).
 */
final class EdgePairs {
    private final SiteGraph graph;
    private final Articulation search;
    private final long[] salt;
    /** By vertex: the cycles through the arc to its parent, combined by exclusive or. It is 0 for a bridge. */
    private final long[] label;
    /** By the vertex of an edge: no less than it saves as a bridge, or else with one other of its label. */
    private final double[] mostSaved;

    private final Map<Long, double[]> rangeByLabel = new HashMap<>();
    private double mostByBridge;
    private double cost;

    EdgePairs(SiteGraph graph, Articulation search) {
        this.graph = graph;
        this.search = search;
        salt = new SplittableRandom(0).longs(graph.size).toArray();
        label = new long[graph.size];
        mostSaved = new double[graph.size];
    }

    /** Of the pieces that were examined last. */
    double cost() {
        return cost;
    }

    /** No less than a plan of at most two edges saves, if this is one of them. */
    double mostSavedWith(int vertex) {
        return label[vertex] == 0 ? mostSaved[vertex] + mostByBridge : Math.max(mostSaved[vertex], mostByBridge);
    }

    void examine(boolean[] removed, PieceCost function) {
        mostByBridge = 0;
        cost = 0;
        search.forEachPiece(removed, function, size -> {
            cost += function.of(search.pieceWeight());
            labelPiece(size);
            for (int i = 0; i < size; i++) {
                cost -= function.ofVertex(graph.weight[search.members[i]]);
                rate(search.members[i], function);
            }
        });
    }

    /** An edge that is a leaf of the depth-first tree closes a cycle. */
    private void labelPiece(int size) {
        rangeByLabel.clear();
        for (int i = 0; i < size; i++) {
            label[search.members[i]] = 0;
        }
        for (int i = size - 1; i > 0; i--) {
            int vertex = search.members[i];
            int above = search.parent[vertex];
            if (vertex >= graph.nodeCount) {
                int other = graph.neighbour[graph.first[vertex]] + graph.neighbour[graph.first[vertex] + 1] - above;
                if (search.parent[other] != vertex) {
                    label[vertex] = salt[vertex];
                    label[other] ^= salt[vertex];
                }
                double below = search.subtree[vertex];
                double[] range = rangeByLabel.computeIfAbsent(label[vertex], any -> new double[] {below, below});
                range[0] = Math.min(range[0], below);
                range[1] = Math.max(range[1], below);
            }
            label[above] ^= label[vertex];
        }
    }

    /** The edges of one label lie on a path from the root, so two of them cut off the difference of their subtrees. */
    private void rate(int vertex, PieceCost function) {
        double whole = search.pieceWeight();
        double[] range =
                vertex < graph.nodeCount || vertex == search.members[0] ? null : rangeByLabel.get(label[vertex]);
        mostSaved[vertex] = 0;
        if (range != null && label[vertex] == 0) {
            mostSaved[vertex] = function.mostSaved(whole, search.heaviestPart(vertex), search.saved(vertex, function));
            mostByBridge = Math.max(mostByBridge, mostSaved[vertex]);
        } else if (range != null) {
            double part =
                    Math.min(whole / 2, Math.max(range[1] - search.subtree[vertex], search.subtree[vertex] - range[0]));
            mostSaved[vertex] = function.of(whole) - function.of(part) - function.of(whole - part);
        }
    }
}
