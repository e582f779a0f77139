package org.gephi.plugins.interdiction.core.fragment.pieces;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;
import org.gephi.plugins.interdiction.core.connectivity.GrowingPieces;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;
import org.gephi.plugins.interdiction.core.fragment.Centralities;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * Seeks the order of removal whose values have the least sum. It is a heuristic, and the same seed gives the same
 * order.
 */
public final class OrderSearch {
    /**
     * The steps of each of two jobs: so many searches through the graph, within a limit that grows ever more slowly.
     */
    private static final long SEARCHES = 40_000;

    private static final double WORK_BY_ROOT_OF_SIZE = 3_500_000;
    private static final long MOST_WORK = 400_000_000;
    /** A stretch of the order is rebuilt in batches, each one part in so many of what is left of it. */
    private static final int FEWEST_BATCHES = 8;

    private static final int MOST_BATCHES = 60;

    private static final int STRETCHES = 10;
    /** The annealing starts where the largest piece has no more than this share of its first weight. */
    private static final double DISMANTLED = 0.01;

    private static final int LONGEST_WINDOW = 2000;
    private static final int MOST_CANDIDATES = 48;

    private final PieceGame game;
    private final SiteGraph graph;
    private final PricedGraph priced;
    private final BooleanSupplier stopped;
    private final long work;
    private final long batches;

    public OrderSearch(PieceGame game, BooleanSupplier stopped) {
        this.game = game;
        this.stopped = stopped;
        graph = game.problem.graph;
        work = Math.min(Math.min(graph.stepsInTimeOf(MOST_WORK), SEARCHES * graph.steps()), (long)
                (WORK_BY_ROOT_OF_SIZE * Math.sqrt(graph.size)));
        batches = Math.max(FEWEST_BATCHES, Math.min(MOST_BATCHES, work / (FEWEST_BATCHES * (1 + graph.steps()))));
        priced = new PricedGraph(
                graph, site -> Double.isFinite(game.problem.sites.price(site)) ? 1 : PriceScale.NEVER, 1);
    }

    /** No worse than any of the given orders of the sites' vertices. */
    public int[] improve(List<int[]> starts) {

        SplittableRandom seeds = new SplittableRandom(game.problem.seed);
        SplittableRandom[] randoms = {seeds.split(), seeds.split()};
        int[] start = bestOf(starts);
        int[][] found = new int[2][];
        ParallelFor.run(game.problem.threads, 2, job -> found[job] = search(start, randoms[job]));
        return bestOf(List.of(start, found[0], found[1]));
    }

    private int[] search(int[] start, SplittableRandom random) {
        int[] best =
                bestOf(List.of(polish(start, work / 20, random), rebuild(start, 0, countToDismantle(start, random))));
        int runs = (int) Math.min(6, work / (1000 * graph.steps() + 1));
        for (int run = 0; run < runs && !stopped.getAsBoolean(); run++) {
            best = bestOf(List.of(best, polish(shrink(best, work / 4 / runs, random), work / 12 / runs, random)));
        }
        for (int run = 0; run < Math.max(1, STRETCHES * runs / 2) && !stopped.getAsBoolean(); run++) {
            long share = work / Math.max(2, STRETCHES * runs);
            best = bestOf(List.of(best, polish(annealStretch(best, share, random), share / 6, random)));
        }
        return polish(best, work / 10, random);
    }

    private int[] bestOf(List<int[]> orders) {
        return orders.stream()
                .map(order -> Map.entry(game.curve(order).sum(), order))
                .min(Map.Entry.comparingByKey())
                .orElseThrow()
                .getValue();
    }

    /** About how much of an order it takes to leave only small pieces. */
    private int countToDismantle(int[] order, SplittableRandom random) {
        GrowingPieces pieces = new GrowingPieces(graph, order);
        double small = Math.max(pieces.largest(), DISMANTLED * graph.totalWeight * random.nextDouble(0.3, 1));
        int count = order.length;
        while (count > 0 && pieces.weightWith(order[count - 1]) <= small) {
            pieces.add(order[--count]);
        }
        return count;
    }

    /** Orders a stretch anew from its end: whatever makes the smallest piece is put back first. */
    private int[] rebuild(int[] start, int from, int to) {
        int[] order = start.clone();
        GrowingPieces pieces = new GrowingPieces(graph, Arrays.copyOf(order, to));
        for (int end = to; end > from && !stopped.getAsBoolean(); ) {
            int[] sorted = Centralities.sortedBy(Arrays.copyOfRange(order, from, end), pieces::weightWith);
            System.arraycopy(sorted, 0, order, from, sorted.length);
            for (long batch = 1 + sorted.length / batches; batch > 0; batch--) {
                pieces.add(order[--end]);
            }
        }
        return order;
    }

