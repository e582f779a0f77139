package org.gephi.plugins.interdiction.core.fragment.distance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Improves an order of removal for a measure of distances, as far as a fixed amount of work allows. */
final class DistanceOrders {
    /** In steps, for the greedy order and again for the moves. */
    private static final long WORK = 300_000_000;

    private static final int MOST_MOVES = 3000;

    private final DistanceGame game;
    private final Distances distances;
    private final BooleanSupplier stopped;
    private int[] best = new int[0];
    private double least = Double.POSITIVE_INFINITY;

    DistanceOrders(DistanceGame game, Distances distances, BooleanSupplier stopped) {
        this.game = game;
        this.distances = distances;
        this.stopped = stopped;
    }

    int[] improve(List<int[]> starts) {
        starts.forEach(this::offer);
        if (best.length > 1 && game.curve(best).sample == 0) {
            offer(greedy());
            move();
        }
        return best;
    }

    private void offer(int[] order) {
        double sum = game.curve(order).sum();
        if (sum <= least) {
            best = order;
            least = sum;
        }
    }

    /** Whatever takes most off the measure goes next. When the work is used up, the rest go as in the best order. */
    private int[] greedy() {
        int[] order = best.clone();
        long end = distances.steps() + WORK;
        for (int done = 0; done < order.length && distances.steps() < end && !stopped.getAsBoolean(); done++) {
            int[] rest = Arrays.copyOfRange(order, done, order.length);
            double[] losses = distances
                    .losses(Arrays.copyOf(order, done), rest, distances.graph.size, () -> false)
                    .orElseThrow();
            move(
                    order,
                    done
                            + IntStream.range(0, rest.length)
                                    .boxed()
                                    .max(Comparator.comparingDouble(i -> losses[rest[i]]))
                                    .orElseThrow(),
                    done);
        }
        return order;
    }

    /** Moves single vertices, mostly near the start, where the curve is high. */
    private void move() {
        SplittableRandom random = new SplittableRandom(game.problem.seed);
        long end = distances.steps() + WORK;
        for (int i = 0;
                i < Math.min(MOST_MOVES, best.length * (long) best.length)
                        && distances.steps() < end
                        && !stopped.getAsBoolean();
                i++) {
            int[] order = best.clone();
            int reach = 2 + (int) ((order.length - 1) * Math.pow(random.nextDouble(), 2));
            move(order, random.nextInt(reach), random.nextInt(reach));
            offer(order);
        }
    }

    private static void move(int[] order, int from, int to) {
        int vertex = order[from];
        System.arraycopy(order, from < to ? from + 1 : to, order, from < to ? from : to + 1, Math.abs(to - from));
        order[to] = vertex;
    }
}
