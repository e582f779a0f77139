package org.gephi.plugins.interdiction.graph.answer;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Table;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.jspecify.annotations.Nullable;

/** The columns that a run writes. Their ids are part of the public interface. */
public enum ResultColumn {
    INTERDICTED("interdicted", Boolean.class),
    PATH("invader_path", Boolean.class),
    PATH_STEP("invader_path_step", Integer.class),
    BASELINE_PATH("baseline_path", Boolean.class),
    EFFECTIVE_COST("effective_cost", Double.class),
    ROLE("interdiction_role", String.class),
    DISTANCE("invader_distance", Double.class),
    ESSENTIAL("interdiction_essential", Boolean.class),
    FIRST_BUDGET("interdiction_first_budget", Double.class),
    LOAD("trip_load", Double.class),
    BASELINE_LOAD("trip_load_baseline", Double.class),
    FLOW("flow", Double.class),
    BOTTLENECK("bottleneck", Boolean.class),
    PROTECTED("protected", Boolean.class),
    HARM("interdiction_harm", Double.class),
    RANK("interdiction_rank", Integer.class);

    private final String id;
    private final Class<?> type;

    ResultColumn(String id, Class<?> type) {
        this.id = id;
        this.type = type;
    }

    public String id() {
        return id;
    }

    public Class<?> type() {
        return type;
    }

    /** A ranking and a plan leave each other's columns alone. */
    public boolean isOfRanking() {
        return this == HARM || this == RANK;
    }

    /** Whether people's own data may well have a column of this id. */
    public boolean hasCommonName() {
        return this == FLOW || this == BOTTLENECK || this == PROTECTED;
    }

    /** A cell stays empty for an infinite number, since Gephi's Ranking throws on those. */
    public static @Nullable Object cellFor(@Nullable Object value) {
        return value instanceof Double && ((Double) value).isInfinite() ? null : value;
    }

    public static void put(Element element, Column column, @Nullable Object value) {
        Object cell = cellFor(value);
        if (!Objects.equals(cell, element.getAttribute(column))) {
            element.setAttribute(column, cell);
        }
    }

    /** The table's column of this id, if it has this type. */
    public Optional<Column> in(Table table) {
        return Optional.ofNullable(table.getColumn(id))
                .filter(column -> column.getTypeClass().equals(type));
    }

    /** Options with which a table that has our columns gets their types back. */
    public static ReadOptions readOptions() {
        ReadOptions options = new ReadOptions();
        options.knownTypes = has -> Arrays.stream(values())
                .filter(column ->
                        !column.hasCommonName() || (has.test(ROLE.id) && (column != FLOW || has.test(BOTTLENECK.id))))
                .collect(Collectors.toMap(ResultColumn::id, ResultColumn::type));
        return options;
    }

    /** Whether a column has one of the ids that only results have. */
    public static boolean isResult(Column column) {
        return Arrays.stream(values()).anyMatch(ours -> !ours.hasCommonName() && ours.id.equals(column.getId()));
    }
}
