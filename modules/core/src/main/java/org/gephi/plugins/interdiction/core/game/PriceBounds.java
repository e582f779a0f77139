package org.gephi.plugins.interdiction.core.game;

import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;

/** For a target, in units: the score is minus the price. */
final class PriceBounds extends Bounds {
    private static final long DEAREST = PriceScale.BEYOND_ANY_TARGET - 1;

    private final Value target;

    PriceBounds(Game<?> game, Prices prices, Value target, Control.Listener listener) {
        super(
                game,
                prices,
                listener,
                prices.scale().grid(),
                (double) -DEAREST,
                prices.scale().grid().above(0));
        this.target = target;
    }

    @Override
    public boolean minimisesPrice() {
        return true;
    }

    @Override
    FeasibilityTest at(Value score) {
        return new FeasibilityTest(score, target, (long) Math.floor(-score.amount));
    }

    @Override
    public double horizon() {
        return target.amount;
    }

    @Override
    Value inUserTerms(Value score) {
        return Value.of(score.isFinite() ? prices().scale().toPrice(Math.max(0, -score.amount)) : -score.amount);
    }

    /** Allows for prices that were rounded up. */
    @Override
    public Value boundInUserTerms() {
        double bound = bound().amount;
        return Value.of(Double.isInfinite(bound) ? -bound : prices().scale().leastPrice(-bound));
    }

    @Override
    public Value tryEverything() {
        int[] everything = prices().sitesUpTo(next().budget());
        Value highest = game().value(everything);
        offer(everything, highest);
        if (highest.isBelow(target)) {
            refute(Value.LOWEST);
        }
        return highest;
    }

    @Override
    Value score(Value value, long price) {
        return price <= DEAREST && value.reaches(target) ? Value.of((double) -price) : Value.LOWEST;
    }
}
