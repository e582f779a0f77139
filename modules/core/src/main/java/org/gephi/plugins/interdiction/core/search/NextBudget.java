package org.gephi.plugins.interdiction.core.search;

/** The least budget that would do more harm than some plan. */
public final class NextBudget {
    /** The price of the cheapest such plan that was found; infinite if there is none. */
    public final double price;

    /** Whether no cheaper one exists. */
    public final boolean isProved;

    NextBudget(double price, boolean isProved) {
        this.price = price;
        this.isProved = isProved;
    }
}
