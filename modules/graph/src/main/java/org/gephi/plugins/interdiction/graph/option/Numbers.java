package org.gephi.plugins.interdiction.graph.option;

import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;

/** Parsers for the numbers that options take. Each is told what the number is called, for its messages. */
public final class Numbers {
    static final String AMOUNT = "a number of at least 0 (such as 1500 or 2.5, up to 1e100) or inf";
    private static final int MAX_CURVE_POINTS = 1000;

    private Numbers() {}

    /** Larger finite numbers could overflow when they are added up, and are surely meant as infinity. */
    static boolean isAmount(double number) {
        return (number >= 0 && number <= 1e100) || number == Double.POSITIVE_INFINITY;
    }

    /** At least zero, and perhaps infinite. */
    public static double amount(String text, String what) {
        InputException.require(!text.isBlank(), "Enter the " + what + ".");
        double number = NumberStyle.parseAlone(text);
        InputException.require(
                !Double.isNaN(number) || !NumberStyle.isNumber(text),
                "The " + what + " " + text + " could be " + text.replace(",", "") + " or " + text.replace(',', '.')
                        + ". Write it without the comma.");
        InputException.require(isAmount(number), "The " + what + " must be " + AMOUNT + ", not \"" + text + "\".");
        return number;
    }

    public static int whole(String text, String what, int least, int most) {
        double number = NumberStyle.parseAlone(text);
        InputException.require(
                number >= least && number <= most && number == Math.rint(number),
                "The " + what + " must be a whole number "
                        + (most == Integer.MAX_VALUE ? "of at least " + least : "from " + least + " to " + most) + ".");
        return (int) number;
    }

    /** Budgets as FROM:TO:STEP, in ascending order. */
    public static double[] budgets(String text) {
        String[] parts = text.split(":", -1);
        InputException.require(
                parts.length == 3, "Give the budgets as FROM:TO:STEP, such as 10:100:10, not \"" + text + "\".");
        double from = amount(parts[0], "first budget");
        double to = amount(parts[1], "last budget");
        double step = amount(parts[2], "step between budgets");
        InputException.require(
                from <= to && Double.isFinite(to), "The last budget must be finite, and at least the first.");
        InputException.require(
                step > 0 && Double.isFinite(step), "The step between budgets must be finite, and more than 0.");
        InputException.require(
                (to - from) / step < MAX_CURVE_POINTS,
                "A curve has at most " + MAX_CURVE_POINTS + " budgets. Take a larger step.");
        return IntStream.range(0, MAX_CURVE_POINTS)
                .mapToDouble(i -> Decimals.add(from, Decimals.multiply(step, i)))
                .takeWhile(budget -> budget <= to)
                .distinct()
                .toArray();
    }
}
