package org.gephi.plugins.interdiction.core.game;

import org.gephi.plugins.interdiction.core.numbers.Grid;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * The incumbent, and the least score proved out of reach; the run is over when they meet. A score is to be raised: it
 * is a plan's value under a budget, and minus its price under a target. So one search serves both goals.
 */
public abstract class Bounds {
    private final Game<?> game;
    private final Prices prices;
    private final Control.Listener listener;
    private final Grid grid;
    private int[] plan = new int[0];
    private volatile double incumbent = Double.NEGATIVE_INFINITY;
    private volatile double wanted;
    private volatile double refuted;
    private volatile boolean anyWillDo;

    Bounds(Game<?> game, Prices prices, Control.Listener listener, Grid grid, double lowest, double refuted) {
        this.game = game;
        this.prices = prices;
        this.listener = listener;
        this.grid = grid;
        this.wanted = lowest;
        this.refuted = refuted;
    }

    public static Bounds of(Game<?> game, Prices prices, Goal goal, Control.Listener listener) {
        return goal.isTarget()
                ? new PriceBounds(game, prices, game.scale().targetUnits(goal.amount()), listener)
                : new ValueBounds(game, prices, goal.amount(), listener);
    }

    /** For the cheapest plan that ties with these bounds' best value, starting from one that does. */
    public Bounds forTies(int[] tying) {
        Bounds ties = new PriceBounds(game, prices, grid.atLeast(incumbent), Control.SILENT);
        ties.offer(tying, incumbent);
        return ties;
    }

    public abstract boolean minimisesPrice();

    /** The test of whether a plan reaches a score. */
    public abstract FeasibilityTest at(double score);

    /** The highest value that can still matter. */
    public abstract double horizon();

    /** A score as a value or a price, out of its units. */
    public abstract double inUserTerms(double score);

    public abstract double boundInUserTerms();

    /** Draws the conclusions from a plan that has every affordable sensor, and returns its value. */
    public abstract double tryEverything();

    /** Minus infinity for a plan that misses the goal. */
    abstract double score(double value, long price);

    public Game<?> game() {
        return game;
    }

    public Prices prices() {
        return prices;
    }

    public Grid grid() {
        return grid;
    }

    public synchronized int[] plan() {
        return plan.clone();
    }

    /** The best plan's score; minus infinity until a plan meets the goal. */
    public double incumbent() {
        return incumbent;
    }

    public double refuted() {
        return refuted;
    }

    public boolean isClosed() {
        return wanted >= refuted;
    }

    /** The highest score that a plan may yet have. */
    public double bound() {
        return isClosed() ? incumbent : grid.below(refuted);
    }

    /** The test that a better plan must pass. */
    public FeasibilityTest next() {
        return at(wanted);
    }

    /** Whether passing or refuting the test would still be news. */
    public boolean isOpen(FeasibilityTest test) {
        return test.score() >= wanted && test.score() < refuted;
    }

    /** Whether a plan of this value and price beats the incumbent. */
    public boolean isImprovement(double value, long price) {
        return score(value, price) > incumbent;
    }

    /** Keeps the plan if it beats the incumbent. */
    public void offer(int[] sites) {
        offer(sites, game.value(sites));
    }

    /** The same, for a plan that is known to have at least this value. */
    public synchronized void offer(int[] sites, double value) {
        double score = score(value, prices.of(sites));
        if (score > incumbent) {
            plan = sites.clone();
            incumbent = score;
            wanted = Math.max(wanted, grid.above(score));
            announce();
        }
    }

    /** Records a proof that no plan reaches this score. */
    public synchronized void refute(double score) {
        if (score < refuted) {
            refuted = score;
            announce();
        }
    }

    /** Records a proof that no plan does better than this score. */
    public void cap(double score) {
        refute(grid.above(score));
    }

    /** The same for another solver's word, unless the incumbent shows it to be wrong. */
    public void capIfCredible(double score) {
        if (score >= incumbent) {
            cap(score);
        }
    }

    /** Narrows the search to one question: does any plan tie with this score? */
    public synchronized void askOnlyFor(double score) {
        wanted = grid.atLeast(score);
        refuted = Math.nextUp(wanted);
    }

    /** Narrows the search to one question: does any plan beat this score? The best such plan is not needed. */
    public synchronized void askToBeat(double score) {
        wanted = Math.max(wanted, grid.above(score));
        anyWillDo = true;
    }

    /** Whether any plan that passes the next test will do, so that a search need keep no promise about its quality. */
    public boolean anyWillDo() {
        return anyWillDo;
    }

    private void announce() {
        if (incumbent > Double.NEGATIVE_INFINITY) {
            listener.improved(inUserTerms(incumbent), boundInUserTerms());
        }
    }
}
