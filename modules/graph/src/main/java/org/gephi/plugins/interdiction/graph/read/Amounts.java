package org.gephi.plugins.interdiction.graph.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.option.Amount;
import org.gephi.plugins.interdiction.graph.option.AmountKind;
import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.jspecify.annotations.Nullable;

/** One amount for every element, from a column, its reciprocal or one number; and where it came from, in words. */
public final class Amounts {
    private static final String RECIPROCAL = "1/";

    /** A weight that is exactly a float and has more digits than this was not typed so. */
    private static final int TYPED_DIGITS = 10;

    public final double[] values;
    public final String origin;

    /** Whether some value is a reciprocal that no decimal holds. */
    public final boolean rounded;

    private String note = "";

    Amounts(double[] values, String origin, boolean rounded) {
        this.rounded = rounded;
        this.values = values;
        this.origin = origin;
    }

    private static Amounts constant(Cells cells, double value, String remark, boolean rounded) {
        double[] values = new double[cells.size()];
        Arrays.fill(values, value);
        return new Amounts(
                values, Decimals.format(value) + " for every " + cells.columns().noun() + remark, rounded);
    }

    /** Cells in {@code unused} rows are not looked at, and come back infinite. */
    public static Amounts read(Cells cells, Amount input, BitSet unused) {
        AmountKind kind = input.kind;
        String text = input.text;
        if (text.isEmpty()
                && Double.isNaN(kind.defaultNumber)
                && (kind.defaultColumn.isEmpty()
                        || cells.columns().find(kind.defaultColumn).isEmpty())) {
            throw new InputException("Give a column or a number for the " + kind.name + ".", input.option.flag());
        } else if (text.isEmpty()) {
            return cells.columns()
                    .find(kind.defaultColumn)
                    .map(column -> fromColumn(cells, column, false, input, unused))
                    .orElseGet(() -> constant(cells, kind.defaultNumber, " (the default)", false));
        }
        // A number goes first: GEXF files often have columns with the ids 0, 1 and 2.
        if (NumberStyle.isNumber(text)) {
            return constant(cells, checked(text, kind), "", false);
        }
        boolean reciprocal =
                text.startsWith(RECIPROCAL) && cells.columns().find(text).isEmpty();
        if (reciprocal && NumberStyle.isNumber(text.substring(RECIPROCAL.length()))) {
            double strength = Numbers.amount(text.substring(RECIPROCAL.length()), kind.name);
            return constant(
                    cells,
                    checked(Decimals.format(Decimals.reciprocal(strength)), kind),
                    "",
                    !Decimals.hasExactReciprocal(strength));
        }
        Column column = cells.columns().get(reciprocal ? text.substring(RECIPROCAL.length()) : text);
        return fromColumn(cells, column, reciprocal, input, unused);
    }

    /** The column that an input names, or has by default. */
    public static Optional<Column> columnOf(Columns columns, Amount input) {
        String name = input.text.isEmpty() ? input.kind.defaultColumn : input.text;
        return NumberStyle.isNumber(name)
                ? Optional.empty()
                : columns.find(name).or(() -> columns.find(name.replaceFirst("^" + RECIPROCAL, "")));
    }

    private static double checked(String text, AmountKind kind) {
        double number = Numbers.amount(text, kind.name);
        if (!kind.allows(number)) {
            throw new InputException("The " + kind.name + " must be " + kind.range() + ", not " + text + ".");
        }
        return number;
    }

