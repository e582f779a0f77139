package org.gephi.plugins.interdiction.graph.read;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.plugins.interdiction.files.common.Columns;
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

    private LikelyColumns() {}

    public static Stream<Column> costs(Columns columns, Edge[] edges) {
        return among(COSTS, columns, edges);
    }

    public static Stream<Column> capacities(Columns columns, Edge[] edges) {
        return among(CAPACITIES, columns, edges);
    }

    /** Every cell must be an amount, and not all of them 1. */
    private static Stream<Column> among(List<String> names, Columns columns, Edge[] edges) {
        return names.stream()
                .flatMap(name ->
                        columns.all().stream().filter(column -> !column.isDynamic() && Columns.isTitled(column, name)))
                .filter(column -> Arrays.stream(edges).allMatch(edge -> amount(edge.getAttribute(column)) >= 0)
                        && Arrays.stream(edges).anyMatch(edge -> amount(edge.getAttribute(column)) != 1));
    }

    private static double amount(@Nullable Object cell) {
        return cell instanceof Number ? ((Number) cell).doubleValue() : NumberStyle.parseAlone(String.valueOf(cell));
    }
}
