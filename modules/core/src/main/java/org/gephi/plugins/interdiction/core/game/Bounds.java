package org.gephi.plugins.interdiction.core.game;

import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.Grid;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * The best plan so far and the least score proved out of reach; the run is over when they meet. A score is to be
 * raised: it is the plan's value under a budget, and minus its price under a target. So one search serves both goals.
 */
public final class Bounds {
    private final Network network;
    private final Control.Listener listener;
    private final boolean minimisesPrice;
    private final double target;
    private final long budget;
    private final Grid grid;
    private int[] plan = new int[0];
    private volatile double best = Double.NEGATIVE_INFINITY;
    private volatile double wanted;
    private volatile double refuted;

    public Bounds(Network network, Goal goal, Control.Listener listener) {
        this.network = network;
        this.listener = listener;
        minimisesPrice = goal.isTarget();
        target = minimisesPrice ? network.lengths().targetUnits(goal.amount()) : Double.POSITIVE_INFINITY;
        budget = minimisesPrice
                ? PriceScale.BEYOND_ANY_TARGET - 1
                : network.prices().budgetUnits(goal.amount());
        grid = minimisesPrice ? network.prices().grid() : network.lengths().grid();
        wanted = minimisesPrice ? -budget : 0;
        refuted = minimisesPrice ? grid.above(0) : Double.POSITIVE_INFINITY;
    }

    public boolean minimisesPrice() {
        return minimisesPrice;
    }

    public Grid grid() {
        return grid;
    }

    public synchronized int[] plan() {
        return plan.clone();
    }

    /** Minus infinity until a plan meets the goal. */
    public double incumbent() {
        return best;
    }

    public double refuted() {
        return refuted;
    }

    public boolean isClosed() {
        return wanted >= refuted;
    }

    /** The highest score that a plan may yet have. */
    public double bound() {
        return isClosed() ? best : grid.below(refuted);
    }

    /** The gap to the bound, as a share of what the best plan has gained over a baseline length, or of its price. */
    public double openShare(double baseline) {
        return (bound() - wanted) / (minimisesPrice ? -best : best - baseline);
    }

    /** The longest route that can still matter. */
    public double horizon() {
        return minimisesPrice ? target : grid.isExactAt(refuted) ? Math.ceil(refuted) : refuted;
    }

    /** The test that a better plan must meet. */
    public FeasibilityTest next() {
        return at(wanted);
    }

    /** The test of reaching a score. */
    public FeasibilityTest at(double score) {
        return minimisesPrice
                ? new FeasibilityTest(score, target, (long) Math.floor(-score))
                : new FeasibilityTest(score, score, budget);
    }

    /** Whether meeting or refuting the test would still be news. */
    public boolean isOpen(FeasibilityTest test) {
        return test.score() >= wanted && test.score() < refuted;
    }

    /** Whether a plan of this value and price is better than the best so far. */
    public boolean isImprovement(double value, long price) {
        return score(value, price) > best;
    }

    /** Keeps the plan if it is the best so far. Its value must come from a shortest-path run. */
    public synchronized void offer(int[] edges, double value) {
        double score = score(value, network.price(edges));
        if (score > best) {
            plan = edges.clone();
            best = score;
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

    /** Narrows the search to one question: does any plan tie with this score? */
    public synchronized void askOnlyFor(double score) {
        wanted = grid.atLeast(score);
        refuted = Math.nextUp(wanted);
    }

    /** The bound in the user's terms. Where prices were rounded up, it allows for that. */
    public double boundInUserTerms() {
        double bound = bound();
        return minimisesPrice && Double.isFinite(bound) ? network.prices().leastPrice(-bound) : inUserTerms(bound);
    }

    /** A score in the user's terms: a cost to the invader, or a price. */
    public double inUserTerms(double score) {
        if (!minimisesPrice) {
            return network.lengths().toCost(score);
        }
        return Double.isInfinite(score) ? -score : network.prices().toPrice(Math.max(0, -score));
    }

    private double score(double value, long price) {
        if (price > budget || (minimisesPrice && value < target)) {
            return Double.NEGATIVE_INFINITY;
        }
        return minimisesPrice ? (double) -price : value;
    }

    private void announce() {
        if (best > Double.NEGATIVE_INFINITY) {
            listener.improved(inUserTerms(best), boundInUserTerms());
        }
    }
}
