package org.gephi.plugins.interdiction.core.numbers;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a plan comes to, on two levels: the weight that it strands, which is exact and counts first, and then an amount.
 * Most games strand nothing. An infinite amount is beyond every finite one, whatever is stranded. No comparison with
 * {@link #UNKNOWN} holds.
 */
public final class Value implements Comparable<Value> {
    public static final Value LOWEST = of(Double.NEGATIVE_INFINITY);
    public static final Value HIGHEST = of(Double.POSITIVE_INFINITY);
    /** There was no time to find it. */
    public static final Value UNKNOWN = of(Double.NaN);

    /** In the user's terms. */
    public final BigDecimal stranded;

    public final double amount;

    private Value(BigDecimal stranded, double amount) {
        this.stranded = stranded;
        this.amount = amount;
    }

    public static Value of(double amount) {
        return new Value(BigDecimal.ZERO, amount);
    }

    public static Value of(BigDecimal stranded, double amount) {
        return new Value(stranded, amount);
    }

    public static Value max(Value a, Value b) {
        return b.exceeds(a) || !b.isKnown() ? b : a;
    }

    public static Value min(Value a, Value b) {
        return b.isBelow(a) || !b.isKnown() ? b : a;
    }

    public boolean isKnown() {
        return !Double.isNaN(amount);
    }

    public boolean isFinite() {
        return Double.isFinite(amount);
    }

    public boolean exceeds(Value other) {
        return other.isBelow(this);
    }

    public boolean isBelow(Value other) {
        int first = compareStranded(other);
        return first == 0 ? amount < other.amount : first < 0;
    }

    public boolean reaches(Value other) {
        int first = compareStranded(other);
        return first == 0 ? amount >= other.amount : first > 0;
    }

    /** See {@link ValueGrid#confirms}. */
    public boolean confirms(Value threshold, ValueGrid grid) {
        return reaches(threshold.atLeast(grid));
    }

    /** See {@link ValueGrid#beats}. */
    public boolean beats(Value bound, ValueGrid grid) {
        int first = compareStranded(bound);
        return first == 0 ? grid.beats(amount, bound.amount) : first > 0;
    }

    private int compareStranded(Value other) {
        return isFinite() && other.isFinite() ? stranded.compareTo(other.stranded) : 0;
    }

    public Value above(ValueGrid grid) {
        return withAmount(grid.above(amount));
    }

    public Value below(ValueGrid grid) {
        return withAmount(grid.below(amount));
    }

    public Value atLeast(ValueGrid grid) {
        return withAmount(grid.atLeast(amount));
    }

    /** Out of its units. */
    public Value toCost(ValueScale scale) {
        return withAmount(scale.toCost(amount));
    }

    public Value withAmount(double other) {
        return new Value(stranded, other);
    }

    /** For known values. */
    @Override
    public int compareTo(Value other) {
        return isBelow(other) ? -1 : exceeds(other) ? 1 : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Value && compareTo((Value) other) == 0 && isKnown() == ((Value) other).isKnown();
    }

    @Override
    public int hashCode() {
        return Double.hashCode(amount + 0.0);
    }

    @Override
    public String toString() {
        return (stranded.signum() == 0 ? "" : stranded + " stranded, and ") + amount;
    }
}
