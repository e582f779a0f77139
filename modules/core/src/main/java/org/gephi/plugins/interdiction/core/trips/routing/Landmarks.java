package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;
import org.gephi.plugins.interdiction.core.game.Evidence;

/**
 * Lower bounds on all distances, by the triangle inequality with a few far nodes (Goldberg and Harrelson 2005). They
 * hold under every plan. Lengths are rounded down to whole numbers, so that no rounding can make a bound too high.
 */
final class Landmarks {
    private static final int COUNT = 16;
    private static final int WIDTH = 2 * COUNT;
    private static final int ACTIVE = 8;

    /** Longer distances count as this, which only weakens the bounds. */
    private static final int FARTHEST = Character.MAX_VALUE;

    private final ArcGraph graph;

    /**
     * For each node a row: its distances from the landmarks, and those to them counted down from the farthest. In 16
     * bits, since a search mostly waits for this memory.
     */
    private final char[] table;

    private final double unit;

    /** The landmarks are in the largest part of the graph that one of the starts reaches. */
    Landmarks(ArcGraph graph, int[] starts, int threads) {
        this.graph = graph;
        double[] nearest = Arrays.stream(starts)
                .mapToObj(start -> graph.distancesFrom(start, graph.plain))
                .max(Comparator.comparingLong(
                        own -> Arrays.stream(own).filter(Double::isFinite).count()))
                .orElseThrow();
        double[] fromEdge = graph.distancesFrom(farthest(nearest), graph.plain);
        double diameter = Math.max(nearest[farthest(nearest)], fromEdge[farthest(fromEdge)]);
        // A power of two rounds nothing itself.
        unit = Math.scalb(2.0, Math.getExponent(Math.max(Float.MIN_NORMAL, diameter / FARTHEST)));
        double[] rounded = Arrays.stream(graph.plain)
                .map(length -> Math.floor(length / unit))
                .toArray();
        table = new char[Math.multiplyExact(graph.nodeCount, WIDTH)];
        for (int i = 0; i < COUNT; i++) {
            int landmark = farthest(nearest);
            double[][] both = new double[2][];
            ParallelFor.run(
                    threads,
                    2,
                    way -> both[way] =
                            way == 0 ? graph.distancesFrom(landmark, rounded) : graph.distancesTo(landmark, rounded));
            double[] from = both[0];
            double[] to = both[1];
            for (int node = 0; node < graph.nodeCount; node++) {
                table[node * WIDTH + i] = (char) Math.min(FARTHEST, from[node]);
                table[node * WIDTH + COUNT + i] = (char) (FARTHEST - Math.min(FARTHEST, to[node]));
                double apart = Math.min(from[node], to[node]) * unit;
                nearest[node] =
                        Double.isFinite(nearest[node]) && (i == 0 || apart < nearest[node]) ? apart : nearest[node];
            }
        }
        check();
    }

    private static int farthest(double[] distance) {
        return IntStream.range(0, distance.length)
                .filter(node -> Double.isFinite(distance[node]))
                .reduce((best, node) -> distance[node] > distance[best] ? node : best)
                .orElseThrow();
    }

    /** If the bounds hold for every arc, they hold for every route. */
    private void check() {
        for (int arc = 0; arc < graph.plain.length; arc++) {
            Evidence.require(
                    atLeast(graph.tail[arc], graph.head[arc]) <= graph.plain[arc], "a landmark's bound is too high");
        }
    }

    double atLeast(int from, int to) {
        int most = 0;
        for (int i = 0; i < WIDTH; i++) {
            most = Math.max(most, table[to * WIDTH + i] - table[from * WIDTH + i]);
        }
        return most * unit;
    }

    /** The bounds towards one node, from the few entries of the table that are best at the start. */
    Towards towards(int start, int goal) {
        MinHeap bestFirst = new MinHeap();
        for (int i = 0; i < WIDTH; i++) {
            bestFirst.push(i, table[start * WIDTH + i] - table[goal * WIDTH + i]);
        }
        return new Towards(IntStream.generate(bestFirst::pop).limit(ACTIVE).toArray(), goal);
    }

    final class Towards {
        private final int[] columns;
        private final int[] atGoal;

        private Towards(int[] columns, int goal) {
            this.columns = columns;
            atGoal = Arrays.stream(columns).map(i -> table[goal * WIDTH + i]).toArray();
        }

        double from(int node) {
            int most = 0;
            for (int i = 0; i < ACTIVE; i++) {
                most = Math.max(most, atGoal[i] - table[node * WIDTH + columns[i]]);
            }
            return most * unit;
        }
    }
}
