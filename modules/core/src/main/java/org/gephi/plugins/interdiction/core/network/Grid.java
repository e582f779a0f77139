package org.gephi.plugins.interdiction.core.network;

import org.gephi.plugins.interdiction.core.model.Decimals;

/**
 * The values that an objective can take: multiples of a step where costs are short decimals, and otherwise a continuum
 * in which two values count as different once they are a small fraction apart.
 */
public final class Grid {
    private final double step;
    private final double tolerance;

    /** A step of zero makes a continuum. */
    Grid(double step, double tolerance) {
        this.step = step;
        this.tolerance = tolerance;
    }

    public boolean isExactAt(double x) {
        return step > 0 && Math.abs(x) < Decimals.EXACT_LIMIT;
    }

    public double step() {
        return step;
    }

    /** The least value that counts as more than x. */
    public double above(double x) {
        if (isExactAt(x)) {
            return (Math.floorDiv((long) Math.floor(x), (long) step) + 1) * step;
        }
        return Double.isInfinite(x) ? x : x + Math.max(Math.abs(x) * tolerance, Double.MIN_NORMAL);
    }

    /** No value that is less than x is more than this. */
    public double below(double x) {
        return isExactAt(x) ? -above(-x) : x;
    }

    /** What a sum must reach to count as at least x, allowing for rounding errors in a continuum. */
    public double atLeast(double x) {
        if (isExactAt(x)) {
            return above(below(x));
        }
        return Double.isInfinite(x) ? x : x - Math.abs(x) * 1e-12;
    }
}
