package org.gephi.plugins.interdiction.files.input;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.NodeDraft;

/**
 * Turns sheets into Gephi's drafts: labels, positions, colours and weights to their places, and the rest to columns.
 */
final class SheetLoader {
    private static final Set<String> RESERVED = Set.of("id", "label", "timeset", "weight");

    private final Sheet sheet;
    private final List<? extends ElementDraft> drafts;

    private SheetLoader(Sheet sheet, List<? extends ElementDraft> drafts) {
        this.sheet = sheet;
        this.drafts = drafts;
    }

    static LosslessContainer load(Sheet nodes, Sheet edges, ReadOptions options, Consumer<String> warnings) {
        LosslessContainer container = new LosslessContainer(options);
        List<NodeDraft> nodeDrafts = new ArrayList<>();
        for (String id : nodes.ids) {
            if (container.loader.nodeExists(id)) {
                warnings.accept("The node \"" + id + "\" is listed more than once; its last values were used.");
            } else {
                container.loader.addNode(container.newNodeDraft(id));
            }
            nodeDrafts.add(container.node(id));
        }

        List<EdgeDraft> edgeDrafts = new ArrayList<>();
        for (int row = 0; row < edges.size(); row++) {
            String id = edges.ids.get(row);
            EdgeDraft edge = id.isEmpty() ? container.newEdgeDraft() : container.newEdgeDraft(id);
            edge.setSource(container.node(edges.sources.get(row)));
            edge.setTarget(container.node(edges.targets.get(row)));
            container.add(edge, edges.directed.get(row));
            edgeDrafts.add(edge);
        }

        new SheetLoader(nodes, nodeDrafts)
                .place(nodeDrafts)
                .label("label")
                .colour()
                .addColumns(container.loader::addNodeColumn, options);
        new SheetLoader(edges, edgeDrafts)
                .weigh(edgeDrafts)
                .label("label")
                .label("edge label")
                .colour()
                .addColumns(container.loader::addEdgeColumn, options);
        return container;
    }

    private SheetLoader label(String title) {
        sheet.find(title).ifPresent(field -> {
            filledRows(field).forEach(row -> drafts.get(row).setLabel(field.get(row)));
            sheet.fields.remove(field);
        });
        return this;
    }

    private SheetLoader place(List<NodeDraft> nodes) {
        Map<String, BiConsumer<NodeDraft, Float>> setters =
                Map.of("x", NodeDraft::setX, "y", NodeDraft::setY, "z", NodeDraft::setZ, "size", NodeDraft::setSize);
        setters.forEach((title, setter) -> sheet.find(title)
                .filter(Sheet.Field::isNumeric)
                .ifPresent(field -> {
                    filledRows(field)
                            .filter(row -> Double.isFinite(field.number(row)))
                            .forEach(row -> setter.accept(nodes.get(row), (float) field.number(row)));
                    // Anything finer than a float stays a column too.
                    if (field.declared == Float.class) {
                        sheet.fields.remove(field);
                    }
                }));
        return this;
    }

    /** Gephi's Weight cannot be empty or text. Such a column is kept beside it, so that it is not taken for ones. */
    private SheetLoader weigh(List<EdgeDraft> edges) {
        sheet.find("weight").ifPresent(field -> {
            int[] usable = filledRows(field)
                    .filter(row -> Double.isFinite(field.number(row)))
                    .toArray();
            Arrays.stream(usable).forEach(row -> edges.get(row).setWeight(field.number(row)));
            if (usable.length == sheet.size()) {
                sheet.fields.remove(field);
            }
        });
        return this;
    }

    /** Only r, g and b together are a colour: g alone is the paper's cost. */
    private SheetLoader colour() {
        List<Sheet.Field> rgb = Stream.of("r", "g", "b")
                .flatMap(title -> sheet.find(title).stream())
                .filter(field -> field.declared == Integer.class
                        && field.filled().allMatch(cell -> cell.matches("1?\\d?\\d|2[0-4]\\d|25[0-5]")))
                .collect(Collectors.toList());
        if (rgb.size() == 3 && sheet.find("d").isEmpty()) {
            filledRows(rgb.get(0))
                    .forEach(row -> drafts.get(row)
                            .setColor(
                                    (int) rgb.get(0).number(row),
                                    (int) rgb.get(1).number(row),
                                    (int) rgb.get(2).number(row)));
            sheet.fields.removeAll(rgb);
        }
        sheet.find("color")
                .filter(field -> field.filled().allMatch(cell -> cell.matches("#\\p{XDigit}{6}")))
                .ifPresent(field -> {
                    filledRows(field).forEach(row -> drafts.get(row).setColor(Color.decode(field.get(row))));
                    sheet.fields.remove(field);
                });
        return this;
    }

    private void addColumns(BiFunction<String, Class<?>, ColumnDraft> newColumn, ReadOptions options) {
        Set<String> taken = new HashSet<>(RESERVED);
        for (Sheet.Field field : sheet.fields) {
            String id = field.title.toLowerCase(Locale.ROOT);
            while (id.isBlank() || !taken.add(id)) {
                id += "_";
            }
            Class<?> type = FieldTypes.of(
                    field, options.knownTypes.apply(title -> sheet.find(title).isPresent()));
            newColumn.apply(id, type).setTitle(field.title.isBlank() ? id : field.title);
            for (int row = 0; row < drafts.size(); row++) {
                Limits.checkCount(row);
                Object value = FieldTypes.value(field, row, type);
                if (value != null) {
                    drafts.get(row).setValue(id, value);
                }
            }
        }
    }

    private IntStream filledRows(Sheet.Field field) {
        return IntStream.range(0, sheet.size()).filter(row -> !field.get(row).isBlank());
    }
}