    /** Anneals the choice of which vertices of a stretch go before some place in it. */
    private int[] annealStretch(int[] order, long steps, SplittableRandom random) {
        int count = countToDismantle(order, random);
        if (count == 0) {
            return order;
        }
        int middle = 1 + random.nextInt(count);
        int from = random.nextBoolean() ? 0 : random.nextInt(middle);
        int to = random.nextBoolean()
                ? order.length
                : middle + random.nextInt(Math.min(count, order.length - middle) + 1);
        long[] prices = new long[graph.siteCount()];
        Arrays.fill(prices, PriceScale.NEVER);
        IntStream.range(0, to).forEach(i -> prices[graph.siteOf(order[i])] = i < from ? 0 : 1);
        Incumbent chosen = new Incumbent(
                new PricedGraph(graph, site -> prices[site], 1),
                PieceMeasure.PAIRS,
                game.problem.pairScale().grid(),
                false,
                middle - from,
                Double.MAX_VALUE);
        int[] start = Arrays.copyOfRange(order, from, middle);
        chosen.offer(start);
        new Annealing(chosen, start, random)
                .run(
                        new Annealing.Schedule(random.nextDouble(0.05, 0.2), 0.03, 0, 0.3, Annealing.PATIENT),
                        steps,
                        stopped);
        int[] early = chosen.best().orElseThrow().vertices;
        boolean[] isEarly = graph.mask(early);
        int[] sorted =
                Centralities.sortedBy(order, vertex -> prices[graph.siteOf(vertex)] == 0 ? 2 : isEarly[vertex] ? 1 : 0);
        int split = from + early.length;
        int[] rebuilt = rebuild(sorted, from, split);
        return bestOf(List.of(sorted, rebuilt, rebuild(rebuilt, split, Math.min(to, Math.max(split, 2 * count)))));
    }

    /** The vertices that an annealing keeps out longest, as its budget falls, go first. */
    private int[] shrink(int[] order, long steps, SplittableRandom random) {
        int count = countToDismantle(order, random);
        if (count == 0) {
            return order;
        }
        Incumbent none = new Incumbent(priced, PieceMeasure.PAIRS, game.scale().grid(), false, 0, -1);
        double temperature = random.nextDouble(0.04, 0.16);
        double[] removedFor = new Annealing(none, Arrays.copyOf(order, count), random)
                .shrink(new Annealing.Schedule(temperature, temperature, 0, 0.5, 0), steps, stopped);
        return Centralities.sortedBy(order, vertex -> removedFor[vertex]);
    }

    /** Sweeps from the end of the order to its start, and reorders one window after another where that is no worse. */
    private int[] polish(int[] start, long mostSteps, SplittableRandom random) {
        int[] order = start.clone();
        for (long steps = 0; steps < mostSteps && !stopped.getAsBoolean(); ) {
            GrowingPieces pieces = new GrowingPieces(graph, order);
            double longest = Math.log(Math.min(order.length + 2, Math.max(LONGEST_WINDOW, order.length / 20)));
            for (int end = order.length; end > 0 && !stopped.getAsBoolean(); ) {
                int from = Math.max(0, end - 1 - (int) Math.exp(random.nextDouble() * longest));
                reorder(order, from, end, pieces, random);
                end = from;
            }
            steps += 3 * (pieces.steps() + graph.size) + 1;
        }
        return order;
    }

    /** Leaves the window's vertices put back. */
    private void reorder(int[] order, int from, int end, GrowingPieces pieces, SplittableRandom random) {
        pieces.mark();
        double before = game.measure.of(pieces);
        double present = 0;
        for (int i = end - 1; i >= from; i--) {
            pieces.add(order[i]);
            present += rate(pieces);
        }
        if (game.measure.of(pieces) == before && random.nextInt(4) > 0) {
            return;
        }
        pieces.undo();
        int[] trial = Arrays.copyOfRange(order, from, end);
        int candidates = 1 + (int) Math.exp(random.nextDouble() * Math.log(MOST_CANDIDATES));
        double sum = 0;
        if (random.nextBoolean()) {
            pullForward(trial, random.nextInt(trial.length), pieces);
            candidates = random.nextBoolean() ? 1 : candidates;
            sum = rate(pieces);
        }
        for (int last = trial.length - 1; last >= 0; last--) {
            if (!pieces.has(trial[last])) {
                moveTo(trial, cheapest(trial, Math.max(0, last - candidates + 1), last, pieces), last);
                pieces.add(trial[last]);
                sum += rate(pieces);
            }
        }
        if (sum <= present) {
            System.arraycopy(trial, 0, order, from, trial.length);
        }
    }

    /** Of orders that the measure cannot tell apart, that with fewer joined pairs leaves more room. */
    private double rate(GrowingPieces pieces) {
        return game.measure.of(pieces) + Tolerances.TINY * Math.sqrt(pieces.pairs());
    }

    /**
     * Puts one vertex back first, and after it those that it has made cheap: the rest of the border that it has opened.
     */
    private void pullForward(int[] window, int index, GrowingPieces pieces) {
        moveTo(window, index, window.length - 1);
        double[] before =
                Arrays.stream(window).mapToDouble(pieces::pairsJoinedBy).toArray();
        pieces.add(window[window.length - 1]);
        IntList cheaper = new IntList();
        int kept = 0;
        for (int i = 0; i < window.length - 1; i++) {
            if (pieces.pairsJoinedBy(window[i]) < before[i]) {
                cheaper.add(window[i]);
            } else {
                window[kept++] = window[i];
            }
        }
        System.arraycopy(cheaper.toArray(), 0, window, kept, cheaper.size());
    }

    private static int cheapest(int[] window, int from, int last, GrowingPieces pieces) {
        int best = last;
        double least = Double.POSITIVE_INFINITY;
        for (int i = last; i >= from && from < last; i--) {
            double weight = pieces.weightWith(window[i]);
            best = weight < least ? i : best;
            least = Math.min(least, weight);
        }
        return best;
    }

    private static void moveTo(int[] window, int index, int later) {
        int vertex = window[index];
        System.arraycopy(window, index + 1, window, index, later - index);
        window[later] = vertex;
    }
}
