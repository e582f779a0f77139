package org.gephi.plugins.interdiction.core.fragment.pieces;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.connectivity.Articulation;
import org.gephi.plugins.interdiction.core.connectivity.GrowingPieces;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;
import org.gephi.plugins.interdiction.core.fragment.RecomputedOrders;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/** Plans that are built one vertex at a time. */
final class Greedy {
    /** Of the vertices that are still out, this share is put back before all are scored again. */
    private static final int BATCH = 16;
    /** A vertex whose score has grown by more than this factor within a batch waits for the next. */
    private static final double STALE = 1.3;

    private final PricedGraph priced;
    private final SiteGraph graph;

    Greedy(PricedGraph priced) {
        this.priced = priced;
        graph = priced.graph;
    }

    /** All that is for sale, by the degree that is left for its price. */
    int[] byDegree() {
        return new RecomputedOrders(graph, priced.forSale).byDegree(vertex -> (double) priced.price[vertex]).vertices;
    }

    /** Removes whatever parts most pairs for its price, while the budget lasts. Each step searches the whole graph. */
    int[] remove(long budget, BooleanSupplier stopped) {
        Articulation articulation = new Articulation(graph);
        PieceCost pairs = PieceCost.pairs(0);
        boolean[] removed = new boolean[graph.size];
        double[] saved = new double[graph.size];
        IntList plan = new IntList();
        for (long left = budget; left > 0 && !stopped.getAsBoolean(); ) {
            articulation.forEachVertex(removed, pairs, vertex -> saved[vertex] = articulation.saved(vertex, pairs));
            int best = -1;
            double highest = -1;
            for (int vertex : priced.forSale) {
                double score =
                        saved[vertex] * (1 + Tolerances.TINY * graph.degree(vertex)) / (double) priced.price[vertex];
                if (!removed[vertex] && priced.price[vertex] <= left && score > highest) {
                    best = vertex;
                    highest = score;
                }
            }
            if (best < 0) {
                break;
            }
            plan.add(best);
            removed[best] = true;
            left -= priced.price[best];
        }
        return plan.toArray();
    }

    /**
     * Puts back those of the removed vertices that join fewest pairs for their price: until the rest is within the
     * budget, or for a target, as many as it allows. Returns the rest, which may be over the budget if it was told to
     * stop.
     */
    int[] reinsert(int[] removed, Incumbent goal, long budget, SplittableRandom random, BooleanSupplier stopped) {
        GrowingPieces pieces = new GrowingPieces(graph, removed);
        double spent = priced.roughPriceOf(removed);
        double[] noise = new double[graph.size];
        Arrays.stream(removed)
                .forEach(vertex -> noise[vertex] = (1 + random.nextDouble() / 8) / (double) priced.price[vertex]);
        IntToDoubleFunction score =
                vertex -> noise[vertex] * (pieces.pairsJoinedBy(vertex) + Tolerances.TINY * graph.degree(vertex));
        int[] out = removed;
        MinHeap cheapest = new MinHeap();
        while (out.length > 0 && (goal.minimisesPrice || spent > (double) budget) && !stopped.getAsBoolean()) {
            cheapest.clear();
            Arrays.stream(out).forEach(vertex -> cheapest.push(vertex, score.applyAsDouble(vertex)));
            for (int i = 0; i <= out.length / BATCH && (goal.minimisesPrice || spent > (double) budget); i++) {
                double old = cheapest.minKey();
                int vertex = cheapest.pop();
                if (score.applyAsDouble(vertex) <= old * STALE && allows(goal, pieces, vertex)) {
                    pieces.add(vertex);
                    spent -= (double) priced.price[vertex];
                }
            }
            out = Arrays.stream(out)
                    .filter(vertex -> !pieces.has(vertex) && allows(goal, pieces, vertex))
                    .toArray();
        }
        return Arrays.stream(removed).filter(vertex -> !pieces.has(vertex)).toArray();
    }

    private static boolean allows(Incumbent goal, GrowingPieces pieces, int vertex) {
        return !goal.minimisesPrice || goal.measure.with(pieces, vertex) <= goal.highest();
    }
}
