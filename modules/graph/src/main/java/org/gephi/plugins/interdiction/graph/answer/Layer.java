package org.gephi.plugins.interdiction.graph.answer;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.gephi.graph.api.Element;
import org.jspecify.annotations.Nullable;

/** The nodes or the edges that were used, and what the result columns hold for them. */
public final class Layer {
    public static final IntFunction<@Nullable Object> EMPTY = any -> null;

    public final List<? extends Element> elements;

    /** By column, and then by the element's place in the list; null for an empty cell. */
    public final Map<ResultColumn, IntFunction<@Nullable Object>> cells;

    public Layer(List<? extends Element> elements, Map<ResultColumn, IntFunction<@Nullable Object>> cells) {
        this.elements = elements;
        this.cells = Collections.unmodifiableMap(cells);
    }

    /** Null also if there is no such column. */
    public @Nullable Object cell(ResultColumn column, int element) {
        return cellsOf(column).apply(element);
    }

    public IntFunction<@Nullable Object> cellsOf(ResultColumn column) {
        return cells.getOrDefault(column, EMPTY);
    }
}
