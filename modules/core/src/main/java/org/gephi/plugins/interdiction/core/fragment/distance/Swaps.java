package org.gephi.plugins.interdiction.core.fragment.distance;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.fragment.Centralities;

/** Greedy additions and swaps, in a plan of vertices. */
final class Swaps {
    /** In steps: the first look at all vertices takes about so many, and so uses a sample of the sources if need be. */
    private static final long FIRST_LOOK = 6_000_000;
    /**
     * Each further look has so many times the sources, and keeps one in so many vertices, but at least the best few.
     */
    private static final int NARROWING = 5;

    private static final int FEWEST = 6;
    /** A large budget is filled in so many steps. */
    private static final int MOST_STEPS = 12;

    private final Distances distances;
    private final PricedGraph priced;
    private final BooleanSupplier stopped;

    Swaps(Distances distances, PricedGraph priced, BooleanSupplier stopped) {
        this.distances = distances;
        this.priced = priced;
        this.stopped = stopped;
    }

    /** With the sites that are free. */
    private int[] removedBy(int[] vertices) {
        return distances.graph.verticesOf(priced.toPlan(vertices));
    }

    /** NaN if told to stop. */
    double measure(int[] vertices) {
        return distances.measure(removedBy(vertices), stopped);
    }

    /** The vertices that would take most off the measure for their price, the best first. None if told to stop. */
    private int[] bestAdditions(int[] vertices, long left, int wanted) {
        boolean[] isIn = distances.graph.mask(vertices);
        int[] best = Arrays.stream(priced.forSale)
                .filter(vertex -> !isIn[vertex] && priced.price[vertex] <= left)
                .toArray();
        int all = distances.sources.length;
        for (double sources = Math.max(FEWEST, (double) all * FIRST_LOOK / (double) distances.passSteps);
                best.length > 0;
                sources *= NARROWING) {
            double[] losses = distances
                    .losses(removedBy(vertices), best, (int) sources, stopped)
                    .orElse(null);
            if (losses == null) {
                return new int[0];
            }
            best = Centralities.sortedBy(best, vertex -> losses[vertex] / (double) priced.price[vertex]);
            if (sources >= all) {
                break;
            }
            int kept = sources * NARROWING >= all ? 0 : best.length / (2 * NARROWING);
            best = Arrays.copyOf(best, Math.min(best.length, Math.max(kept, 4 * FEWEST + wanted)));
        }
        return Arrays.copyOf(best, Math.min(wanted, best.length));
    }

    /** Adds the best vertices while they fit the budget, and until the plan is enough. */
    int[] fill(int[] start, long budget, Predicate<int[]> isEnough) {
        int[] vertices = start;
        while (!stopped.getAsBoolean() && !isEnough.test(vertices)) {
            long left = budget - priced.priceOf(vertices);
            int atOnce = 1 + (vertices.length - start.length) / MOST_STEPS * 2;
            int[] more = priced.buyInOrder(bestAdditions(vertices, left, atOnce), left);
            if (more.length == 0) {
                break;
            }
            vertices = IntStream.concat(Arrays.stream(vertices), Arrays.stream(more))
                    .toArray();
        }
        return vertices;
    }

    /** Gives up each vertex in turn for the best that its price buys, until none helps or so many steps are taken. */
    void improve(int[] start, long budget, long work, ObjDoubleConsumer<int[]> onBetter) {
        long end = distances.steps() + work;
        int[] vertices = start;
        double measure = measure(vertices);
        for (int failed = 0; failed < vertices.length && distances.steps() < end && !stopped.getAsBoolean(); failed++) {
            int[] rest = Arrays.copyOfRange(vertices, 1, vertices.length);
            int[] other = fill(rest, budget, any -> false);
            int[] same = IntStream.concat(Arrays.stream(rest), IntStream.of(vertices[0]))
                    .toArray();
            double own = Arrays.equals(other, same) ? measure : measure(other);
            vertices = own < measure ? other : same;
            if (own < measure) {
                measure = own;
                failed = 0;
                onBetter.accept(vertices, measure);
            }
        }
    }
}
