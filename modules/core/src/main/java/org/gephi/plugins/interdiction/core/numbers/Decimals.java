package org.gephi.plugins.interdiction.core.numbers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;

/** Treats a double as the shortest decimal that it prints as, which is what the user typed. */
public final class Decimals {
    /** Up to here, powers of ten are exact in a double. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private Decimals() {}

    static double powerOfTen(int exponent) {
        return POWERS[exponent];
    }

    /** The digits after the point: 0 for a whole number or infinity, and -1 for a fraction of over 15 digits. */
    public static int shortPlaces(double x) {
        if (x == Math.rint(x)) {
            return 0;
        }
        for (int places = 1;
                places < POWERS.length && Math.abs(x) * POWERS[places] < Tolerances.EXACT_DECIMALS;
                places++) {
            if (Math.rint(x * POWERS[places]) / POWERS[places] == x) {
                return places;
            }
        }
        return -1;
    }

    /** The digits after the point, however many. */
    static int places(double x) {
        int places = shortPlaces(x);
        return places >= 0 ? places : of(x).stripTrailingZeros().scale();
    }

    /** The shortest decimal that is read as x. Before Java 19, printing a double can give a longer one. */
    public static BigDecimal of(double x) {
        BigDecimal printed = BigDecimal.valueOf(x);
        if (printed.precision() <= Tolerances.SUM_DIGITS) {
            return printed;
        }
        BigDecimal shorter = printed.round(new MathContext(Tolerances.SUM_DIGITS));
        return shorter.doubleValue() == x ? shorter : printed;
    }

    /** One over x, never rounded up: so 15 prices of 1/15 fit a budget of 1. */
    public static double reciprocal(double x) {
        double nearest = 1 / x;
        return compareProductWithOne(x, nearest) > 0 ? Math.nextDown(nearest) : nearest;
    }

    public static boolean hasExactReciprocal(double x) {
        return compareProductWithOne(x, 1 / x) == 0;
    }

    private static int compareProductWithOne(double a, double b) {
        return Double.isFinite(a) && Double.isFinite(b) ? of(a).multiply(of(b)).compareTo(BigDecimal.ONE) : 0;
    }

    public static double add(double a, double b) {
        return needsNoCare(a, b) ? a + b : of(a).add(of(b)).doubleValue();
    }

    public static double multiply(double a, double b) {
        return needsNoCare(a, b) ? a * b : of(a).multiply(of(b)).doubleValue();
    }

    /** Rounds away the last digits, where arithmetic on doubles leaves its noise. */
    public static double tidy(double x, int digits) {
        if (!Double.isFinite(x)) {
            return x;
        }
        // Exact rounding is slow, and needed only near a tie or a power of ten, or where that power is not exact.
        double shift = digits - 1 - Math.floor(Math.log10(Math.abs(x)));
        if (digits <= Tolerances.SUM_DIGITS && Math.abs(shift) < POWERS.length) {
            double power = POWERS[(int) Math.abs(shift)];
            double scaled = shift < 0 ? x / power : x * power;
            double whole = Math.rint(scaled);
            if (Math.abs(scaled - whole) < 0.3
                    && Math.abs(whole) > POWERS[digits - 1]
                    && Math.abs(whole) < POWERS[digits]) {
                return shift < 0 ? whole * power : whole / power;
            }
        }
        return of(x).round(new MathContext(digits)).doubleValue();
    }

    /** A sum without the noise that arithmetic on long fractions has added. A short decimal stays as it is. */
    public static double tidySum(double sum) {
        return shortPlaces(sum) >= 0 ? sum : tidy(sum, Tolerances.SUM_DIGITS);
    }

    /** Plain digits in every locale: 3, 0.25, inf. Only extreme numbers get an exponent. */
    public static String format(double x) {
        if (!Double.isFinite(x)) {
            return Double.toString(x).replace("Infinity", "inf");
        }
        if (x == (long) x && Math.abs(x) < Tolerances.EXACT_DECIMALS) {
            return Long.toString((long) x);
        }
        BigDecimal decimal = of(x).stripTrailingZeros();
        boolean extreme = x != 0 && (Math.abs(x) < 1e-9 || Math.abs(x) >= 1e18);
        return extreme ? decimal.toString() : decimal.toPlainString();
    }

    public static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    private static boolean needsNoCare(double a, double b) {
        return !Double.isFinite(a)
                || !Double.isFinite(b)
                || (a == Math.rint(a)
                        && b == Math.rint(b)
                        && Math.abs(a) + Math.abs(b) + Math.abs(a * b) < Tolerances.EXACT_WHOLES);
    }

    /** To 13 digits, which leaves out what rounding has added to a sum. */
    public static double withoutNoise(double value) {
        return tidy(value, 13);
    }
}
