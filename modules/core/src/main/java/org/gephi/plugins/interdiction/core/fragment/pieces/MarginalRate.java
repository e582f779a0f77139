package org.gephi.plugins.interdiction.core.fragment.pieces;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.connectivity.GrowingPieces;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;

/** Estimates what one more unit of budget would save: the Lagrange multiplier at which a good plan is about optimal. */
final class MarginalRate {
    private MarginalRate() {}

    /** By the vertices that would cost least to put back. It is above 0. */
    static double of(PricedGraph priced, int[] removed, PieceCost cost) {
        SiteGraph graph = priced.graph;
        GrowingPieces pieces = new GrowingPieces(graph, removed);
        double[] rates = Arrays.stream(removed)
                .mapToDouble(vertex -> costOfAdding(vertex, graph, pieces, cost) / (double) priced.price[vertex])
                .filter(rate -> rate > 0)
                .sorted()
                .toArray();
        return rates.length == 0 ? 1 : rates[rates.length / 16];
    }

    private static double costOfAdding(int vertex, SiteGraph graph, GrowingPieces pieces, PieceCost cost) {
        double apart = Arrays.stream(graph.neighbour, graph.first[vertex], graph.first[vertex + 1])
                .filter(pieces::has)
                .map(pieces::rootOf)
                .distinct()
                .mapToDouble(root -> cost.of(pieces.weightAround(root)))
                .sum();
        return cost.of(pieces.weightWith(vertex)) - apart - cost.ofVertex(graph.weight[vertex]);
    }
}
