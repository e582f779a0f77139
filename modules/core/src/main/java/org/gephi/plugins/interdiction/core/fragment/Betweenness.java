package org.gephi.plugins.interdiction.core.fragment;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;

/**
 * Shortest-path betweenness (Brandes 2001) between the nodes of a graph, for every vertex. Node weights do not count. A
 * path counts for a vertex by how far along it that lies (Geisberger, Sanders and Schultes 2008): the two directions
 * add up to one, and a sample does not overrate the neighbours of its sources.
 */
public final class Betweenness {
    /** Sums are made in so many parts, whatever the threads, so that their rounding is always the same. */
    private static final int PARTS = 4;
    /** Paths are counted up to here. A large grid has more of them than a double holds. */
    private static final double MOST_PATHS = 0x1p900;
    /** In steps: less is not worth sharing among threads. */
    private static final long HEAVY = 200_000;

    private final SiteGraph graph;
    private final int threads;
    private final boolean isUniform;
    private final Part[] parts = new Part[PARTS];

    public Betweenness(SiteGraph graph, int threads) {
        this.graph = graph;
        this.threads = threads;
        isUniform = graph.isUniform();
        Arrays.setAll(parts, any -> new Part());
    }

    /** About the steps of one source, in a piece whose search takes so many. */
    public long stepsPerSource(long steps) {
        return steps * (isUniform ? 2 : 6);
    }

    /** Sets the scores of a region, which is whole pieces, by the paths from some of its nodes. */
    public void score(int[] region, int[] sources, boolean[] removed, double[] scores, BooleanSupplier stopped) {
        ParallelFor.run((long) sources.length * region.length > HEAVY / 8 ? threads : 1, PARTS, part -> {
            for (int i = part; i < sources.length && !stopped.getAsBoolean(); i += PARTS) {
                parts[part].addPathsFrom(sources[i], removed);
            }
        });
        for (int vertex : region) {
            double sum = 0;
            for (Part part : parts) {
                sum += part.sum[vertex];
                part.sum[vertex] = 0;
            }
            // Equal scores should tie, however they were added up.
            scores[vertex] = (float) sum;
        }
    }

    private final class Part {
        final double[] sum = new double[graph.size];
        final double[] distance = DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                .limit(graph.size)
                .toArray();
        final double[] paths = new double[graph.size];
        /** What each path to a vertex is worth, with all that lies beyond it; 0 until that is known. */
        final double[] perPath = new double[graph.size];

        final int[] order = new int[graph.size];
        final MinHeap heap = new MinHeap();

        void addPathsFrom(int source, boolean[] removed) {
            distance[source] = 0;
            paths[source] = 1;
            int count = isUniform ? searchByBreadth(source, removed) : searchByLength(source, removed);
            for (int i = count - 1; i > 0; i--) {
                int vertex = order[i];
                double beyond = 0;
                for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
                    if (distance[graph.neighbour[arc]] == distance[vertex] + (isUniform ? 1 : graph.length[arc])) {
                        beyond += perPath[graph.neighbour[arc]];
                    }
                }
                double through = beyond * Math.min(paths[vertex], MOST_PATHS);
                sum[vertex] += through * distance[vertex];
                perPath[vertex] =
                        (through + (vertex < graph.nodeCount && distance[vertex] > 0 ? 1 / distance[vertex] : 0))
                                / paths[vertex];
            }
            for (int i = 0; i < count; i++) {
                distance[order[i]] = Double.POSITIVE_INFINITY;
                perPath[order[i]] = 0;
            }
        }

        private int searchByBreadth(int source, boolean[] removed) {
            order[0] = source;
            int count = 1;
            for (int read = 0; read < count; read++) {
                int vertex = order[read];
                double next = distance[vertex] + 1;
                double own = paths[vertex] < MOST_PATHS ? paths[vertex] : MOST_PATHS;
                for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
                    int head = graph.neighbour[arc];
                    if (distance[head] == next) {
                        paths[head] += own;
                    } else if (distance[head] > next && !removed[head]) {
                        distance[head] = next;
                        paths[head] = own;
                        order[count++] = head;
                    }
                }
            }
            return count;
        }

        /** While it runs, a vertex that is settled has a mark in place of its worth. */
        private int searchByLength(int source, boolean[] removed) {
            int count = 0;
            heap.push(source, 0);
            while (!heap.isEmpty()) {
                int vertex = heap.pop();
                if (perPath[vertex] < 0) {
                    continue;
                }
                perPath[vertex] = -1;
                order[count++] = vertex;
                for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
                    int head = graph.neighbour[arc];
                    double next = distance[vertex] + graph.length[arc];
                    if (distance[head] > next && !removed[head]) {
                        distance[head] = next;
                        paths[head] = 0;
                        heap.push(head, next);
                    }
                    paths[head] +=
                            distance[head] == next && perPath[head] == 0 ? Math.min(paths[vertex], MOST_PATHS) : 0;
                }
            }
            for (int i = 0; i < count; i++) {
                perPath[order[i]] = 0;
            }
            return count;
        }
    }
}
