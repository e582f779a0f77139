package org.gephi.plugins.interdiction.files.common;

import java.util.Locale;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Gephi has no default for a column that changes over time. One that a file has is kept among the graph's own
 * attributes, which are saved with the project.
 */
public final class DynamicDefaults {
    private static final String PREFIX = "default of the ";

    private DynamicDefaults() {}

    public static String key(boolean ofEdges, String columnId) {
        return PREFIX + (ofEdges ? "edge" : "node") + " column "
                + columnId.trim().toLowerCase(Locale.ROOT);
    }

    public static boolean isKey(String attribute) {
        return attribute.startsWith(PREFIX);
    }

    public static @Nullable Object of(Graph graph, Column column) {
        return column.isDynamic()
                ? graph.getAttribute(key(!Columns.isNodeTable(column.getTable()), column.getId()))
                : null;
    }
}
