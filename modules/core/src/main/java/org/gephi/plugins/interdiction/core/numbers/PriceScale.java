package org.gephi.plugins.interdiction.core.numbers;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * Counts prices in their greatest common unit, so that a budget is met in decimal terms. Digits that do not fit round a
 * price up: a plan never costs more than the budget.
 */
public final class PriceScale {
    /** The price of a site that cannot be bought. */
    public static final long NEVER = Long.MAX_VALUE;

    /** No plan for a target costs this many units, and every smaller number is exact in a double. */
    public static final long BEYOND_ANY_TARGET = (long) Tolerances.EXACT_WHOLES;

    private static final double MAX_BUDGET_UNITS = 1e18;

    private final double maxUnits;
    private final double cap;
    private final int count;
    private final int needed;
    private final int places;
    private final long step;
    private final ValueGrid grid;

    private PriceScale(double[] prices, double ceiling, double maxUnits) {
        this.maxUnits = maxUnits;
        count = prices.length;
        needed = Arrays.stream(prices).mapToInt(Decimals::places).max().orElse(0);
        cap = Math.min(ceiling, Arrays.stream(prices).sum() * (1 + Tolerances.VALUE_RESOLUTION));
        places = placesFor(cap);
        long divisor = 0;
        for (int i = 0; i < prices.length && divisor != 1; i++) {
            divisor = Decimals.gcd(scale(prices[i], RoundingMode.CEILING), divisor);
        }
        step = Math.max(divisor, 1);
        grid = new ValueGrid(
                isRounded() ? 0 : Tolerances.EXACT_WHOLES, Tolerances.PRICE_RESOLUTION, Tolerances.MAX_NOISE);
    }

    /** For any budget up to the given one, which none of the prices is above. */
    public static PriceScale forBudget(double[] prices, double budget) {
        return new PriceScale(prices, budget, MAX_BUDGET_UNITS);
    }

    /** For minimising a price that is known to be at most the ceiling, which none of the prices is above. */
    public static PriceScale forTarget(double[] prices, double ceiling) {
        return new PriceScale(prices, ceiling, Tolerances.EXACT_WHOLES / 4);
    }

    private int placesFor(double total) {
        return total == 0 ? needed : Math.min(needed, (int) Math.floor(Math.log10(maxUnits) - Math.log10(total)));
    }

    private long scale(double amount, RoundingMode rounding) {
        if (places == 0 && amount == Math.rint(amount) && amount < Tolerances.EXACT_WHOLES) {
            return (long) amount;
        }
        return Decimals.of(amount)
                .scaleByPowerOfTen(places)
                .setScale(0, rounding)
                .longValueExact();
    }

    public ValueGrid grid() {
        return grid;
    }

    /** Whether some price may have been rounded up. */
    public boolean isRounded() {
        return places < needed;
    }

    /** Whether a smaller total is served as finely as by a scale of its own. */
    public boolean suits(double total) {
        return placesFor(Math.min(total, cap)) == places;
    }

    public long toUnits(double price) {
        return scale(price, RoundingMode.CEILING) / step;
    }

    public long budgetUnits(double budget) {
        return scale(Math.min(budget, cap), RoundingMode.FLOOR) / step;
    }

    public double toPrice(double units) {
        return toPrice(units, 0);
    }

    /** The least that a plan of so many units can really cost, each of its prices having been rounded up. */
    public double leastPrice(double units) {
        return Math.max(0, toPrice(units, isRounded() ? count : 0));
    }

    private double toPrice(double units, int lastDigitsOff) {
        return BigDecimal.valueOf(units)
                .multiply(BigDecimal.valueOf(step))
                .subtract(BigDecimal.valueOf(lastDigitsOff))
                .scaleByPowerOfTen(-places)
                .doubleValue();
    }
}
