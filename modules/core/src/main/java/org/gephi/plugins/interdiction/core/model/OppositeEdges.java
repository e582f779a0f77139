package org.gephi.plugins.interdiction.core.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;

/** Finds the pairs of directed edges that are the two directions of one road, in O(m log m). */
public final class OppositeEdges {
    private OppositeEdges() {}

    static boolean are(Topology graph, int one, int other) {
        return one >= 0
                && other >= 0
                && !graph.isUndirected(one)
                && !graph.isUndirected(other)
                && graph.tail(one) == graph.head(other)
                && graph.head(one) == graph.tail(other);
    }

    /** Among parallel edges, opposites of the same cost are paired first, and the others in order of cost. */
    public static List<int[]> find(Topology graph, IntPredicate isFree, IntToDoubleFunction cost) {
        Comparator<Integer> byEnds =
                Comparator.comparingLong(edge -> (long) Math.min(graph.tail(edge), graph.head(edge)) << Integer.SIZE
                        | Math.max(graph.tail(edge), graph.head(edge)));
        // The two directions of a street are often summed in opposite orders, and differ in their last digit.
        Comparator<Integer> byEndsAndCost = byEnds.thenComparing((a, b) -> cost.applyAsDouble(a)
                        == cost.applyAsDouble(b)
                ? 0
                : Double.compare(
                        Decimals.withoutNoise(cost.applyAsDouble(a)), Decimals.withoutNoise(cost.applyAsDouble(b))));
        List<Integer> edges = IntStream.range(0, graph.edgeCount())
                .filter(edge -> isFree.test(edge) && !graph.isUndirected(edge) && graph.tail(edge) != graph.head(edge))
                .boxed()
                .sorted(byEndsAndCost)
                .collect(Collectors.toList());
        List<int[]> pairs = new ArrayList<>();
        pair(pair(edges, byEndsAndCost, graph, pairs), byEnds, graph, pairs);
        return pairs;
    }

    /** Pairs opposites within each run of edges that compare equal, and returns the edges left over, in order. */
    private static List<Integer> pair(
            List<Integer> edges, Comparator<Integer> alike, Topology graph, List<int[]> pairs) {
        List<Integer> unpaired = new ArrayList<>();
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int edge : edges) {
            if (!waiting.isEmpty() && alike.compare(waiting.element(), edge) != 0) {
                unpaired.addAll(waiting);
                waiting.clear();
            }
            if (waiting.isEmpty() || graph.tail(waiting.element()) == graph.tail(edge)) {
                waiting.add(edge);
            } else {
                pairs.add(new int[] {waiting.remove(), edge});
            }
        }
        unpaired.addAll(waiting);
        return unpaired;
    }
}
