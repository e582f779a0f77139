package org.gephi.plugins.interdiction.core.game;

import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.gephi.plugins.interdiction.core.run.Control;

/** For a target, in units: the score is minus the price. */
final class PriceBounds extends Bounds {
    private static final long DEAREST = PriceScale.BEYOND_ANY_TARGET - 1;

    private final double target;

    PriceBounds(Game<?> game, Prices prices, double target, Control.Listener listener) {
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
    public FeasibilityTest at(double score) {
        return new FeasibilityTest(score, target, (long) Math.floor(-score));
    }

    @Override
    public double horizon() {
        return target;
    }

    @Override
    public double inUserTerms(double score) {
        return Double.isInfinite(score) ? -score : prices().scale().toPrice(Math.max(0, -score));
    }

    /** Allows for prices that were rounded up. */
    @Override
    public double boundInUserTerms() {
        double bound = bound();
        return Double.isInfinite(bound) ? -bound : prices().scale().leastPrice(-bound);
    }

    @Override
    public double tryEverything() {
        int[] everything = prices().sitesUpTo(next().budget());
        double highest = game().value(everything);
        offer(everything, highest);
        if (highest < target) {
            refute(Double.NEGATIVE_INFINITY);
        }
        return highest;
    }

    @Override
    double score(double value, long price) {
        return price > DEAREST || value < target ? Double.NEGATIVE_INFINITY : (double) -price;
    }
}