    private static Amounts fromColumn(Cells cells, Column column, boolean reciprocal, Amount input, BitSet unused) {
        AmountKind kind = input.kind;
        String fallback = input.fallback;
        double forEmpty = fallback.isBlank() ? Double.NaN : checked(fallback, kind);
        List<@Nullable Object> read = cells.noteUse(column);
        boolean isWeight = Columns.isWeight(column);
        NumberStyle style = styleOf(cells, column);
        double[] values = new double[cells.size()];
        BitSet unweighted = isWeight && input.option.fallback.isPresent() ? unweighted(cells, input) : new BitSet();
        BitSet filledIn = fallback.isBlank() ? new BitSet() : unweighted;
        BitSet empty = new BitSet();
        BitSet bad = new BitSet();
        boolean rounded = false;
        for (int row = 0; row < values.length; row++) {
            Object cell = unused.get(row) ? null : read.get(row);
            if (Missing.isCell(cell) || filledIn.get(row)) {
                empty.set(row, !unused.get(row));
                values[row] = unused.get(row) ? kind.highest : forEmpty;
            } else {
                double number = toNumber(cell, style, isWeight) + 0.0;
                values[row] = reciprocal ? Decimals.reciprocal(number) : number;
                rounded = rounded || (reciprocal && !Decimals.hasExactReciprocal(number));
                bad.set(row, !kind.allows(values[row]));
            }
        }
        String name = cells.describe(column);
        if (!bad.isEmpty()) {
            throw new InputException("The " + kind.name + " must be " + kind.range() + ", but the " + name
                    + " holds something else on " + cells.list(bad, row -> "\"" + cells.get(row, column) + "\"")
                    + ". Mend those cells, or choose another column."
                    + ifNoWay(cells, bad.stream().mapToDouble(row -> values[row])));
        }
        if (!empty.isEmpty() && fallback.isBlank()) {
            throw new InputException(
                    "The " + name + " is empty on " + cells.list(empty, row -> "")
                            + (input.option.fallback.isEmpty()
                                    ? ". Fill those cells."
                                    : ". Fill those cells, or give a value for empty cells."),
                    input.option.fallback.map(Option::flag).orElse(""));
        }
        String filled = empty.isEmpty()
                ? ""
                : ", with " + Decimals.format(forEmpty) + " for " + Names.count(empty.cardinality(), "empty cell");
        Amounts amounts = new Amounts(values, (reciprocal ? "1 / " : "") + name + filled, rounded);
        int ones = unweighted.cardinality() - filledIn.cardinality();
        amounts.note = ones == 0
                ? ""
                : "The file gives no weight for " + Names.count(ones, "edge") + ", so the " + kind.name
                        + " is 1 there, as in Gephi. A value for empty cells would take its place.";
        return amounts;
    }

    /** What must be read with an answer that rests on them. */
    public Optional<String> note() {
        return Optional.of(note).filter(text -> !text.isEmpty());
    }

    /** Gephi gives every edge a Weight, whether or not its file had one. */
    private static BitSet unweighted(Cells cells, Amount input) {
        BitSet unweighted = new BitSet();
        IntStream.range(0, cells.size()).filter(cells::lacksWeight).forEach(unweighted::set);
        if (unweighted.cardinality() == cells.size() && input.fallback.isBlank()) {
            List<String> others =
                    LikelyColumns.amounts(cells).map(cells.columns()::nameOf).collect(Collectors.toList());
            if (!others.isEmpty()) {
                throw new InputException(
                        "The file has no weights, but it has " + Names.some(others) + ". Name that column as the "
                                + input.kind.name + ", or give the number 1.",
                        input.option.flag());
            }
        }
        return unweighted;
    }

    /**
     * Any numbers, also those below 0. Not a number for an empty cell.
     *
     * @param notNumbers receives the rows that hold something else
     */
    public static double[] numbers(Cells cells, Column column, BitSet notNumbers) {
        List<@Nullable Object> read = cells.noteUse(column);
        NumberStyle style = styleOf(cells, column);
        double[] values = new double[cells.size()];
        for (int row = 0; row < values.length; row++) {
            boolean isEmpty = Missing.isCell(read.get(row));
            values[row] = isEmpty ? Double.NaN : toNumber(read.get(row), style, Columns.isWeight(column));
            notNumbers.set(row, !isEmpty && Double.isNaN(values[row]));
        }
        return values;
    }

    private static double toNumber(@Nullable Object cell, @Nullable NumberStyle style, boolean isWeight) {
        if (cell instanceof String) {
            return style == null ? NumberStyle.parseAlone((String) cell) : style.parse((String) cell);
        } else if (!(cell instanceof Number)) {
            return Double.NaN;
        }
        double number = ((Number) cell).doubleValue();
        // A float that was 0.1 in the file is 0.10000000149 as a double. Gephi imports weights as floats.
        boolean noisy = number != Math.rint(number)
                && (cell instanceof Float
                        || (isWeight && (float) number == number && Decimals.tidy(number, TYPED_DIGITS) != number));
        return noisy ? Double.parseDouble(Float.toString((float) number)) : number;
    }

    private static @Nullable NumberStyle styleOf(Cells cells, Column column) {
        return column.isNumber()
                ? null
                : NumberStyle.revealedBy(IntStream.range(0, cells.size())
                                .mapToObj(row -> String.valueOf(cells.get(row, column))))
                        .orElse(null);
    }

    private static String ifNoWay(Cells cells, DoubleStream refused) {
        return refused.allMatch(value -> value < 0)
                        && cells.ownColumns()
                                .anyMatch(other -> LikelyColumns.wordsOf(other).startsWith("reverse"))
                ? " If a negative cost means no way, as in pgRouting, also give the column of the way back as"
                        + " --reverse-cost."
                : "";
    }
}
