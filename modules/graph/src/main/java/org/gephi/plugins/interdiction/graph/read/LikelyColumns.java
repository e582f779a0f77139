package org.gephi.plugins.interdiction.graph.read;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.jspecify.annotations.Nullable;

/** The edge columns whose names and cells suggest that they hold costs or capacities, the likeliest first. */
public final class LikelyColumns {
    private static final List<String> COSTS = List.of(
            "travel_time",
            "free_flow_time",
            "time",
            "minutes",
            "duration",
            "cost",
            "length",
            "length_m",
            "distance",
            "dist",
            "km",
            "miles",
            "weight");
    private static final List<String> CAPACITIES = List.of("capacity", "cap", "bandwidth", "weight");

    /** Any word of a longer title, such as "Distance (km)". */
    private static final Pattern COST_WORD =
            Pattern.compile("\\b(costs?|length|leng?|dist(ance|anz|ancia)?|time|minutes|mins|seconds|hours|duration|km|"
                    + "miles|met(er|re)s|weight|impedance|latency|lange|longueur|kosten|cout|dauer|duree)\\b");

    private static final Pattern OTHER_WORD =
            Pattern.compile("\\b(interdict\\w*|protection|reverse|start|end|unit)\\b");

    private static final int SAMPLE = 1000;

    /** Counts of meetings, messages or shared papers have a median of about this or less. */
    private static final int USUAL_COUNT = 4;

    private LikelyColumns() {}

    /** Every cell of these is an amount. They may include our own results. */
    public static Stream<Column> costs(Columns columns, Edge[] edges) {
        return Stream.concat(titled(COSTS, columns), worded(columns))
                .distinct()
                .filter(column -> isComplete(column, edges)
                        && !isStrength(column, Arrays.stream(edges).map(edge -> edge.getAttribute(column))));
    }

    /** A Weight of small counts, or of shares, more likely says how strong a tie is than how long. */
    public static boolean isStrength(Column column, Stream<@Nullable Object> cells) {
        if (!Columns.isTitled(column, "weight")) {
            return false;
        }
        double[] sorted = cells.mapToDouble(LikelyColumns::amount)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted.length > 0
                && (sorted[sorted.length - 1] <= 1
                        || (sorted[sorted.length / 2] <= USUAL_COUNT
                                && Arrays.stream(sorted).allMatch(amount -> amount == Math.rint(amount))));
    }

    public static Stream<Column> capacities(Columns columns, Edge[] edges) {
        return titled(CAPACITIES, columns).filter(column -> isComplete(column, edges));
    }

    /** Like {@link #costs}, but these may have gaps. */
    public static Stream<Column> costs(Cells edges) {
        return withAmounts(Stream.concat(titled(COSTS, edges.columns()), worded(edges.columns())), edges);
    }

    /** Costs, and capacities too. */
    static Stream<Column> amounts(Cells edges) {
        return Stream.concat(costs(edges), withAmounts(titled(CAPACITIES, edges.columns()), edges))
                .distinct();
    }

    /** A column's title as words in lower case, with spaces between them. */
    public static String wordsOf(Column column) {
        return Names.words(Columns.titleOf(column));
    }

    private static Stream<Column> titled(List<String> names, Columns columns) {
        return names.stream()
                .flatMap(name ->
                        columns.all().stream().filter(column -> !column.isDynamic() && Columns.isTitled(column, name)));
    }

    private static Stream<Column> worded(Columns columns) {
        return columns.all().stream()
                .filter(column -> !column.isDynamic()
                        && COST_WORD.matcher(wordsOf(column)).find()
                        && !OTHER_WORD.matcher(wordsOf(column)).find());
    }

    private static Stream<Column> withAmounts(Stream<Column> columns, Cells edges) {
        return columns.distinct()
                .filter(column -> !edges.isResult(column))
                .filter(column -> IntStream.iterate(
                                0, row -> row < edges.size(), row -> row + 1 + edges.size() / SAMPLE)
                        .mapToDouble(row -> amount(edges.get(row, column)))
                        .anyMatch(amount -> amount > 0 && amount != 1));
    }

    /** Every cell must be an amount, and not all of them 1. */
    private static boolean isComplete(Column column, Edge[] edges) {
        return Arrays.stream(edges).allMatch(edge -> amount(edge.getAttribute(column)) >= 0)
                && Arrays.stream(edges).anyMatch(edge -> amount(edge.getAttribute(column)) != 1);
    }

    static double amount(@Nullable Object cell) {
        return cell instanceof Number
                ? ((Number) cell).doubleValue()
                : cell == null ? Double.NaN : NumberStyle.parseAlone(cell.toString());
    }
}
