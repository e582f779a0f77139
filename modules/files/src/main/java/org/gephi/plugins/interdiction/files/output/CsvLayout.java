package org.gephi.plugins.interdiction.files.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Table;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.TypedTable;
import org.jspecify.annotations.Nullable;

/** The columns of a table to be written. What came from a table comes back as it was typed, headers too. */
final class CsvLayout<E extends Element> {
    private static final Set<String> GEPHIS = Set.of("source", "target", "type", "id", "label");

    final List<String> header = new ArrayList<>();
    private final List<Function<E, String>> cells = new ArrayList<>();
    private final Table table;
    private final TypedTable typed;

    /** The file's own headers for the structure, where they are not Gephi's. They come after Gephi's. */
    private final Map<String, Function<E, String>> synonyms = new LinkedHashMap<>();

    CsvLayout(Table table, TypedTable typed) {
        this.table = table;
        this.typed = typed;
    }

    /** Whether the file had a column of its own under one of Gephi's headers. */
    boolean isTheUsers(String name) {
        return Attributes.columnsOf(table).stream()
                .flatMap(column -> typed.fieldOf(column).stream())
                .anyMatch(field -> field.title.equalsIgnoreCase(name));
    }

    /** Under Gephi's header, so that Gephi can read the table, unless that is taken. */
    void addStructure(String name, Function<E, String> value) {
        Field field = typed.structure(name).orElse(null);
        if (field == null) {
            add(name, value);
            return;
        }
        Function<E, String> asTyped =
                element -> Objects.requireNonNullElseGet(typed.cell(field, element), () -> value.apply(element));
        if (field.title.equalsIgnoreCase(name) || isTheUsers(name)) {
            add(field.title, asTyped);
        } else {
            add(name, value);
            synonyms.put(field.title, asTyped);
        }
    }

    /** The overlay has cells by column id, which take the place of the table's or come after them. */
    void addColumns(Map<String, Function<Element, @Nullable Object>> overlay) {
        addStructure("Id", element -> String.valueOf(element.getId()));
        Optional<Field> label = typed.fieldOf(table.getColumn("label"));
        add(label.map(field -> field.title).orElse("Label"), element -> Objects.toString(element.getLabel(), ""));
        for (Column column : Attributes.columnsOf(table)) {
            Field field = typed.fieldOf(column).orElse(null);
            Function<Element, @Nullable Object> newer = overlay.get(column.getId());
            if (newer != null) {
                add(Columns.titleOf(column), element -> Attributes.text(newer.apply(element)));
            } else if (field == null) {
                add(Columns.titleOf(column), element -> Attributes.text(element, column));
            } else {
                header.add(field.header);
                cells.add(element -> Objects.requireNonNullElseGet(
                        typed.cell(field, element, column), () -> Attributes.text(element, column)));
            }
        }
        overlay.forEach((id, cell) -> {
            if (!table.hasColumn(id)) {
                add(id, element -> Attributes.text(cell.apply(element)));
            }
        });
        synonyms.forEach(this::add);
    }

    private void add(String title, Function<E, String> value) {
        String free = title;
        while (header.contains(free)
                || (header.stream().anyMatch(free::equalsIgnoreCase)
                        && GEPHIS.contains(free.toLowerCase(Locale.ROOT)))) {
            free += "_";
        }
        header.add(free);
        cells.add(value);
    }

    String cell(E element, int column) {
        return cells.get(column).apply(element);
    }
}
