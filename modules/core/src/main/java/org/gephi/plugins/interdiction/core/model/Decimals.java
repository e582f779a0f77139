package org.gephi.plugins.interdiction.core.model;

import java.math.BigDecimal;
import java.math.MathContext;

/** Treats a double as the shortest decimal that it prints as, which is what the user typed. */
public final class Decimals {
    /** Whole numbers up to here, and sums of two of them, are exact in a double. */
    public static final double EXACT_LIMIT = 0x1p52;

    private static final int MAX_SHORT_PLACES = 15;

    private Decimals() {}

    /** The digits after the point of a finite number, or -1 if it has too many digits to scale exactly. */
    public static int shortPlaces(double x) {
        double scale = 1;
        for (int places = 0; places <= MAX_SHORT_PLACES && x * scale < 1e15; places++) {
            if (Math.rint(x * scale) / scale == x) {
                return places;
            }
            scale *= 10;
        }
        return x == Math.rint(x) && x <= EXACT_LIMIT ? 0 : -1;
    }

    public static double add(double a, double b) {
        return needsNoCare(a, b)
                ? a + b
                : BigDecimal.valueOf(a).add(BigDecimal.valueOf(b)).doubleValue();
    }

    public static double multiply(double a, double b) {
        return needsNoCare(a, b)
                ? a * b
                : BigDecimal.valueOf(a).multiply(BigDecimal.valueOf(b)).doubleValue();
    }

    /** Rounds away the last digits, where arithmetic on doubles leaves its noise. */
    public static double tidy(double x, int digits) {
        return Double.isFinite(x)
                ? BigDecimal.valueOf(x).round(new MathContext(digits)).doubleValue()
                : x;
    }

    /** Plain digits in every locale: 3, 0.25, inf. Only extreme numbers get an exponent. */
    public static String format(double x) {
        if (!Double.isFinite(x)) {
            return Double.toString(x).replace("Infinity", "inf");
        }
        BigDecimal decimal = BigDecimal.valueOf(x).stripTrailingZeros();
        boolean extreme = x != 0 && (Math.abs(x) < 1e-9 || Math.abs(x) >= 1e18);
        return extreme ? decimal.toString() : decimal.toPlainString();
    }

    public static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    private static boolean needsNoCare(double a, double b) {
        return !Double.isFinite(a) || !Double.isFinite(b) || (a == Math.rint(a) && b == Math.rint(b));
    }
}
