package org.gephi.plugins.interdiction.core.game;

import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * The incumbent's score and the least score that is proved unreachable; the search ends when they meet. A score is
 * maximised. It is a plan's value under a budget, and minus its price under a target, so one search serves both goals.
 * Games that strand nothing may use plain doubles.
 */
public abstract class Bounds {
    private final Game<?> game;
    private final Prices prices;
    private final Control.Listener listener;
    private final ValueGrid grid;
    private final SearchStatistics statistics = new SearchStatistics();
    private int[] plan = new int[0];
    private volatile Value incumbent = Value.LOWEST;
    private volatile Value wanted;
    private volatile Value refuted;
    private volatile boolean anyWillDo;

    Bounds(Game<?> game, Prices prices, Control.Listener listener, ValueGrid grid, double lowest, double refuted) {
        this.game = game;
        this.prices = prices;
        this.listener = listener;
        this.grid = grid;
        this.wanted = Value.of(lowest);
        this.refuted = Value.of(refuted);
    }

    public static Bounds of(Game<?> game, Prices prices, Goal goal, Control.Listener listener) {
        return goal.isTarget()
                ? new PriceBounds(game, prices, Value.of(game.scale().targetUnits(goal.amount())), listener)
                : new ValueBounds(game, prices, prices.scale().budgetUnits(goal.amount()), listener);
    }

    /** For a budget in the units of the prices, starting from a plan within it. */
    public static Bounds within(Game<?> game, Prices prices, long budget, int[] start, Value value) {
        Bounds bounds = new ValueBounds(game, prices, budget, Control.SILENT);
        bounds.offer(start, value);
        return bounds;
    }

    /** For the cheapest plan whose value, in units, is higher than the given one. */
    public static Bounds forBeating(Game<?> game, Prices prices, Value value) {
        return new PriceBounds(game, prices, value.above(game.scale().grid()), Control.SILENT);
    }

    /** For the cheapest plan that ties with these bounds' best value, starting from one that does. */
    public Bounds forTies(int[] tying, Prices counted) {
        Bounds ties = new PriceBounds(game, counted, incumbent.atLeast(grid), Control.SILENT);
        ties.offer(tying, incumbent);
        return ties;
    }

    public abstract boolean minimisesPrice();

    /** The test of whether a plan reaches a score. */
    abstract FeasibilityTest at(Value score);

    public FeasibilityTest at(double score) {
        return at(Value.of(score));
    }

    /** The highest value that can still matter. */
    public abstract double horizon();

    /** Converts a score to a value or a price in the user's units. */
    abstract Value inUserTerms(Value score);

    public abstract Value boundInUserTerms();

    /** Updates the bounds from the plan of all affordable sites, and returns its value. */
    public abstract Value tryEverything();

    /** Minus infinity for a plan that misses the goal. */
    abstract Value score(Value value, long price);

    public Game<?> game() {
        return game;
    }

    public Prices prices() {
        return prices;
    }

    public SearchStatistics statistics() {
        return statistics;
    }

    public ValueGrid grid() {
        return grid;
    }

    public synchronized int[] plan() {
        return plan.clone();
    }

    /** Whether some plan meets the goal. */
    public boolean hasPlan() {
        return incumbent.exceeds(Value.LOWEST);
    }

    /** The best plan's score; minus infinity until a plan meets the goal. */
    public Value incumbent() {
        return incumbent;
    }

    /** The least score that a better plan must have. */
    public Value wanted() {
        return wanted;
    }

    public Value refuted() {
        return refuted;
    }

    public boolean isClosed() {
        return wanted.reaches(refuted);
    }

    /** The highest score that a plan may yet have. */
    public Value bound() {
        return isClosed() ? incumbent : refuted.below(grid);
    }

    /** The test that a better plan must pass. */
    public FeasibilityTest next() {
        return at(wanted);
    }

    /** Whether passing or refuting the test would still narrow the bounds. */
    public boolean isOpen(FeasibilityTest test) {
        return test.fullScore().reaches(wanted) && test.fullScore().isBelow(refuted);
    }

    /** Whether a plan of this value and price beats the incumbent. */
    public boolean isImprovement(Value value, long price) {
        return score(value, price).exceeds(incumbent);
    }

    /** Keeps the plan if it beats the incumbent. */
    public void offer(int[] sites) {
        offer(sites, game.value(sites));
    }

    /** The same, for a plan that is known to have at least this value. */
    public synchronized void offer(int[] sites, Value value) {
        Value score = score(value, prices.of(sites));
        if (score.exceeds(incumbent)) {
            plan = sites.clone();
            statistics.noteImprovement();
            incumbent = score;
            wanted = Value.max(wanted, score.above(grid));
            announce();
        }
    }

    public void offer(int[] sites, double value) {
        offer(sites, Value.of(value));
    }

    /** Records a proof that no plan reaches this score. */
    public synchronized void refute(Value score) {
        if (score.isBelow(refuted)) {
            refuted = score;
            announce();
        }
    }

    public void refute(double score) {
        refute(Value.of(score));
    }

    /** Records a proof that no plan does better than this score. */
    public void cap(Value score) {
        refute(score.above(grid));
    }

    public void cap(double score) {
        cap(Value.of(score));
    }

    /** The same for another solver's bound, unless the incumbent shows it to be wrong. */
    public void capIfCredible(Value score) {
        if (score.reaches(incumbent)) {
            cap(score);
        }
    }

    /** Narrows the search to one question: does any plan tie with this score? */
    public synchronized void askOnlyFor(Value score) {
        Value tie = score.atLeast(grid);
        wanted = tie;
        refuted = tie.withAmount(Math.nextUp(tie.amount));
    }

    /** Narrows the search to one question: does any plan beat this score? The best such plan is not needed. */
    public synchronized void askToBeat(Value score) {
        wanted = Value.max(wanted, score.above(grid));
        anyWillDo = true;
    }

    /** Whether any plan that passes the next test will do, so that a search need keep no promise about its quality. */
    public boolean anyWillDo() {
        return anyWillDo;
    }

    private void announce() {
        if (hasPlan()) {
            listener.improved(inUserTerms(incumbent), boundInUserTerms());
        }
    }
}
