package org.gephi.plugins.interdiction.files.format;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.function.Function;
import javax.xml.stream.XMLStreamReader;
import org.gephi.plugins.interdiction.files.common.Direction;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.sheet.EdgeKeys;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.sheet.Sheet;
import org.gephi.plugins.interdiction.files.sheet.Sheets;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.SafeXml;
import org.gephi.plugins.interdiction.files.source.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads GraphML into sheets. Gephi's importer takes a key named g for a colour, rounds weights and ignores defaults.
 */
public final class GraphMlReader {
    private final Sheets sheets;
    private final Sheet nodes;
    private final Sheet edges;

    /** One row, for the graph's own attributes. */
    private final Sheet graph = new Sheet();

    private final Function<String, Field> graphFields;
    private final Function<String, Field> nodeFields;
    private final Function<String, Field> edgeFields;

    /** The graphs, nodes and edges that are open; graphs may be nested in nodes. */
    private final Deque<Scope> open = new ArrayDeque<>();

    private final StringBuilder text = new StringBuilder();
    private String key = "";
    private int dataDepth;
    private boolean markup;
    private int graphs;

    private static final class Scope {
        final @Nullable Sheet sheet;
        final int row;
        final boolean directed;

        Scope(@Nullable Sheet sheet, int row, boolean directed) {
            this.sheet = sheet;
            this.row = row;
            this.directed = directed;
        }
    }

    private GraphMlReader(GraphMlKeys keys, ReadOptions options) {
        sheets = new Sheets(options);
        nodes = sheets.nodes;
        edges = sheets.edges;
        graphFields = keys.fieldsOf("graph", graph);
        nodeFields = keys.fieldsOf("node", nodes);
        edgeFields = keys.fieldsOf("edge", edges);
        open.push(new Scope(graph, 0, true));
    }

    public static Sheets read(TextFile file, ReadOptions options) throws IOException {
        GraphMlKeys keys = new GraphMlKeys();
        try (Reader first = file.peek();
                Reader second = file.open()) {
            SafeXml.walk(first, file.name, true, keys::visit);
            GraphMlReader reader = new GraphMlReader(keys, options);
            SafeXml.walk(second, file.name, true, reader::visit);
            reader.graph.fields.forEach(field -> reader.sheets.putAttribute(field.title, field.declared, field.get(0)));
            EdgeKeys.takeFromIds(reader.edges);
            return reader.sheets;
        }
    }

    private void visit(XMLStreamReader xml, int depth) {
        if (dataDepth > 0) {
            visitData(xml, depth, open.element());
        } else if (xml.isStartElement()) {
            start(xml, depth, open.element().directed);
        } else if (xml.isEndElement() && Set.of("graph", "node", "edge", "port").contains(xml.getLocalName())) {
            open.pop();
        }
    }

    private void start(XMLStreamReader xml, int depth, boolean directed) {
        switch (xml.getLocalName()) {
            case "graph":
                if (depth == 2 && ++graphs > 1) {
                    throw new InputException("The file holds more than one graph. Put each in a file of its own.");
                }
                open.push(new Scope(
                        depth == 2 ? graph : null,
                        0,
                        Direction.parse(SafeXml.attribute(xml, "edgedefault"), directed)));
                break;
            case "node":
                open.push(new Scope(nodes, nodes.addRow(SafeXml.required(xml, "id")), directed));
                break;
            case "edge":
                boolean own = Direction.parseFlag(SafeXml.attribute(xml, "directed"), directed);
                open.push(new Scope(
                        edges,
                        edges.addEdge(
                                SafeXml.attribute(xml, "id"),
                                SafeXml.required(xml, "source"),
                                SafeXml.required(xml, "target"),
                                own),
                        directed));
                break;
            case "port":
                open.push(new Scope(null, -1, directed));
                break;
            case "hyperedge":
                throw new InputException(
                        "A hyperedge has no meaning as part of a route. Replace it with ordinary edges.");
            case "data":
                key = SafeXml.required(xml, "key");
                dataDepth = depth;
                markup = false;
                text.setLength(0);
                break;
            default:
                break;
        }
    }

    private void visitData(XMLStreamReader xml, int depth, Scope scope) {
        Sheet sheet = scope.sheet;
        if (xml.isEndElement() && depth == dataDepth) {
            dataDepth = 0;
            if (sheet != null && !markup && !text.toString().isBlank()) {
                (sheet.equals(nodes) ? nodeFields : sheet.equals(edges) ? edgeFields : graphFields)
                        .apply(key)
                        .set(scope.row, text.toString());
            }
        } else if (xml.isCharacters()) {
            text.append(xml.getText());
        } else if (xml.hasName()) {
            markup = true;
            if (sheet != null && !sheet.equals(graph)) {
                visitYed(xml, sheet, scope.row);
            }
        }
    }

    /** Takes the label, the position, the arrows and the colour from yEd's markup. */
    private void visitYed(XMLStreamReader xml, Sheet sheet, int row) {
        String name = xml.getLocalName();
        if (name.equals("NodeLabel") || name.equals("EdgeLabel")) {
            if (xml.isEndElement()) {
                put(sheet, "label", String.class, row, text.toString().trim());
            }
            text.setLength(0);
        } else if (xml.isStartElement() && name.equals("Geometry")) {
            put(sheet, "x", Float.class, row, SafeXml.attribute(xml, "x"));
            // yEd's y runs down the screen.
            put(sheet, "y", Float.class, row, ("-" + SafeXml.attribute(xml, "y")).replaceAll("^--|^-$", ""));
        } else if (xml.isStartElement() && name.equals("Arrows") && sheet.equals(edges)) {
            Arrows.note(
                    edges,
                    row,
                    !SafeXml.attribute(xml, "source").matches("none|"),
                    !SafeXml.attribute(xml, "target").matches("none|"));
        } else if (xml.isStartElement() && name.equals("Fill")) {
            put(
                    sheet,
                    "color",
                    String.class,
                    row,
                    SafeXml.attribute(xml, "color").replaceAll("(?<=^.{7}).*", ""));
        }
    }

    private static void put(Sheet sheet, String title, Class<?> type, int row, String value) {
        Field field = sheet.find(title).orElseGet(() -> sheet.addField(title, type, ""));
        if (field.get(row).isBlank()) {
            field.set(row, value);
        }
    }
}
