package org.gephi.plugins.interdiction.core.numbers;

import java.math.BigDecimal;
import java.util.function.IntToDoubleFunction;

/** Counts a game's costs in their greatest common unit, so that their sums are whole numbers. */
public final class ValueScale {
    private final int places;
    private final double factor;
    private final double step;
    private final double exactBelow;
    private final ValueGrid grid;

    private ValueScale(int places, double step, double exactBelow, int terms) {
        this(
                places,
                step,
                exactBelow,
                new ValueGrid(exactBelow / step, Tolerances.VALUE_RESOLUTION, Tolerances.noise(terms)));
    }

    private ValueScale(int places, double step, double exactBelow, ValueGrid grid) {
        this.places = places;
        this.factor = Math.pow(10, places);
        this.step = step;
        this.exactBelow = exactBelow;
        this.grid = grid;
    }

    /** For costs that are exactly the decimals they print as, in sums of up to so many terms. */
    public static ValueScale ofDecimals(int count, IntToDoubleFunction cost, int terms) {
        int places = 0;
        double leastLong = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            int own = Decimals.shortPlaces(cost.applyAsDouble(i));
            places = Math.max(places, own);
            leastLong = own < 0 ? Math.min(leastLong, cost.applyAsDouble(i)) : leastLong;
        }
        // A huge cost, or one of many digits, makes only those sums inexact that are large enough to contain it.
        double limit = Math.min(
                places == 0 ? Tolerances.EXACT_WHOLES : Tolerances.EXACT_DECIMALS,
                shortOf(leastLong * Decimals.powerOfTen(places), terms));
        long step = 0;
        for (int i = 0; i < count && step != 1; i++) {
            double scaled = cost.applyAsDouble(i) * Decimals.powerOfTen(places);
            step = scaled < limit ? Decimals.gcd(Math.round(scaled), step) : step;
        }
        return new ValueScale(places, Math.max(step, 1), limit, terms);
    }

    /** Far enough below an amount that a sum which has it stays out of the exact range, even less its noise. */
    private static double shortOf(double amount, int terms) {
        return amount * (1 - 4 * Tolerances.noise(terms));
    }

    /** For costs that have been rounded, however short they look. */
    public static ValueScale continuum(int terms) {
        return new ValueScale(0, 1, 0, terms);
    }

    /** For values that an iteration finds only to within some share of themselves. */
    public static ValueScale approximate(double error) {
        return new ValueScale(0, 1, 0, new ValueGrid(0, 2 * error, error));
    }

    /** For sums of so many products of an amount on this scale and a weight, none above the heaviest. */
    public ValueScale times(ValueScale weights, double heaviest, int terms) {
        if (exactBelow == 0 && grid.isCoarse()) {
            return new ValueScale(weights.places, weights.step, 0, grid);
        }
        int both = places + weights.places;
        boolean exact = weights.grid.isExactAt(heaviest) && both <= Tolerances.SUM_DIGITS;
        double own = exactBelow < Tolerances.EXACT_DECIMALS ? shortOf(exactBelow, terms) : exactBelow;
        double limit = Math.min(own * weights.step, both == 0 ? Tolerances.EXACT_WHOLES : Tolerances.EXACT_DECIMALS);
        return new ValueScale(both, step * weights.step, exact ? limit : 0, terms);
    }

    public ValueGrid grid() {
        return grid;
    }

    /** Converts one of the costs that the scale was made for. */
    public double toUnits(double cost) {
        double scaled = cost * factor;
        return (scaled < exactBelow ? Math.rint(scaled) : scaled) / step;
    }

    /** Converts any amount. If it is between two exact sums, so is the result. */
    public double toUnits(BigDecimal amount) {
        BigDecimal[] parts = amount.scaleByPowerOfTen(places).divideAndRemainder(BigDecimal.valueOf(step));
        double whole = parts[0].doubleValue();
        double units = amount.scaleByPowerOfTen(places).doubleValue() / step;
        return !grid.isExactAt(units)
                ? units
                : parts[1].signum() == 0 ? whole : Math.nextAfter(whole, amount.signum() * Double.POSITIVE_INFINITY);
    }

    /** The least length that meets a target. */
    public double targetUnits(double target) {
        return Double.isInfinite(target) ? target : grid.atLeast(toUnits(Decimals.of(target)));
    }

    public double toCost(double units) {
        return units * step / factor;
    }
}
