package org.gephi.plugins.interdiction.files.sheet;

import java.awt.Color;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.ReadOptions;

/**
 * Puts a sheet's cells on its elements: labels, positions, colours and weights to their places, the rest in columns.
 */
final class SheetLoader {
    private static final Set<String> RESERVED = Set.of("id", "label", "timeset", "weight");

    private final Sheet sheet;
    private final List<? extends Element> elements;
    private final Table table;

    /** The fields that have not found their place yet. */
    private final List<Field> left;

    /** Where the others went, by the column's id. */
    private final Map<String, Field> placed = new HashMap<>();

    SheetLoader(Sheet sheet, List<? extends Element> elements, Table table) {
        this.sheet = sheet;
        this.elements = elements;
        this.table = table;
        left = new ArrayList<>(sheet.fields);
    }

    TypedTable asTyped() {
        return new TypedTable(sheet, elements, placed);
    }

    SheetLoader label(String title) {
        sheet.find(title).filter(field -> !placed.containsKey("label")).ifPresent(field -> {
            filledRows(field).forEach(row -> elements.get(row).setLabel(field.typed(row)));
            left.remove(field);
            placed.put("label", field);
        });
        return this;
    }

    SheetLoader place(List<Node> nodes) {
        Map<String, BiConsumer<Node, Float>> setters = Map.of(
                "x",
                Node::setX,
                "y",
                Node::setY,
                "z",
                Node::setZ,
                "size",
                (node, size) -> node.setSize(size > 0 ? size : node.size()));
        setters.forEach((title, setter) -> sheet.find(title)
                .filter(Field::isNumeric)
                .ifPresent(field -> {
                    filledRows(field)
                            .filter(row -> Float.isFinite((float) field.number(row)))
                            .forEach(row -> setter.accept(nodes.get(row), (float) field.number(row)));
                    // Anything finer than a float stays a column too.
                    if (field.declared == Float.class) {
                        left.remove(field);
                    }
                }));
        return this;
    }

    /**
     * Gephi's Weight cannot be empty or text. Such a column is kept beside it, so that it is not taken for ones.
     * Returns the rows for which the file has no weight at all.
     */
    BitSet weigh(List<Edge> edges) {
        BitSet unweighted = new BitSet();
        unweighted.set(0, edges.size(), sheet.find("weight").isEmpty());
        sheet.find("weight").ifPresent(field -> {
            int usable = 0;
            for (int row = 0; row < edges.size(); row++) {
                double weight = field.number(row);
                if (Double.isFinite(weight)) {
                    edges.get(row).setWeight(weight);
                    usable++;
                }
            }
            boolean hasNamesake =
                    left.stream().anyMatch(other -> !other.equals(field) && other.title.equalsIgnoreCase("weight"));
            if (usable == sheet.size() && !hasNamesake) {
                left.remove(field);
                placed.put("weight", field);
            }
        });
        return unweighted;
    }

    /** Only r, g and b together are a colour: g alone is the paper's cost. */
    SheetLoader colour() {
        List<Field> rgb = Stream.of("r", "g", "b")
                .flatMap(title -> sheet.find(title).stream())
                .filter(field -> field.declared == Integer.class
                        && field.filled().allMatch(cell -> cell.matches("1?\\d?\\d|2[0-4]\\d|25[0-5]")))
                .collect(Collectors.toList());
        if (rgb.size() == 3 && sheet.find("d").isEmpty()) {
            filledRows(rgb.get(0))
                    .forEach(row -> paint(
                            row,
                            new Color(
                                    (int) rgb.get(0).number(row),
                                    (int) rgb.get(1).number(row),
                                    (int) rgb.get(2).number(row))));
            left.removeAll(rgb);
        }
        sheet.find("color")
                .filter(field -> field.filled().allMatch(cell -> cell.matches("#\\p{XDigit}{6}")))
                .ifPresent(field -> {
                    filledRows(field)
                            .filter(row -> !Missing.is(field.get(row)))
                            .forEach(row -> paint(row, Color.decode(field.get(row))));
                    // A table has no other place for it.
                    if (field.declared != null) {
                        left.remove(field);
                    }
                });
        return this;
    }

    private void paint(int row, Color color) {
        elements.get(row).setColor(color);
    }

    void addColumns(ReadOptions options, Progress progress) {
        Set<String> taken = new HashSet<>(RESERVED);
        Map<String, Class<?>> known =
                options.knownTypes.apply(title -> sheet.find(title).isPresent());
        Column[] columns = new Column[left.size()];
        for (int i = 0; i < columns.length; i++) {
            Field field = left.get(i);
            String wanted = field.title.trim().toLowerCase(Locale.ROOT);
            String id = wanted;
            for (int tries = 0; id.isBlank() || !taken.add(id); tries++) {
                id = wanted + "_" + (tries == 0 ? "" : i + tries);
            }
            Class<?> type = FieldTypes.of(field, known);
            columns[i] = table.addColumn(
                    id, field.title.isBlank() ? id : field.title, type, Origin.DATA, null, options.indexes);
            placed.put(id, field);
        }
        for (int row = 0; row < elements.size(); row++) {
            Limits.checkCount(row);
            progress.count(row, elements.size());
            // The last first, so that the element's array of cells grows once.
            for (int i = columns.length - 1; i >= 0; i--) {
                Object value = left.get(i).value(row, columns[i].getTypeClass());
                if (value != null) {
                    elements.get(row).setAttribute(columns[i], value);
                }
            }
        }
    }

    private IntStream filledRows(Field field) {
        return IntStream.range(0, sheet.size()).filter(row -> !field.get(row).isBlank());
    }
}
