package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.game.Evidence;

/**
 * Lower bounds on all distances, by the triangle inequality with a few far nodes (Goldberg and Harrelson 2005). They
 * hold under every plan. Lengths are rounded down to whole numbers, so that no rounding can make a bound too high.
 */
final class Landmarks {
    private static final int COUNT = 16;
    private static final int WIDTH = 2 * COUNT;

    /** Longer distances count as this, which only weakens the bounds. */
    private static final int FARTHEST = 1 << 30;

    private final ArcGraph graph;
    private final MinHeap heap = new MinHeap();

    /** For each node a row: its distances from the landmarks, and minus those to them. */
    private final int[] table;

    private final double unit;

    /** The landmarks are in the largest part of the graph that one of the starts reaches. */
    Landmarks(ArcGraph graph, int[] starts) {
        this.graph = graph;
        double[] nearest = Arrays.stream(starts)
                .mapToObj(start -> distances(start, graph.plain, true))
                .max(Comparator.comparingLong(
                        own -> Arrays.stream(own).filter(Double::isFinite).count()))
                .orElseThrow();
        unit = Math.scalb(8.0 / FARTHEST, Math.getExponent(Math.max(Float.MIN_NORMAL, nearest[farthest(nearest)])));
        double[] rounded = Arrays.stream(graph.plain)
                .map(length -> Math.floor(length / unit))
                .toArray();
        table = new int[Math.multiplyExact(graph.nodeCount, WIDTH)];
        for (int i = 0; i < COUNT; i++) {
            int landmark = farthest(nearest);
            double[] from = distances(landmark, rounded, true);
            double[] to = distances(landmark, rounded, false);
            for (int node = 0; node < graph.nodeCount; node++) {
                table[node * WIDTH + i] = (int) Math.min(FARTHEST, from[node]);
                table[node * WIDTH + COUNT + i] = -(int) Math.min(FARTHEST, to[node]);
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

    private double[] distances(int start, double[] length, boolean forwards) {
        int[] first = forwards ? graph.firstOut : graph.firstIn;
        int[] far = forwards ? graph.head : graph.tail;
        double[] distance = new double[graph.nodeCount];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[start] = 0;
        heap.push(start, 0);
        while (!heap.isEmpty()) {
            double key = heap.minKey();
            int node = heap.pop();
            for (int i = first[node]; key == distance[node] && i < first[node + 1]; i++) {
                int arc = forwards ? i : graph.arcsIn[i];
                if (key + length[arc] < distance[far[arc]]) {
                    distance[far[arc]] = key + length[arc];
                    heap.push(far[arc], key + length[arc]);
                }
            }
        }
        return distance;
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
}
