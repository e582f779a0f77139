package org.gephi.plugins.interdiction.benchmarks;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.numbers.Decimals;

/** Prints Markdown as the figures come. */
final class Table {
    private Table() {}

    static void start(String... header) {
        System.out.println();
        row((Object[]) header);
        System.out.println("|" + "---|".repeat(header.length));
    }

    /** Fractions get three significant digits, and what is not a number an empty cell. */
    static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell -> cell instanceof Double ? figure((Double) cell) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    static String figure(double number) {
        return Double.isNaN(number) ? "" : Decimals.format(Decimals.tidy(number, 3));
    }

    static String value(double number) {
        return Decimals.format(Decimals.tidy(number, 7));
    }
}
