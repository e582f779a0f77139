package org.gephi.plugins.interdiction.core.numbers;

/** What the invader cares about. Chances multiply along a route, so the solvers get their logarithms as costs. */
public enum Measure {
    COST,
    PROBABILITY;

    public double toCost(double amount) {
        if (this == COST) {
            return amount;
        }
        // Near 1, the difference taken in decimal keeps digits that the double has lost.
        return amount > 0.5 ? 0 - Math.log1p(Decimals.add(amount, -1)) : -Math.log(amount);
    }

    /** Also rounds away the noise of arithmetic on long fractions. */
    public double fromCost(double cost) {
        if (this == PROBABILITY) {
            return Decimals.tidy(Math.exp(-cost), Tolerances.CHANCE_DIGITS);
        }
        return Decimals.shortPlaces(cost) >= 0 ? cost : Decimals.tidy(cost, Tolerances.SUM_DIGITS);
    }
}
