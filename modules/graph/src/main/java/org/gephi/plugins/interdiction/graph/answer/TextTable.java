package org.gephi.plugins.interdiction.graph.answer;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Rows of plain text under a header, which each medium lays out in its own way. Saved projects hold it as it stands.
 */
public final class TextTable {
    /** No medium shows more. */
    public static final int MAX_ROWS = 1000;

    public final String title;
    public final List<String> header;
    public final List<List<String>> rows;

    /** How many rows there are, with those that are not kept. */
    public final int size;

    /** What to say below the rows, or in their place if there are none; may be empty. */
    public final String remark;

    /** Whether even a short summary needs every row. */
    public final boolean isWhole;

    public TextTable(String title, List<String> header, List<List<String>> rows, String remark) {
        this(title, header, rows.size(), rows::get, remark);
    }

    /** Only the rows that are kept are asked for. */
    public TextTable(String title, List<String> header, int size, IntFunction<List<String>> row, String remark) {
        this(title, header, size, row, remark, false);
    }

    private TextTable(
            String title,
            List<String> header,
            int size,
            IntFunction<List<String>> row,
            String remark,
            boolean isWhole) {
        this.title = title;
        this.header = List.copyOf(header);
        this.size = size;
        this.remark = remark;
        this.isWhole = isWhole;
        rows = IntStream.range(0, Math.min(size, MAX_ROWS)).mapToObj(row).collect(Collectors.toUnmodifiableList());
    }

    public TextTable whole() {
        return new TextTable(title, header, size, rows::get, remark, true);
    }
}
