package org.gephi.plugins.interdiction.core.fragment.pieces;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;
import org.gephi.plugins.interdiction.core.connectivity.CutSearch;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.fragment.Centralities;
import org.gephi.plugins.interdiction.core.fragment.FragmentProblem;
import org.gephi.plugins.interdiction.core.fragment.elimination.TreeSearch;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * The search for a measure of the pieces: greedy plans, and then rounds of annealing beside two exact methods. A
 * round's jobs are given steps and not seconds, and their results are taken in a fixed order, so a seed always has one
 * answer.
 */
final class PieceSearch implements Search {
    /**
     * The steps of a job in the first round, for each step of a search through the graph. They double with each round.
     */
    private static final int FIRST_WORK = 32;
    /** A job has at most the steps of so many searches. */
    private static final int LONGEST = 150_000;
    /** A job that explores makes several starts if each can have the steps of so many searches. */
    private static final int SHORTEST_START = 8000;

    private static final int MOST_STARTS = 8;
    /** From so many steps on, a round has a job for each thread. Before that it has two, whatever the threads. */
    private static final long FOR_ALL_THREADS = 400_000_000;

    private static final int QUICK_SEARCHES = 500;
    /**
     * Branch and bound is not tried for larger plans, and for those of up to half this size it gets half of the work.
     */
    private static final int MOST_TO_BRANCH = 24;
    /** For so few sites, branch and bound is far likelier to finish than elimination. */
    private static final int FEW = 4;
    /** The greedy rule that removes one vertex at a time is used while it takes no more steps. */
    private static final long GREEDY_WORK = 40_000_000;
    /**
     * Elimination is given up after an attempt of so many steps, and is not tried on a graph that a search takes more
     * of.
     */
    private static final long MOST_TO_ELIMINATE = 1_000_000_000;

    /** One pass takes as long as so many searches at least. */
    private static final int LEAST_TO_ELIMINATE = 1000;

    private static final long LARGEST_TO_ELIMINATE = 300_000;

    private final PieceGame game;
    private final FragmentProblem problem;

    PieceSearch(PieceGame game) {
        this.game = game;
        problem = game.problem;
    }

    @Override
    public void presolve(Bounds bounds, Control control) {
        bounds.tryEverything();
    }

