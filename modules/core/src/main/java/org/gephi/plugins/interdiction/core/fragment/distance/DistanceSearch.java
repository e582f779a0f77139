package org.gephi.plugins.interdiction.core.fragment.distance;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.benders.BranchAndCut;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.fragment.pieces.PieceGame;
import org.gephi.plugins.interdiction.core.fragment.pieces.PieceMeasure;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * The search for a measure of distances: sorting, the greedy rule and swaps, and branch and Benders cut. The tree is
 * searched by one thread, and only each pass is shared, so that a seed always has one answer.
 */
final class DistanceSearch implements Search {
    /** In steps: a better plan is polished at once if a pass for each of its sites takes no more. */
    private static final long POLISH_WORK = 25_000_000;
    /** In steps: what swaps may take before the proof goes on. */
    private static final long SWAP_WORK = 600_000_000;
    /** A plan of more sites is hardly ever proved, so its swaps may take all the time. */
    private static final int LARGE_PLAN = 25;

    /**
     * A proof that has taken so many passes gives a turn to restarts, and again whenever it has taken twice as many.
     */
    private static final int FIRST_TURN = 500;
    /** About what the master problem takes beside each pass. */
    private static final long MASTER_STEPS = 400_000;

    private final DistanceGame game;
    private final Distances distances;

    DistanceSearch(DistanceGame game, Distances distances) {
        this.game = game;
        this.distances = distances;
    }

    @Override
    public void presolve(Bounds bounds, Control control) {
        bounds.tryEverything();
    }

    @Override
    public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
        PricedGraph priced = new PricedGraph(distances.graph, prices::of, budget);
        return priced.toPlan(new Swaps(distances, priced, stopped).fill(new int[0], budget, any -> false));
    }

    @Override
    public void narrow(Bounds bounds, Control control) {
        BooleanSupplier stopped = () -> control.isStopped() || bounds.isClosed();
        PricedGraph priced = new PricedGraph(
                distances.graph, bounds.prices()::of, bounds.next().budget());
        Run run = new Run(bounds, priced, stopped);
        run.offerOrder(game.centralities.byDegree().vertices);
        run.offerOrder(game.centralities.byBetweenness(stopped).vertices);
        run.offerPieces(control);
        while (!stopped.getAsBoolean()) {
            run.attempt();
        }
    }

    private final class Run {
        final Bounds bounds;
        final PricedGraph priced;
        final BooleanSupplier stopped;
        final Swaps swaps;
        final SplittableRandom random = new SplittableRandom(game.problem.seed);
        long passes;
        long nextTurn = FIRST_TURN;

        Run(Bounds bounds, PricedGraph priced, BooleanSupplier stopped) {
            this.bounds = bounds;
            this.priced = priced;
            this.stopped = stopped;
            swaps = new Swaps(distances, priced, stopped);
        }

        /** Tells whether the plan reaches the value that is sought. */
        boolean offer(int[] vertices) {
            double measure = swaps.measure(vertices);
            boolean reaches = 0 - measure >= bounds.next().target();
            if (!Double.isNaN(measure)) {
                bounds.offer(priced.toPlan(vertices), 0 - measure);
            }
            return reaches;
        }

        /** As much of an order as the budget buys; for a target, the least of it that is enough. */
        void offerOrder(int[] order) {
            int[] bought = priced.buyInOrder(order, bounds.next().budget());
            if (offer(bought) && bounds.minimisesPrice()) {
                for (int low = 0, high = bought.length; low < high && !stopped.getAsBoolean(); ) {
                    int middle = (low + high) / 2;
                    if (offer(Arrays.copyOf(bought, middle))) {
                        high = middle;
                    } else {
                        low = middle + 1;
                    }
                }
            }
        }

        /** What parts pairs altogether also takes them far apart, and one vertex at a time does not find it. */
        void offerPieces(Control control) {
            if (!bounds.minimisesPrice() && !stopped.getAsBoolean()) {
                int[] plan = new PieceGame(game.problem, PieceMeasure.PAIRS)
                        .quickPlan(bounds.prices(), bounds.next().budget(), control);
                offer(priced.toVertices(plan));
            }
        }

        /** Until the test is settled, or its budget has fallen. */
        void attempt() {
            long budget = bounds.next().budget();
            Runnable heuristics = () -> {
                int[] filled = swaps.fill(new int[0], budget, vertices -> bounds.minimisesPrice() && offer(vertices));
                offer(filled);
                swap(priced.toVertices(bounds.plan()));
            };
            // Where a pass is slow, there is time for few cuts.
            boolean heuristicsFirst = distances.isSlow() || bounds.plan().length > LARGE_PLAN;
            if (heuristicsFirst) {
                heuristics.run();
            }
            if (bounds.next().budget() == budget && !stopped.getAsBoolean()) {
                new BranchAndCut(
                                bounds,
                                new PathSubproblem(distances, bounds, this::polish, this::restartInTurn),
                                stopped)
                        .run(1, heuristicsFirst ? () -> {} : heuristics);
            }
        }

        /** Swaps from random plans, some of which keep a part of the incumbent, for about a quarter of the work. */
        void restartInTurn() {
            if (++passes < nextTurn) {
                return;
            }
            nextTurn *= 2;
            long end = distances.steps() + passes * (distances.passSteps + MASTER_STEPS) / 2;
            while (distances.steps() < end && !stopped.getAsBoolean()) {
                int[] plan = priced.toVertices(bounds.plan());
                int[] kept =
                        IntArrays.sample(plan, random.nextInt(3) > 0 ? 0 : random.nextInt(plan.length + 1), random);
                int[] drawn = IntArrays.sample(priced.forSale, plan.length + 1, random);
                swap(IntStream.concat(Arrays.stream(kept), Arrays.stream(drawn))
                        .distinct()
                        .toArray());
            }
        }

        void polish(int[] plan) {
            if (distances.passSteps * plan.length < POLISH_WORK) {
                swap(priced.toVertices(plan));
            }
        }

        /** For a target, the plan must first give up enough to be cheaper. */
        void swap(int[] vertices) {
            long budget = bounds.next().budget();
            int[] start = priced.buyInOrder(vertices, budget);
            long work = start.length > LARGE_PLAN || distances.isSlow() ? Long.MAX_VALUE / 2 : SWAP_WORK;
            if (start.length < vertices.length && offer(start)) {
                return;
            }
            swaps.improve(start, budget, work, (better, measure) -> bounds.offer(priced.toPlan(better), 0 - measure));
        }
    }
}
