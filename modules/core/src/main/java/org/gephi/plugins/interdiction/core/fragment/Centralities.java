package org.gephi.plugins.interdiction.core.fragment;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.CountingSort;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;
import org.jspecify.annotations.Nullable;

/** The vertices of the sites, sorted as people sort them in Gephi. Ties go by the sites' numbers. Thread-safe. */
public final class Centralities {
    /** In steps: about half a second's betweenness. */
    private static final long QUICK = 100_000_000;

    private static final int LEAST_SOURCES = 4;

    private final FragmentProblem problem;
    private final SiteGraph graph;
    private volatile @Nullable Order quickBetweenness;

    /** An order of vertices, the first to be removed first. */
    public static final class Order {
        public final int[] vertices;
        /** Whether it differs from its rule by sampling, or by scores that were not always up to date. */
        public final boolean isApproximate;

        public Order(int[] vertices, boolean isApproximate) {
            this.vertices = vertices;
            this.isApproximate = isApproximate;
        }
    }

    public Centralities(FragmentProblem problem) {
        this.problem = problem;
        graph = problem.graph;
    }

    /** The vertices of the sites that can be removed. */
    public int[] candidates() {
        return IntStream.range(0, problem.sites.count())
                .filter(site -> Double.isFinite(problem.sites.price(site)))
                .map(graph::vertexOf)
                .toArray();
    }

    /** The highest score first. The sort is stable. */
    public static int[] sortedBy(int[] vertices, IntToDoubleFunction score) {
        double[] scores = Arrays.stream(vertices).mapToDouble(score).toArray();
        double[] sorted = scores.clone();
        Arrays.sort(sorted);
        int[] ranks = Arrays.stream(scores)
                .mapToInt(own -> sorted.length - 1 - Arrays.binarySearch(sorted, own))
                .toArray();
        return Arrays.stream(CountingSort.order(ranks, new int[sorted.length + 1]))
                .map(i -> vertices[i])
                .toArray();
    }

    /** A node's neighbours; for an edge, the product of its ends' degrees (Holme et al. 2002). */
    public static double degreeScore(SiteGraph graph, int vertex, IntUnaryOperator degree) {
        if (!graph.hasEdgeSites() || graph.degree(vertex) == 0) {
            return degree.applyAsInt(vertex);
        }
        int arc = graph.first[vertex];
        return (double) degree.applyAsInt(graph.neighbour[arc]) * degree.applyAsInt(graph.neighbour[arc + 1]);
    }

    public Order byDegree() {
        return new Order(sortedBy(candidates(), vertex -> degreeScore(graph, vertex, graph::degree)), false);
    }

    /** Within {@link #QUICK}, and found only once. It is unfinished if it was told to stop. */
    public Order byBetweenness(BooleanSupplier stopped) {
        Order order = quickBetweenness;
        if (order == null) {
            order = byBetweenness(graph.stepsInTimeOf(QUICK), stopped);
            if (!stopped.getAsBoolean()) {
                quickBetweenness = order;
            }
        }
        return order;
    }

    /** Whether that has been found, so that asking takes no time. */
    public boolean knowsBetweenness() {
        return quickBetweenness != null;
    }

    /** From a sample of the nodes, if all of them would take more steps than these. */
    public Order byBetweenness(long work, BooleanSupplier stopped) {
        Betweenness betweenness = new Betweenness(graph, problem.threads);
        long affordable = Math.max(LEAST_SOURCES, work / betweenness.stepsPerSource(1 + graph.steps()));
        int[] sources = IntArrays.sample(
                IntStream.range(0, graph.nodeCount).toArray(),
                (int) Math.min(graph.nodeCount, affordable),
                new SplittableRandom(problem.seed));
        double[] scores = new double[graph.size];
        betweenness.score(IntStream.range(0, graph.size).toArray(), sources, new boolean[graph.size], scores, stopped);
        return new Order(
                sortedBy(candidates(), vertex -> scores[vertex]),
                sources.length < graph.nodeCount || stopped.getAsBoolean());
    }
}
