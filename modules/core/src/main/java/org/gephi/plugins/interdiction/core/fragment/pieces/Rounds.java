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
import org.gephi.plugins.interdiction.core.fragment.elimination.TreeSearch;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.generic.Enumeration;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * Rounds of annealing beside two exact methods. A round's jobs are given steps and not seconds, and their results are
 * taken in a fixed order, so a seed always has one answer.
 */
final class Rounds {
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

    /**
     * Branch and bound is not tried for larger plans, and for those of up to half this size it gets half of the work.
     */
    private static final int MOST_TO_BRANCH = 24;

    /** For so few sites, branch and bound is far likelier to finish than elimination. */
    private static final int FEW = 4;

    /**
     * Elimination is given up after an attempt of so many steps, and is not tried on a graph that a search takes more
     * of.
     */
    private static final long MOST_TO_ELIMINATE = 1_000_000_000;

    /** One pass takes as long as so many searches at least. */
    private static final int LEAST_TO_ELIMINATE = 1000;

    private static final long LARGEST_TO_ELIMINATE = 300_000;

    private final PieceGame game;
    private final Bounds bounds;
    private final Control control;
    private final PricedGraph priced;
    private final SplittableRandom random;
    private final CutSearch cuts;
    private final TreeSearch trees;
    private final Population population;
    /** What the exact methods have not been given yet, of their share of the work. */
    private long owedToCuts;

    private long owedToTrees;
    private long lastTreeWork;

    Rounds(PieceGame game, Bounds bounds, Control control) {
        this.game = game;
        random = new SplittableRandom(game.problem.seed);
        this.bounds = bounds;
        this.control = control;
        priced = new PricedGraph(
                game.problem.graph, bounds.prices()::of, bounds.next().budget());
        offerOrder(game.centralities.byDegree());
        cuts = new CutSearch(priced);
        trees = new TreeSearch(priced);
        population = new Population(test());
    }

    /** For a plan that beats the incumbent. */
    private Incumbent test() {
        FeasibilityTest next = bounds.next();
        return new Incumbent(
                priced, game.measure, game.scale().grid(), bounds.minimisesPrice(), next.budget(), 0 - next.target());
    }

    private boolean isOver() {
        return bounds.isClosed() || control.isStopped();
    }

    /** So that no answer is worse than what sorting gives. */
    private void offerOrder(Centralities.Order order) {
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
        PieceSearch.removeGreedily(first, this::isOver);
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

    private void shareOut(long work) {
        int size = priced.toVertices(bounds.plan()).length;
        owedToCuts += size > MOST_TO_BRANCH ? 0 : size > MOST_TO_BRANCH / 2 ? work / 4 : work;
        if (priced.graph.steps() <= LARGEST_TO_ELIMINATE && !trees.isHopeless() && lastTreeWork < MOST_TO_ELIMINATE) {
            owedToTrees += size <= FEW ? work / 4 : work;
        }
    }

    private void runRound(int round, long work, int jobs) {
        shareOut(work);
        Incumbent goal = test();
        List<List<Incumbent>> found =
                Stream.<List<Incumbent>>generate(ArrayList::new).limit(jobs).collect(Collectors.toList());
        SplittableRandom[] randoms = Stream.generate(random::split).limit(jobs).toArray(SplittableRandom[]::new);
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
            conclude();
            return;
        }
        found.forEach(own -> own.forEach(this::take));
        double least = game.measure.leastFor(Math.max(cuts.lowestCost(), trees.lowestCost()));
        if (!bounds.minimisesPrice() && least > 0) {
            bounds.cap(Value.max(Value.of(-least), bounds.wanted()));
        }
    }

    /**
     * Both exact methods subtract squares of weights. Where one node outweighs the rest so far that this loses the
     * value, their proof does not count.
     */
    private void conclude() {
        Incumbent test = test();
        if (game.measure == PieceMeasure.PAIRS
                && test.highest() > 0
                && test.cost().noise(priced.graph) > Tolerances.PROMISE * test.highest()) {
            new Enumeration(bounds, () -> {}, this::isOver).run();
        } else {
            bounds.refute(bounds.wanted());
        }
    }

    /**
     * Returns the steps that it has taken. It is never stopped for elimination, so its plan stands where both finish.
     */
    private long branch(Incumbent test, long work, AtomicBoolean isSettled) {
        if (owedToCuts < work) {
            return 0;
        }
        isSettled.set(cuts.advance(test, work, control::isStopped));
        bounds.statistics().countNodes(cuts.takeBranches());
        owedToCuts -= work;
        return work;
    }

    /** The same. Elimination cannot be paused, so it waits until it may try for longer. */
    private long eliminate(Incumbent test, AtomicBoolean isSettled, AtomicBoolean isNeedless) {
        if (owedToTrees <= Math.max(4 * lastTreeWork, LEAST_TO_ELIMINATE * priced.graph.steps()) || isNeedless.get()) {
            return 0;
        }
        lastTreeWork = Math.min(MOST_TO_ELIMINATE, owedToTrees);
        owedToTrees = 0;
        double rate = MarginalRate.of(priced, priced.toVertices(bounds.plan()), test.cost());
        isSettled.set(trees.settle(test, rate, lastTreeWork, () -> isNeedless.get() || control.isStopped()));
        return trees.steps();
    }

    private void take(Incumbent found) {
        found.best().ifPresent(plan -> {
            population.add(plan);
            bounds.offer(priced.toPlan(plan.vertices));
        });
    }
}
