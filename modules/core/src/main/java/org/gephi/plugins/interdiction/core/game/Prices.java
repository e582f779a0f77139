package org.gephi.plugins.interdiction.core.game;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;

/** A game's prices in whole units, for plans up to some total. A dearer site costs {@link PriceScale#NEVER}. */
public final class Prices {
    private final double[] amounts;
    private final int[] excluded;
    private final PriceScale scale;
    private final long[] units;

    private Prices(double[] amounts, int[] excluded, PriceScale scale, long[] units) {
        this.amounts = amounts;
        this.excluded = excluded;
        this.scale = scale;
        this.units = units;
    }

    /** For any budget up to the given one. */
    public static Prices forBudget(Game<?> game, double budget) {
        return forBudget(pricesOf(game), budget);
    }

    /** The same for any prices by site. */
    public static Prices forBudget(double[] prices, double budget) {
        return count(prices, budget, PriceScale::forBudget);
    }

    private static double[] pricesOf(Game<?> game) {
        return IntStream.range(0, game.siteCount()).mapToDouble(game::price).toArray();
    }

    /** For minimising a price known to be at most {@code ceiling}. Prices then stay exact as doubles too. */
    public static Prices forTarget(Game<?> game, double ceiling) {
        return count(pricesOf(game), ceiling, PriceScale::forTarget);
    }

    private static Prices count(double[] prices, double dearest, BiFunction<double[], Double, PriceScale> newScale) {
        DoublePredicate forSale = price -> price <= Math.min(dearest, Double.MAX_VALUE);
        PriceScale scale = newScale.apply(Arrays.stream(prices).filter(forSale).toArray(), dearest);
        long[] units = new long[prices.length];
        Arrays.setAll(units, site -> forSale.test(prices[site]) ? scale.toUnits(prices[site]) : PriceScale.NEVER);
        return new Prices(prices, new int[0], scale, units);
    }

    /** The same prices, in units that suit another budget. */
    public Prices recountedForBudget(double budget) {
        return count(amounts, budget, PriceScale::forBudget).without(excluded);
    }

    /** The same prices, in units that suit minimising a price that is at most the ceiling. */
    public Prices recountedForTarget(double ceiling) {
        return count(amounts, ceiling, PriceScale::forTarget).without(excluded);
    }

    /** The same prices, with some sites not for sale. */
    public Prices without(int... sites) {
        long[] changed = units.clone();
        for (int site : sites) {
            changed[site] = PriceScale.NEVER;
        }
        return new Prices(
                amounts,
                IntStream.concat(Arrays.stream(excluded), Arrays.stream(sites)).toArray(),
                scale,
                changed);
    }

    /** The same prices, with some sites free. */
    public Prices withFree(int[] sites) {
        double[] free = amounts.clone();
        long[] changed = units.clone();
        for (int site : sites) {
            free[site] = 0;
            changed[site] = 0;
        }
        return new Prices(free, excluded, scale, changed);
    }

    /** For other sites, each of which has the price of one of these; or for -1, is not for sale. */
    public Prices takenFrom(int[] sources) {
        return new Prices(
                Arrays.stream(sources)
                        .mapToDouble(source -> source < 0 || units[source] == PriceScale.NEVER
                                ? Double.POSITIVE_INFINITY
                                : amounts[source])
                        .toArray(),
                new int[0],
                scale,
                Arrays.stream(sources)
                        .mapToLong(source -> source < 0 ? PriceScale.NEVER : units[source])
                        .toArray());
    }

    /** Whether no two of some sites fit a budget together. */
    public boolean affordOneAtMost(BitSet sites, long budget) {
        long cheapest = PriceScale.NEVER;
        for (int site = sites.nextSetBit(0); site >= 0; site = sites.nextSetBit(site + 1)) {
            if (cheapest <= budget && units[site] <= budget - cheapest) {
                return false;
            }
            cheapest = Math.min(cheapest, units[site]);
        }
        return true;
    }

    /** The sites that are not in a plan, and that the rest of a budget affords. */
    public BitSet affordableWith(int[] plan, long budget) {
        BitSet sites = IntArrays.toSet(sitesUpTo(budget - of(plan)));
        Arrays.stream(plan).forEach(sites::clear);
        return sites;
    }

    /** What a plan costs in the user's terms, with nothing rounded. */
    public BigDecimal exactly(int[] plan) {
        return Arrays.stream(plan)
                .mapToObj(site -> Decimals.of(amounts[site]))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public PriceScale scale() {
        return scale;
    }

    public long of(int site) {
        return units[site];
    }

    /** {@link PriceScale#NEVER} if the sum overflows. */
    public long of(int[] plan) {
        long total = 0;
        for (int site : plan) {
            total = units[site] > PriceScale.NEVER - total ? PriceScale.NEVER : total + units[site];
        }
        return total;
    }

    /** The sites that cost no more than the given price. */
    public int[] sitesUpTo(long dearest) {
        IntList sites = new IntList();
        for (int site = 0; site < units.length; site++) {
            if (units[site] <= dearest && units[site] != PriceScale.NEVER) {
                sites.add(site);
            }
        }
        return sites.toArray();
    }
}
