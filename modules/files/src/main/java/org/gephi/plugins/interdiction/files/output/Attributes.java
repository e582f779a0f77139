package org.gephi.plugins.interdiction.files.output;

import java.util.List;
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
}
