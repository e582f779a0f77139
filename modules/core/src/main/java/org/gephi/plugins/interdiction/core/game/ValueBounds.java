package org.gephi.plugins.interdiction.core.game;

import org.gephi.plugins.interdiction.core.run.Control;

/** For a budget: the score is the value. */
final class ValueBounds extends Bounds {
    private final long budget;

    ValueBounds(Game<?> game, Prices prices, double budget, Control.Listener listener) {
        super(game, prices, listener, game.scale().grid(), -Double.MAX_VALUE, Double.POSITIVE_INFINITY);
        this.budget = prices.scale().budgetUnits(budget);
    }

    @Override
    public boolean minimisesPrice() {
        return false;
    }

    @Override
    public FeasibilityTest at(double score) {
        return new FeasibilityTest(score, score, budget);
    }

    @Override
    public double horizon() {
        return grid().isExactAt(refuted()) ? Math.ceil(refuted()) : refuted();
    }

    @Override
    public double inUserTerms(double score) {
        return game().scale().toCost(score);
    }

    @Override
    public double boundInUserTerms() {
        return inUserTerms(bound());
    }

    @Override
    public double tryEverything() {
        int[] everything = prices().sitesUpTo(budget);
        double highest = game().value(everything);
        // A plan that stops the other side altogether must be the cheapest that does.
        if (Double.isFinite(highest)) {
            offer(everything, highest);
        }
        cap(highest);
        return highest;
    }

    @Override
    double score(double value, long price) {
        return price > budget ? Double.NEGATIVE_INFINITY : value;
    }
}
