package org.gephi.plugins.interdiction.graph.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Estimator;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.types.TimeMap;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.DynamicDefaults;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.sheet.Provenance;
import org.jspecify.annotations.Nullable;

/** The cells of one table for the elements in use, with values that change over time taken for a window. */
public final class Cells {
    private static final int EXAMPLES = 3;
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "1.0", "x", "t");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "0.0", "f");

    private final Element[] elements;
    private final Columns columns;
    private final Interval window;
    private final Graph graph;
    private final Labels labels;
    private final Provenance provenance;
    private final Predicate<Column> isResult;

    /** The columns that have been read, each with its cells as they were then. */
    private final IdentityHashMap<Column, List<@Nullable Object>> used = new IdentityHashMap<>();

    Cells(
            Element[] elements,
            Columns columns,
            Graph graph,
            Interval window,
            Labels labels,
            Provenance provenance,
            Predicate<Column> isResult) {
        this.elements = elements;
        this.columns = columns;
        this.graph = graph;
        this.window = window;
        this.labels = labels;
        this.provenance = provenance;
        this.isResult = isResult;
    }

    public Columns columns() {
        return columns;
    }

    /** Has a later change in the column count as a change of the input. Returns its cells. */
    public List<@Nullable Object> noteUse(Column column) {
        return used.computeIfAbsent(column, this::cellsOf);
    }

    private List<@Nullable Object> cellsOf(Column column) {
        List<@Nullable Object> cells = new ArrayList<>(size());
        for (int row = 0; row < size(); row++) {
            cells.add(get(row, column));
        }
        return cells;
    }

    /** Whether the elements are all still there, and every column that was read still has the same cells. */
    boolean isUnchanged() {
        List<Column> read = new ArrayList<>(used.keySet());
        List<List<@Nullable Object>> before = new ArrayList<>(used.values());
        boolean same = read.stream().allMatch(column -> column.getIndex() >= 0);
        for (int row = 0; same && row < size(); row++) {
            same = elements[row].getStoreId() >= 0;
            for (int i = 0; same && i < read.size(); i++) {
                same = Objects.equals(get(row, read.get(i)), before.get(i).get(row));
            }
        }
        return same;
    }

    public boolean uses(Column column) {
        return used.keySet().stream()
                .anyMatch(read -> read.getTable().equals(column.getTable())
                        && read.getId().equals(column.getId()));
    }

    public Element element(int row) {
        return elements[row];
    }

    boolean lacksWeight(int row) {
        return provenance.lacksWeight((Edge) elements[row]);
    }

    String label(int row) {
        return labels.own(elements[row]).orElse("");
    }

    /** Whether a column of the table that was read gave the edges' directions. */
    public boolean hadDirections() {
        return provenance.hasDirections;
    }

    /** A column such as link_id that a table has instead of Id, so that its edges are numbered by their rows. */
    public Optional<Column> unusedIds() {
        return ownColumns()
                .filter(column -> LikelyColumns.wordsOf(column)
                        .matches("(link|edge|arc|segment|road|pipe|line) ?(id|no)|gid|fid"))
                .findFirst()
                .filter(column -> size() > 0
                        && elements[0] instanceof Edge
                        && IntStream.range(0, size()).allMatch(row -> id(row).matches("\\d+")));
    }

    public int size() {
        return elements.length;
    }

    /** Null for an empty cell. */
    public @Nullable Object get(int row, Column column) {
        Object cell = elements[row].getAttribute(column);
        if (cell instanceof TimeMap) {
            cell = ((TimeMap<?, ?>) cell).get(window, estimatorOf(column));
        }
        cell = cell == null ? DynamicDefaults.of(graph, column) : cell;
        if (cell instanceof String) {
            String text = NumberStyle.trim((String) cell);
            return text.isEmpty() ? null : text;
        }
        return cell;
    }

    private static Estimator estimatorOf(Column column) {
        return Objects.requireNonNullElse(column.getEstimator(), Estimator.FIRST);
    }

    public String describe(Column column) {
        String name = columns.noun() + " column \"" + Columns.titleOf(column) + "\"";
        if (!column.isDynamic()) {
            return name;
        }
        boolean always = Double.isInfinite(window.getLow()) && Double.isInfinite(window.getHigh());
        String when = always
                ? "over all time"
                : "in the timeline's window, " + Decimals.format(window.getLow()) + " to "
                        + Decimals.format(window.getHigh());
        return name + " (it changes over time: its "
                + estimatorOf(column).name().toLowerCase(Locale.ROOT) + " value " + when + ")";
    }

    /**
     * The rows in which a column of true and false says true. An empty name means none, and an empty cell false.
     * COLUMN=TEXT picks the rows with that text.
     */
    public BitSet flags(String name) {
        BitSet yes = new BitSet();
        if (name.isBlank()) {
            return yes;
        }
        Column column = flagColumn(name);
        noteUse(column);
        if (columns.find(name).isEmpty()) {
            String wanted = name.substring(name.indexOf('=') + 1).trim();
            IntStream.range(0, size())
                    .filter(row -> says(get(row, column), wanted))
                    .forEach(yes::set);
            InputException.require(
                    !yes.isEmpty(),
                    "No " + columns.noun() + " has \"" + wanted + "\" in the " + describe(column)
                            + ". Give a value that it has.");
            return yes;
        }
        BitSet bad = new BitSet();
        for (int row = 0; row < elements.length; row++) {
            String text = Missing.isCell(get(row, column))
                    ? "false"
                    : String.valueOf(get(row, column)).toLowerCase(Locale.ROOT);
            yes.set(row, YES.contains(text));
            bad.set(row, !YES.contains(text) && !NO.contains(text));
        }
        if (!bad.isEmpty()) {
            throw new InputException("The " + describe(column) + " is neither true nor false on "
                    + list(bad, row -> "\"" + get(row, column) + "\"")
                    + ". Mend those cells, or choose another column.");
        }
        return yes;
    }

    public String id(int row) {
        return String.valueOf(elements[row].getId());
    }

    public String name(int row) {
        return labels.withId(elements[row]);
    }

    /** The number of some rows and the first few of them, each with a detail unless that is empty. */
    public String list(BitSet rows, IntFunction<String> detail) {
        String examples = rows.stream()
                .limit(EXAMPLES)
                .mapToObj(row -> name(row) + (detail.apply(row).isEmpty() ? "" : " has " + detail.apply(row)))
                .collect(Collectors.joining("; "));
        return Names.count(rows.cardinality(), columns.noun()) + ": " + examples
                + (rows.cardinality() > EXAMPLES ? "; and more" : "");
    }

    /** How many rows {@link #flags} gave, and from which column. */
    public String describeFlags(String name, BitSet rows) {
        return Names.count(rows.cardinality(), columns.noun()) + ", by the " + describe(flagColumn(name));
    }

    private Column flagColumn(String name) {
        return columns.find(name).orElseGet(() -> columns.get(name.replaceFirst("(?<=.)=.*", "")));
    }

    /** In any letter case; also as one of the texts of several points. */
    public static boolean says(@Nullable Object cell, String wanted) {
        String text = Objects.toString(cell, "");
        return text.equalsIgnoreCase(wanted)
                || (text.contains(Labels.SEVERAL)
                        && Arrays.stream(text.split(Labels.SEVERAL)).anyMatch(wanted::equalsIgnoreCase));
    }

    public static boolean isTrue(@Nullable Object cell) {
        return YES.contains(String.valueOf(cell).toLowerCase(Locale.ROOT));
    }

    /** The user's own columns, without our results. */
    public Stream<Column> ownColumns() {
        return columns.all().stream()
                .filter(column -> !column.isProperty() && !column.isDynamic() && !isResult(column));
    }

    boolean isResult(Column column) {
        return isResult.test(column);
    }

    /** The first so many rows, with no record of use. */
    Cells first(int rows) {
        return new Cells(Arrays.copyOf(elements, rows), columns, graph, window, labels, provenance, isResult);
    }
}
