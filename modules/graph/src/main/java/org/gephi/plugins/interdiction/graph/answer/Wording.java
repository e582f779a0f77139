package org.gephi.plugins.interdiction.graph.answer;

import org.gephi.plugins.interdiction.core.numbers.Decimals;

/** Numbers as people read them. */
public final class Wording {
    /** A value with more decimals than this came from a division or a logarithm, and not from the user's figures. */
    private static final int TYPED_PLACES = 12;

    private Wording() {}

    public static String number(double amount) {
        int places = Decimals.shortPlaces(amount);
        return Decimals.format(places >= 0 && places <= TYPED_PLACES ? amount : Decimals.tidy(amount, 10));
    }

    /** A value, or what it means if it is infinite. */
    public static String value(double amount) {
        return Double.isInfinite(amount) ? "cut off" : Double.isNaN(amount) ? "unknown" : number(amount);
    }
}
