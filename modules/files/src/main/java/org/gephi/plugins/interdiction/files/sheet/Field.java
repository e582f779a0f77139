package org.gephi.plugins.interdiction.files.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.jspecify.annotations.Nullable;

/** One column of a sheet. A text that many rows have is kept, examined and parsed once. */
public final class Field {
    /** A column with more texts than this has too few repeats to look for. */
    private static final int MOST_SHARED = 1 << 15;

    private static final int USUAL = 0;

    public final String title;

    /** As it was typed, where a table has more in it than the title. */
    public String header;

    /** What the file says that it holds; null if the cells must tell. */
    public final @Nullable Class<?> declared;

    public NumberStyle style = NumberStyle.POINT;

    private List<String> texts = new ArrayList<>();
    private List<String> typed = texts;
    private final Map<String, Integer> shared = new HashMap<>();

    /** By text, the rows that have it. The usual one counts as one. */
    private int[] uses = {1};

    /** By row, its place among the texts. */
    private int[] cells = new int[0];

    private @Nullable Object[] values = new Object[0];
    private Class<?> valueType = Void.class;

    public Field(String title, @Nullable Class<?> declared, String usual) {
        this.title = title;
        header = title;
        this.declared = declared;
        texts.add(usual);
    }

    public String get(int row) {
        return texts.get(textOf(row));
    }

    /** As the file had it. */
    public String typed(int row) {
        return typed.get(textOf(row));
    }

    private int textOf(int row) {
        return row < cells.length ? cells[row] : USUAL;
    }

    public void set(int row, String cell) {
        Integer known = texts.size() < MOST_SHARED ? shared.putIfAbsent(cell, texts.size()) : null;
        int text = known == null ? texts.size() : known;
        if (known == null) {
            texts.add(cell);
        }
        cells = withRoomFor(row, cells);
        uses = withRoomFor(text, uses);
        uses[cells[row]] -= cells[row] == USUAL ? 0 : 1;
        uses[text]++;
        cells[row] = text;
    }

    private static int[] withRoomFor(int index, int[] array) {
        return index < array.length ? array : Arrays.copyOf(array, index + index / 2 + 1);
    }

    public double number(int row) {
        return style.parse(get(row));
    }

    /** The cell as a value of its column's type. Only for a field that is complete. */
    @Nullable
    Object value(int row, Class<?> type) {
        if (type != valueType) {
            values = new Object[texts.size()];
            used().forEach(text -> values[text] = FieldTypes.value(texts.get(text), style, type));
            valueType = type;
        }
        return values[textOf(row)];
    }

    /** The cells by row, as values of the type that they turn out to have. */
    public IntFunction<@Nullable Object> values() {
        Class<?> type = FieldTypes.of(this, Map.of());
        return row -> value(row, type);
    }

    private IntStream used() {
        return IntStream.range(0, texts.size()).filter(text -> uses[text] > 0);
    }

    public boolean isEmpty() {
        return used().allMatch(text -> texts.get(text).isBlank());
    }

    /** The texts that are neither empty nor a word for that; one that is repeated may come only once. */
    public Stream<String> filled() {
        return used().mapToObj(texts::get).filter(Field::isFilled);
    }

    private static boolean isFilled(String cell) {
        return !cell.isBlank() && !Missing.is(cell);
    }

    public boolean isNumeric() {
        return filled().noneMatch(cell -> Double.isNaN(style.parse(cell)));
    }

    /** A column of costs may have some "closed" in it. */
    public boolean isMostlyNumeric() {
        return used().filter(text -> isFilled(texts.get(text)))
                        .map(text -> Double.isNaN(style.parse(texts.get(text))) ? -uses[text] : uses[text])
                        .sum()
                >= 0;
    }

    /** Rewrites the numbers in the plain style, which is how they will be read if the column stays text. */
    public void normalise() {
        NumberStyle own = style;
        // With no comma in sight, 1.234 would be misread once it is written beside numbers with a decimal point.
        boolean tellsItsStyle = filled().anyMatch(cell -> cell.contains(","));
        texts = texts.stream()
                .map(cell -> !(cell.contains(".") || cell.contains(",")) || Double.isNaN(own.parse(cell))
                        ? cell
                        : Decimals.format(own.parse(cell)))
                .collect(Collectors.toList());
        typed = tellsItsStyle ? typed : texts;
        style = NumberStyle.POINT;
    }
}
