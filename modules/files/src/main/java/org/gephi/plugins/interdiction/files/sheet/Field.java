package org.gephi.plugins.interdiction.files.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.jspecify.annotations.Nullable;

/** One column of a sheet. */
public final class Field {
    public final String title;

    /** As it was typed, where a table has more in it than the title. */
    public String header;

    /** What the file says that it holds; null if the cells must tell. */
    public final @Nullable Class<?> declared;

    public NumberStyle style = NumberStyle.POINT;
    private final String usual;
    private List<@Nullable String> cells = new ArrayList<>();
    private List<@Nullable String> typed = cells;

    public Field(String title, @Nullable Class<?> declared, String usual) {
        this.title = title;
        header = title;
        this.declared = declared;
        this.usual = usual;
    }

    public String get(int row) {
        return cellOf(cells, row);
    }

    /** As the file had it. */
    public String typed(int row) {
        return cellOf(typed, row);
    }

    private String cellOf(List<@Nullable String> some, int row) {
        String cell = row < some.size() ? some.get(row) : null;
        return cell == null ? usual : cell;
    }

    public void set(int row, String cell) {
        while (cells.size() < row) {
            cells.add(null);
        }
        if (row == cells.size()) {
            cells.add(cell);
        } else {
            cells.set(row, cell);
        }
    }

    public double number(int row) {
        return style.parse(get(row));
    }

    public boolean isEmpty() {
        return usual.isBlank() && cells.stream().allMatch(cell -> cell == null || cell.isBlank());
    }

    /** The cells that are neither empty nor a word for that. */
    public Stream<String> filled() {
        return (usual.isBlank() ? cells.stream() : Stream.concat(cells.stream(), Stream.of(usual)))
                .filter(cell -> cell != null && !cell.isBlank() && !Missing.is(cell));
    }

    public boolean isNumeric() {
        return filled().noneMatch(cell -> Double.isNaN(style.parse(cell)));
    }

    /** A column of costs may have some "closed" in it. */
    public boolean isMostlyNumeric() {
        return filled().mapToInt(cell -> Double.isNaN(style.parse(cell)) ? -1 : 1)
                        .sum()
                >= 0;
    }

    /** Rewrites the numbers in the plain style, which is how they will be read if the column stays text. */
    public void normalise() {
        NumberStyle own = style;
        // With no comma in sight, 1.234 would be misread once it is written beside numbers with a decimal point.
        boolean tellsItsStyle = filled().anyMatch(cell -> cell.contains(","));
        cells = new ArrayList<>(cells);
        cells.replaceAll(
                cell -> cell == null || !(cell.contains(".") || cell.contains(",")) || Double.isNaN(own.parse(cell))
                        ? cell
                        : Decimals.format(own.parse(cell)));
        typed = tellsItsStyle ? typed : cells;
        style = NumberStyle.POINT;
    }
}
