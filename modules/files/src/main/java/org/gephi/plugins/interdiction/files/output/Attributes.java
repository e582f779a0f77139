package org.gephi.plugins.interdiction.files.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Table;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.jspecify.annotations.Nullable;

/** The user's columns, and their cells as text. */
final class Attributes {
    private Attributes() {}

    /** With Weight, unless a column of the user's has that title. */
    static List<Column> columnsOf(Table table) {
        Columns columns = new Columns(table);
        boolean ownWeight = columns.all().stream()
                .anyMatch(column ->
                        !column.isProperty() && Columns.titleOf(column).equalsIgnoreCase("weight"));
        return columns.all().stream()
                .filter(column -> !column.isProperty() || (Columns.isWeight(column) && !ownWeight))
                .collect(Collectors.toList());
    }

    /** Empty for an empty cell. */
    static String text(Element element, Column column) {
        return text(element.getAttribute(column));
    }

    static String text(@Nullable Object cell) {
        if (cell instanceof Double && Double.isFinite((Double) cell)) {
            return Decimals.format((Double) cell);
        }
        boolean plain = cell instanceof String || cell instanceof Boolean || cell instanceof Integer;
        return cell == null ? "" : plain ? cell.toString() : AttributeUtils.print(cell);
    }

    /** Boolean, Long, Double or String: what JSON and a GIS have. */
    static Class<?> plainType(Column column) {
        Class<?> type = column.getTypeClass();
        return type == Boolean.class
                ? type
                : type == Double.class || type == Float.class
                        ? Double.class
                        : Set.of(Byte.class, Short.class, Integer.class, Long.class)
                                        .contains(type)
                                ? Long.class
                                : String.class;
    }

    /** A cell as that type. */
    static @Nullable Object plain(@Nullable Object cell, Class<?> type) {
        return cell == null
                ? null
                : type == String.class
                        ? text(cell)
                        : cell instanceof Float ? (Object) Double.valueOf(cell.toString()) : cell;
    }

    /** False for the Weight of 1 that Gephi gives every edge. */
    static boolean saysAnything(Column column, Element[] elements) {
        return !Columns.isWeight(column)
                || Arrays.stream(elements)
                        .anyMatch(element -> !Double.valueOf(1).equals(element.getAttribute(column)));
    }

    /** JSON has no infinity, so that is null. */
    static void writeJson(@Nullable Object cell, JsonWriter json) throws IOException {
        if (cell instanceof Boolean) {
            json.value((Boolean) cell);
        } else if (cell instanceof Number) {
            json.value(Double.isFinite(((Number) cell).doubleValue()) ? (Number) cell : null);
        } else {
            json.value(cell == null ? null : text(cell));
        }
    }
}
