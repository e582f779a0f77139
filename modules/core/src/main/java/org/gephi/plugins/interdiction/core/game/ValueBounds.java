package org.gephi.plugins.interdiction.core.game;

import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;

/** For a budget: the score is the value. */
final class ValueBounds extends Bounds {
    private final long budget;

    ValueBounds(Game<?> game, Prices prices, long budget, Control.Listener listener) {
        super(game, prices, listener, game.scale().grid(), -Double.MAX_VALUE, Double.POSITIVE_INFINITY);
        this.budget = budget;
    }

    @Override
    public boolean minimisesPrice() {
        return false;
    }

    @Override
    FeasibilityTest at(Value score) {
        return new FeasibilityTest(score, score, budget);
    }

    @Override
    public double horizon() {
        double refuted = refuted().amount;
        return grid().isExactAt(refuted) ? Math.ceil(refuted) : refuted;
    }

    @Override
    Value inUserTerms(Value score) {
        return score.toCost(game().scale());
    }

    @Override
    public Value boundInUserTerms() {
        return inUserTerms(bound());
    }

    @Override
    public Value tryEverything() {
        int[] everything = prices().sitesUpTo(budget);
        Value highest = game().value(everything);
        // A plan that stops the other side altogether must be the cheapest that does.
        if (highest.isFinite()) {
            offer(everything, highest);
        }
        cap(highest);
        return highest;
    }

    @Override
    Value score(Value value, long price) {
        return price > budget ? Value.LOWEST : value;
    }
}
