package org.gephi.plugins.interdiction.core.network;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.gephi.plugins.interdiction.core.model.Decimals;
import org.gephi.plugins.interdiction.core.model.Problem;

/**
 * Scales sensor prices to whole numbers, so that a budget is met in decimal terms. Digits that do not fit, some
 * eighteen places below the budget's first, round a price up: a plan never costs more than the budget.
 */
public final class PriceScale {
    private static final int MAX_SHORT_PLACES = 9;
    private static final double TOLERANCE = 4e-7;

    private final double maxUnits;
    private final double cap;
    private final int places;
    private final boolean rounded;
    private final long step;
    private final Grid grid;

    /** Covers the sensors that cost up to {@code dearest} and plans up to that or their total, in {@code maxUnits}. */
    PriceScale(Problem problem, double dearest, double maxUnits) {
        this.maxUnits = maxUnits;
        double total = 0;
        int needed = 0;
        for (int edge = 0; edge < problem.edgeCount(); edge++) {
            if (problem.isInterdictable(edge) && problem.price(edge) <= dearest) {
                total += problem.price(edge);
                needed = Math.max(needed, places(problem.price(edge)));
            }
        }
        cap = Math.min(dearest, total * (1 + 1e-9));
        places = cap == 0 ? 0 : Math.min(needed, placesWithin(cap));
        rounded = places < needed;
        long divisor = 0;
        for (int edge = 0; edge < problem.edgeCount() && divisor != 1; edge++) {
            if (problem.isInterdictable(edge) && problem.price(edge) <= dearest) {
                divisor = Decimals.gcd(scale(problem.price(edge), RoundingMode.CEILING), divisor);
            }
        }
        step = Math.max(divisor, 1);
        grid = new Grid(rounded || places > MAX_SHORT_PLACES ? 0 : 1, TOLERANCE);
    }

    private int placesWithin(double amount) {
        return (int) Math.floor(Math.log10(maxUnits) - Math.log10(amount));
    }

    private static int places(double price) {
        int places = Decimals.shortPlaces(price);
        return places >= 0
                ? places
                : BigDecimal.valueOf(price).stripTrailingZeros().scale();
    }

    private long scale(double amount, RoundingMode rounding) {
        if (places == 0 && amount == Math.rint(amount) && amount < Decimals.EXACT_LIMIT) {
            return (long) amount;
        }
        return BigDecimal.valueOf(amount)
                .scaleByPowerOfTen(places)
                .setScale(0, rounding)
                .longValueExact();
    }

    public Grid grid() {
        return grid;
    }

    /** Whether some price had to be rounded up. */
    public boolean isRounded() {
        return rounded;
    }

    /** Whether a smaller budget is served as finely as by a scale of its own. */
    public boolean suits(double budget) {
        return !rounded || placesWithin(Math.min(budget, cap)) == places;
    }

    /** The most that a plan on this scale may cost. */
    public double cap() {
        return cap;
    }

    long toUnits(double price) {
        return scale(price, RoundingMode.CEILING) / step;
    }

    public long budgetUnits(double budget) {
        return scale(Math.min(budget, cap), RoundingMode.FLOOR) / step;
    }

    public double toPrice(double units) {
        return BigDecimal.valueOf(units)
                .multiply(BigDecimal.valueOf(step))
                .scaleByPowerOfTen(-places)
                .doubleValue();
    }
}