    @Override
    public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
        PricedGraph priced = new PricedGraph(problem.graph, prices::of, budget);
        Incumbent best = new Incumbent(priced, game.measure, game.scale().grid(), false, budget, Double.MAX_VALUE);
        best.offer(new int[0]);
        new Population(best).start(best, new SplittableRandom(problem.seed), stopped);
        removeGreedily(best, stopped);
        return priced.toPlan(best.best().orElseThrow().vertices);
    }

    /** The greedy plan, or a better one from a short annealing. */
    int[] anneal(Prices prices, long budget, BooleanSupplier stopped) {
        PricedGraph priced = new PricedGraph(problem.graph, prices::of, budget);
        Incumbent best = new Incumbent(priced, game.measure, game.scale().grid(), false, budget, Double.MAX_VALUE);
        Incumbent annealed = best.fresh();
        best.offer(priced.toVertices(greedy(prices, budget, stopped)));
        long work = Math.min(GREEDY_WORK, QUICK_SEARCHES * priced.graph.steps());
        new Population(best).explore(annealed, true, work, new SplittableRandom(problem.seed), stopped);
        annealed.best().ifPresent(best::offer);
        return priced.toPlan(best.best().orElseThrow().vertices);
    }

    private static void removeGreedily(Incumbent best, BooleanSupplier stopped) {
        int size = best.best().map(plan -> plan.vertices.length).orElse(0);
        if (!best.minimisesPrice && size * best.priced.graph.steps() <= GREEDY_WORK) {
            best.offer(new Greedy(best.priced).remove(best.budget(), stopped));
        }
    }

    @Override
    public void narrow(Bounds bounds, Control control) {
        if (!bounds.isClosed()) {
            new Run(bounds, control).run();
        }
    }

    private final class Run {
        final Bounds bounds;
        final Control control;
        final PricedGraph priced;
        final SplittableRandom random = new SplittableRandom(problem.seed);
        final CutSearch cuts;
        final TreeSearch trees;
        final Population population;
        /** What the exact methods have not been given yet, of their share of the work. */
        long owedToCuts;

        long owedToTrees;
        long lastTreeWork;

        Run(Bounds bounds, Control control) {
            this.bounds = bounds;
            this.control = control;
            priced = new PricedGraph(
                    problem.graph, bounds.prices()::of, bounds.next().budget());
            offerOrder(game.centralities.byDegree());
            cuts = new CutSearch(priced);
            trees = new TreeSearch(priced);
            population = new Population(test());
        }

        /** For a plan that beats the incumbent. */
        Incumbent test() {
            FeasibilityTest next = bounds.next();
            return new Incumbent(
                    priced,
                    game.measure,
                    game.scale().grid(),
                    bounds.minimisesPrice(),
                    next.budget(),
                    0 - next.target());
        }

        boolean isOver() {
            return bounds.isClosed() || control.isStopped();
        }

        /** So that no answer is worse than what sorting gives. */
        void offerOrder(Centralities.Order order) {
            if (!bounds.minimisesPrice()) {
                bounds.offer(priced.toPlan(
                        priced.buyInOrder(order.vertices, bounds.next().budget())));
            }
        }

        void run() {
            Incumbent first = test().fresh();
            first.offer(priced.toVertices(bounds.plan()));
            population.start(first, random, control::isOverdue);
            take(first);
            removeGreedily(first, this::isOver);
            take(first);
            offerOrder(game.centralities.byBetweenness(this::isOver));
            double longest = (double) LONGEST * (1 + priced.graph.steps());
            double work = (double) FIRST_WORK * (1 + priced.graph.steps());
            for (int round = 0; !isOver(); round++) {
                double start = control.seconds();
                runRound(round, (long) work, work < FOR_ALL_THREADS ? 2 : Math.max(2, control.threads()));
                // Annealing that is cut off while it is hot is lost, so the last round is made to fit the time that is
                // left.
                double fits = 0.93 * work * control.secondsLeft() / (control.seconds() - start);
                work = Math.max(1, Math.min(longest, fits < 5 * work ? fits : 2 * work));
            }
        }

        void shareOut(long work) {
            int size = priced.toVertices(bounds.plan()).length;
            owedToCuts += size > MOST_TO_BRANCH ? 0 : size > MOST_TO_BRANCH / 2 ? work / 4 : work;
            if (priced.graph.steps() <= LARGEST_TO_ELIMINATE
                    && !trees.isHopeless()
                    && lastTreeWork < MOST_TO_ELIMINATE) {
                owedToTrees += size <= FEW ? work / 4 : work;
            }
        }

        void runRound(int round, long work, int jobs) {
            shareOut(work);
            Incumbent goal = test();
            List<List<Incumbent>> found =
                    Stream.<List<Incumbent>>generate(ArrayList::new).limit(jobs).collect(Collectors.toList());
            SplittableRandom[] randoms =
                    Stream.generate(random::split).limit(jobs).toArray(SplittableRandom[]::new);
            Incumbent byCuts = test();
            Incumbent byTrees = test();
            AtomicBoolean cutsSettled = new AtomicBoolean();
            AtomicBoolean treesSettled = new AtomicBoolean();
            BooleanSupplier stopped = () -> cutsSettled.get() || treesSettled.get() || control.isStopped();
            ParallelFor.run(control.threads(), jobs, job -> {
                long left = work
                        - (job == 0
                                ? branch(byCuts, work, cutsSettled)
                                : job == 1 ? eliminate(byTrees, treesSettled, cutsSettled) : 0);
                boolean explores = (round + job) % 2 == 1;
                long starts = explores
                        ? Math.max(1, Math.min(MOST_STARTS, left / SHORTEST_START / (1 + priced.graph.steps())))
                        : 1;
                for (int start = 0; start < starts && left >= work / 4 && !stopped.getAsBoolean(); start++) {
                    Incumbent own = goal.fresh();
                    found.get(job).add(own);
                    if (explores) {
                        population.explore(own, (round + start) % 3 > 0, left / starts, randoms[job], stopped);
                    } else {
                        population.improve(own, left, randoms[job], stopped);
                    }
                }
            });
            take(byCuts);
            if (!cutsSettled.get()) {
                take(byTrees);
            }
            if (cutsSettled.get() || treesSettled.get()) {
                bounds.refute(bounds.wanted());
                return;
            }
            found.forEach(own -> own.forEach(this::take));
            double least = game.measure.leastFor(Math.max(cuts.lowestCost(), trees.lowestCost()));
            if (!bounds.minimisesPrice() && least > 0) {
                bounds.cap(Value.max(Value.of(-least), bounds.wanted()));
            }
        }

        /**
         * Returns the steps that it has taken. It is never stopped for elimination, so its plan stands where both
         * finish.
         */
        long branch(Incumbent test, long work, AtomicBoolean isSettled) {
            if (owedToCuts < work) {
                return 0;
            }
            isSettled.set(cuts.advance(test, work, control::isStopped));
            owedToCuts -= work;
            return work;
        }

        /** The same. Elimination cannot be paused, so it waits until it may try for longer. */
        long eliminate(Incumbent test, AtomicBoolean isSettled, AtomicBoolean isNeedless) {
            if (owedToTrees <= Math.max(4 * lastTreeWork, LEAST_TO_ELIMINATE * priced.graph.steps())
                    || isNeedless.get()) {
                return 0;
            }
            lastTreeWork = Math.min(MOST_TO_ELIMINATE, owedToTrees);
            owedToTrees = 0;
            double rate = MarginalRate.of(priced, priced.toVertices(bounds.plan()), test.cost());
            isSettled.set(trees.settle(test, rate, lastTreeWork, () -> isNeedless.get() || control.isStopped()));
            return trees.steps();
        }

        void take(Incumbent found) {
            found.best().ifPresent(plan -> {
                population.add(plan);
                bounds.offer(priced.toPlan(plan.vertices));
            });
        }
    }
}
