package org.gephi.plugins.interdiction.files.sheet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.files.common.Rows;
import org.jspecify.annotations.Nullable;

/** The headers and cells of a table as they were typed, for writing them back. */
public final class TypedTable {
    public static final TypedTable NONE = new TypedTable(new Sheet(), List.of(), Map.of());

    private final Map<String, Field> structure;
    private final Map<String, Field> columns;

    /** A node that only the edges name has none. */
    private final Rows rows;

    /** The elements are those of the sheet's rows, and are in their graph. */
    TypedTable(Sheet sheet, List<? extends Element> elements, Map<String, Field> columns) {
        structure = sheet.structure;
        this.columns = columns;
        rows = new Rows(elements);
    }

    /** What stood for one of Gephi's headers Source, Target, Type and Id. */
    public Optional<Field> structure(String header) {
        return Optional.ofNullable(structure.get(header));
    }

    public Optional<Field> fieldOf(Column column) {
        return Optional.ofNullable(columns.get(column.getId()));
    }

    /** Null if the element was not in the table. */
    public @Nullable String cell(Field field, Element element) {
        int row = rows.of(element);
        return row < 0 ? null : field.typed(row);
    }

    /** The same, and null also if the column has been given another value since. */
    public @Nullable String cell(Field field, Element element, Column column) {
        int row = rows.of(element);
        return row >= 0 && Objects.equals(field.value(row, column.getTypeClass()), element.getAttribute(column))
                ? field.typed(row)
                : null;
    }
}
