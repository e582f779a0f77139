package org.gephi.plugins.interdiction.core.fragment.pieces;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;

/**
 * The move that gives up a whole border. Joining two parts frees every removed vertex between them, which no move of
 * one vertex can see.
 */
final class Merging {
    private final Partition partition;
    private final PricedGraph priced;
    private final SiteGraph graph;
    private final boolean[] isSeen;
    private final IntList seen = new IntList();

    /** The vertices that lie between two parts, and what putting them back would gain once those are one. */
    private static final class Border {
        final IntList vertices = new IntList();
        double gain;
    }

    Merging(Partition partition, PricedGraph priced) {
        this.partition = partition;
        this.priced = priced;
        graph = priced.graph;
        isSeen = new boolean[graph.size + 1];
    }

    /**
     * Gives up the borders that gain most at this rate, until so much of the price is saved. It looks at every border.
     */
    void run(double rate, double enough) {
        Map<Long, Border> borders = new LinkedHashMap<>();
        for (int vertex : partition.removedList.toArray()) {
            addToBorder(vertex, rate, borders);
        }
        double aim = partition.spent - enough;
        Set<Integer> merged = new HashSet<>();
        borders.entrySet().stream()
                .filter(border ->
                        border.getValue().gain > 0 && border.getValue().vertices.size() > 1)
                .sorted(Comparator.comparingDouble(border -> -border.getValue().gain))
                .forEachOrdered(border -> {
                    int one = (int) (border.getKey() >> Integer.SIZE);
                    int other = border.getKey().intValue();
                    if (partition.spent > aim && !merged.contains(one) && !merged.contains(other)) {
                        merged.addAll(List.of(one, other));
                        Arrays.stream(border.getValue().vertices.toArray()).forEach(partition::insert);
                    }
                });
    }

    /** To that of its two heaviest parts. Any others would join too, and count against it. */
    private void addToBorder(int vertex, double rate, Map<Long, Border> borders) {
        double[] weight = partition.weight;
        PieceCost cost = partition.costFunction;
        int first = -1;
        int second = -1;
        double total = graph.weight[vertex];
        double apart = cost.ofVertex(total);
        for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
            int own = partition.part[graph.neighbour[arc]];
            if (own >= 0 && !isSeen[own]) {
                isSeen[own] = true;
                seen.add(own);
                total += weight[own];
                apart += cost.of(weight[own]);
                boolean isFirst = first < 0 || weight[own] > weight[first];
                second = isFirst ? first : second < 0 || weight[own] > weight[second] ? own : second;
                first = isFirst ? own : first;
            }
        }
        while (!seen.isEmpty()) {
            isSeen[seen.pop()] = false;
        }
        partition.steps += 8 + graph.degree(vertex);
        if (second >= 0) {
            double joining = cost.of(weight[first] + weight[second]) - cost.of(weight[first]) - cost.of(weight[second]);
            double gain = rate * (double) priced.price[vertex] - (cost.of(total) - apart - joining);
            if (gain > 0) {
                Border border = borders.computeIfAbsent(
                        (long) Math.min(first, second) << Integer.SIZE | Math.max(first, second), any -> new Border());
                border.gain += gain - (border.vertices.isEmpty() ? joining : 0);
                border.vertices.add(vertex);
            }
        }
    }
}
