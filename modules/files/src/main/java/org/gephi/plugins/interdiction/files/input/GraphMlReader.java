package org.gephi.plugins.interdiction.files.input;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.xml.stream.XMLStreamReader;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads GraphML into sheets. Gephi's importer takes a key named g for a colour, rounds weights and ignores defaults.
 */
final class GraphMlReader {
    private final Sheet nodes = new Sheet();
    private final Sheet edges = new Sheet();
    private final Function<String, Sheet.Field> nodeFields;
    private final Function<String, Sheet.Field> edgeFields;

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

    private GraphMlReader(GraphMlKeys keys) {
        nodeFields = keys.fieldsOf("node", nodes);
        edgeFields = keys.fieldsOf("edge", edges);
        open.push(new Scope(null, -1, true));
    }

    static LosslessContainer read(TextFile file, ReadOptions options, Consumer<String> warnings) throws IOException {
        GraphMlKeys keys = new GraphMlKeys();
        try (Reader first = file.open();
                Reader second = file.open()) {
            SafeXml.walk(first, file.path().toString(), true, keys::visit);
            GraphMlReader reader = new GraphMlReader(keys);
            SafeXml.walk(second, file.path().toString(), true, reader::visit);
            return SheetLoader.load(reader.nodes, reader.edges, options, warnings);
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
                open.push(new Scope(null, -1, Direction.parse(SafeXml.attribute(xml, "edgedefault"), directed)));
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
                (sheet.equals(nodes) ? nodeFields : edgeFields).apply(key).set(scope.row, text.toString());
            }
        } else if (xml.isCharacters()) {
            text.append(xml.getText());
        } else if (xml.hasName() && sheet != null) {
            markup = true;
            visitYed(xml, sheet, scope.row);
        }
    }

    /** Takes the label, the position and the colour from yEd's markup. */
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
        Sheet.Field field = sheet.find(title).orElseGet(() -> sheet.addField(title, type, ""));
        if (field.get(row).isBlank()) {
            field.set(row, value);
        }
    }
}
