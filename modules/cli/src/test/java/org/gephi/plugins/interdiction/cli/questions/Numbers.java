package org.gephi.plugins.interdiction.cli.questions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.function.Function;

/** The kinds of number that a drawn question has in one column. */
enum Numbers {
    SMALL(random -> BigDecimal.valueOf(1 + random.nextInt(4))),
    DECIMAL(random -> BigDecimal.valueOf(1 + random.nextInt(40), 1)),
    /** As populations are. */
    LARGE(random -> BigDecimal.valueOf(1 + random.nextInt(3_000_000))),
    MANY_DIGITS(random -> BigDecimal.valueOf(1 + random.nextInt(999_999_999), 7)),
    /** As a program prints them. */
    DOUBLES(random -> new BigDecimal(Double.toString(0.01 + random.nextDouble()))),
    WIDE(random ->
            BigDecimal.valueOf(1 + random.nextInt(9), new int[] {0, 0, 0, 1, 9, 40, -9, -20, -40}[random.nextInt(9)]));

    private final Function<Random, BigDecimal> drawing;

    Numbers(Function<Random, BigDecimal> drawing) {
        this.drawing = drawing;
    }

    static Numbers any(Random random) {
        return values()[random.nextInt(random.nextBoolean() ? 2 : values().length)];
    }

    BigDecimal draw(Random random) {
        return drawing.apply(random);
    }

    /** Whether their sums and products are short enough to be promised exact. */
    boolean areShort() {
        return this == SMALL || this == DECIMAL;
    }

    /** Whether their sums can have more digits than a double. */
    boolean mayExceedCounting() {
        return this == DOUBLES || this == WIDE;
    }

    /** The nearest number that can be typed without digits being lost. */
    static BigDecimal typable(BigDecimal number) {
        return number.round(new MathContext(15, RoundingMode.CEILING));
    }
}
