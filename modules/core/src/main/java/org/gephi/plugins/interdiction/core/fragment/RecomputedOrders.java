package org.gephi.plugins.interdiction.core.fragment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;

/** The orders that remove the most central vertex of what is left, again and again. */
public final class RecomputedOrders {
    /**
     * For each vertex, before scores that are slightly out of date are let pass. Only the edges of a huge hub need it.
     */
    private static final int MOST_UPDATES = 16;

    private static final double SLIGHTLY = 0.01;
    /** A piece's scores are sampled from no fewer nodes; if that is too slow, several vertices go at once. */
    private static final int LEAST_SOURCES = 16;

    private static final int MOST_AT_ONCE_SHARE = 12;

    private final SiteGraph graph;
    private final int[] candidates;

    /** Only the candidates are removed. */
    public RecomputedOrders(SiteGraph graph, int[] candidates) {
        this.graph = graph;
        this.candidates = candidates;
    }

    /** Degrees only fall, so a vertex is scored again only when it comes to the top. Each is divided by its price. */
    public Centralities.Order byDegree(IntToDoubleFunction price) {
        int[] degree = IntStream.range(0, graph.size).map(graph::degree).toArray();
        IntToDoubleFunction key = vertex ->
                (vertex / (graph.size + 1.0) - 1 - Centralities.degreeScore(graph, vertex, own -> degree[own]))
                        / price.applyAsDouble(vertex);
        MinHeap heap = new MinHeap();
        Arrays.stream(candidates).forEach(vertex -> heap.push(vertex, key.applyAsDouble(vertex)));
        IntList order = new IntList();
        long updatesLeft = MOST_UPDATES * (graph.steps() + Short.MAX_VALUE);
        while (!heap.isEmpty()) {
            double old = heap.minKey();
            int vertex = heap.pop();
            double now = key.applyAsDouble(vertex);
            if (now > old * (updatesLeft > 0 ? 1 : 1 - SLIGHTLY)) {
                heap.push(vertex, now);
                updatesLeft--;
                continue;
            }
            order.add(vertex);
            for (int arc = graph.first[vertex]; arc < graph.first[vertex + 1]; arc++) {
                degree[graph.neighbour[arc]]--;
            }
        }
        return new Centralities.Order(order.toArray(), updatesLeft <= 0);
    }

    /** The fewest steps in which {@link #byBetweenness} can take a network apart. */
    public long leastWork() {
        return 2L * MOST_AT_ONCE_SHARE * LEAST_SOURCES * graph.steps();
    }

    /**
     * Only the piece that has lost a vertex is scored again. It is exact if that takes no more than about so many steps
     * in all. It ends after so many vertices, or when told to stop, with the rest by their last scores.
     */
    public Centralities.Order byBetweenness(int count, long work, long seed, int threads, BooleanSupplier stopped) {
        return new ByBetweenness(work, seed, threads, stopped).run(count);
    }

    private final class ByBetweenness {
        final Betweenness betweenness;
        final SplittableRandom random;
        final BooleanSupplier stopped;
        final boolean[] removed = new boolean[graph.size];
        final boolean[] isCandidate = graph.mask(candidates);
        final double[] scores = new double[graph.size];
        /** The pieces, each by its best vertex. */
        final PriorityQueue<int[]> pieces = new PriorityQueue<>(
                Comparator.<int[]>comparingDouble(piece -> -scores[piece[0]]).thenComparingInt(piece -> piece[0]));

        final IntList order = new IntList();
        final int[] seenAt = new int[graph.size];
        final long work;
        int looks;
        long spent;
        int wanted;
        boolean isApproximate;

        ByBetweenness(long work, long seed, int threads, BooleanSupplier stopped) {
            this.work = work;
            this.stopped = stopped;
            betweenness = new Betweenness(graph, threads);
            random = new SplittableRandom(seed);
        }

        Centralities.Order run(int count) {
            wanted = Math.min(count, candidates.length);
            split(IntStream.range(0, graph.size).toArray());
            while (!pieces.isEmpty() && order.size() < wanted && !stopped.getAsBoolean()) {
                int[] piece = pieces.remove();
                int atOnce = atOnce(piece);
                isApproximate |= atOnce > 1;
                int[] best = atOnce == 1
                        ? new int[] {piece[0]}
                        : Centralities.sortedBy(
                                Arrays.stream(piece)
                                        .filter(own -> isCandidate[own])
                                        .toArray(),
                                own -> scores[own]);
                for (int i = 0; i < Math.min(atOnce, best.length); i++) {
                    order.add(best[i]);
                    removed[best[i]] = true;
                }
                split(piece);
            }
            Arrays.stream(Centralities.sortedBy(candidates, vertex -> scores[vertex]))
                    .filter(vertex -> !removed[vertex])
                    .forEach(order::add);
            return new Centralities.Order(order.toArray(), isApproximate || stopped.getAsBoolean());
        }

        /** The steps that one removal from a piece may take. Most networks fall apart before a fifth is gone. */
        double allowance(int[] piece) {
            double removals = Math.min(wanted, candidates.length / 5.0) + 1;
            double share = Math.sqrt((double) piece.length / graph.size);
            return Math.max((double) (work - spent), (double) work / 4) * share / removals;
        }

        long stepsPerSource(int[] piece) {
            return betweenness.stepsPerSource(
                    piece.length + Arrays.stream(piece).mapToLong(graph::degree).sum());
        }

        int atOnce(int[] piece) {
            double least = (double) Math.min(LEAST_SOURCES, piece.length) * stepsPerSource(piece);
            return (int) Math.max(1, Math.min((double) piece.length / MOST_AT_ONCE_SHARE, least / allowance(piece)));
        }

        void split(int[] region) {
            looks++;
            for (int root : region) {
                if (!removed[root] && seenAt[root] != looks) {
                    score(pieceOf(root));
                }
            }
        }

        int[] pieceOf(int root) {
            IntList found = new IntList();
            found.add(root);
            seenAt[root] = looks;
            for (int read = 0; read < found.size(); read++) {
                for (int arc = graph.first[found.get(read)]; arc < graph.first[found.get(read) + 1]; arc++) {
                    int next = graph.neighbour[arc];
                    if (!removed[next] && seenAt[next] != looks) {
                        seenAt[next] = looks;
                        found.add(next);
                    }
                }
            }
            return found.toArray();
        }

        /** Queues the piece with its best candidate first, if it has one. */
        void score(int[] piece) {
            if (piece.length == 1) {
                scores[piece[0]] = 0;
            } else {
                int[] nodes = Arrays.stream(piece)
                        .filter(vertex -> vertex < graph.nodeCount)
                        .toArray();
                long each = stepsPerSource(piece);
                int[] sources = IntArrays.sample(nodes, (int) Math.max(LEAST_SOURCES, allowance(piece) / each), random);
                betweenness.score(piece, sources, removed, scores, stopped);
                spent += sources.length * each;
                isApproximate |= sources.length < nodes.length;
                Arrays.stream(piece).forEach(vertex -> scores[vertex] *= (double) nodes.length / sources.length);
            }
            for (int i = 1; i < piece.length; i++) {
                int own = piece[i];
                int best = piece[0];
                if (isCandidate[own]
                        && (!isCandidate[best]
                                || scores[own] > scores[best]
                                || (scores[own] == scores[best] && own < best))) {
                    piece[i] = best;
                    piece[0] = own;
                }
            }
            if (isCandidate[piece[0]]) {
                pieces.add(piece);
            }
        }
    }
}
