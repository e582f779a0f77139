package org.gephi.plugins.interdiction.core.numbers;

/** Chances multiply along a route, so the algorithms get their logarithms as costs. */
public final class LogProbabilities {
    private LogProbabilities() {}

    public static double toCost(double chance) {
        // Near 1, the difference taken in decimal keeps digits that the double has lost.
        return chance > 0.5 ? 0 - Math.log1p(Decimals.add(chance, -1)) : -Math.log(chance);
    }

    /** Without the noise of the logarithms. */
    public static double fromCost(double cost) {
        return Decimals.tidy(Math.exp(-cost), Tolerances.CHANCE_DIGITS);
    }
}
