package org.gephi.plugins.interdiction.graph.answer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.gephi.plugins.interdiction.core.numbers.Decimals;

/** Numbers as people read them: exact for tables, and rounded for sentences. */
public final class Wording {
    /** A value with more decimals than this came from a division or a logarithm, and not from the user's figures. */
    private static final int TYPED_PLACES = 12;

    private static final int DIGITS = 4;
    private static final double MILLION = 1e6;
    private static final List<String> LARGE = List.of("million", "billion", "trillion");

    private Wording() {}

    /** With every digit, and with thousands separators. */
    public static String number(double amount) {
        int places = Decimals.shortPlaces(amount);
        String digits = Decimals.format(places >= 0 && places <= TYPED_PLACES ? amount : Decimals.tidy(amount, 10));
        StringBuilder grouped = new StringBuilder(digits);
        boolean plain = digits.chars().noneMatch(Character::isLetter);
        for (int at = (digits + ".").indexOf('.') - 3; plain && at > (amount < 0 ? 1 : 0); at -= 3) {
            grouped.insert(at, ',');
        }
        return grouped.toString();
    }

    /** To four digits. A whole number below a million keeps all of its own, since it is usually a count. */
    public static String rounded(double amount) {
        return rounded(amount, DIGITS);
    }

    private static String rounded(double amount, int digits) {
        if (!Double.isFinite(amount) || (amount == Math.rint(amount) && Math.abs(amount) < MILLION)) {
            return number(amount);
        }
        double near = Decimals.tidy(amount, digits);
        for (int i = 0; i < LARGE.size(); i++) {
            double unit = MILLION * Math.pow(1000, i);
            if (Math.abs(near) >= unit && Math.abs(near) < 1000 * unit) {
                return number(Decimals.tidy(near / unit, digits)) + " " + LARGE.get(i);
            }
        }
        return Math.abs(near) >= MILLION
                ? new BigDecimal(near, new MathContext(digits))
                        .stripTrailingZeros()
                        .toString()
                        .replace("E+", "e")
                : number(near);
    }

    /** As in "from 9 to 19", with as many digits as it takes to tell the two apart. */
    public static String fromTo(double before, double after) {
        int digits = DIGITS;
        while (digits < TYPED_PLACES
                && before != after
                && rounded(before, digits).equals(rounded(after, digits))) {
            digits++;
        }
        return "from " + rounded(before, digits) + " to " + rounded(after, digits);
    }

    /** In per cent, to two digits; with more where those would read as 100%. */
    public static String share(double share) {
        int digits = share >= 1 ? 3 : 2;
        while (digits < TYPED_PLACES && share != 1 && Decimals.tidy(share, digits) == 1) {
            digits++;
        }
        return number(Decimals.tidy(100 * share, digits)) + "%";
    }

    /** As in "40% of all trips (49,447 of 122,850)". */
    public static String partOf(double part, double whole, String nouns) {
        return part >= whole
                ? "all " + rounded(whole) + " " + nouns
                : share(part / whole) + " of all " + nouns + " (" + rounded(part) + " of " + rounded(whole) + ")";
    }

    /** A value, or what it means if it is infinite. */
    public static String value(double amount) {
        return Double.isInfinite(amount) ? "cut off" : Double.isNaN(amount) ? "unknown" : number(amount);
    }
}
