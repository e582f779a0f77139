package org.gephi.plugins.interdiction.graph.answer;

import org.gephi.plugins.interdiction.core.numbers.Decimals;

/** Numbers as people read them. */
public final class Wording {
    private Wording() {}

    public static String number(double amount) {
        return Decimals.format(Decimals.shortPlaces(amount) >= 0 ? amount : Decimals.tidy(amount, 10));
    }

    /** A value, or what it means if it is infinite. */
    public static String value(double amount) {
        return Double.isInfinite(amount) ? "cut off" : Double.isNaN(amount) ? "unknown" : number(amount);
    }
}
