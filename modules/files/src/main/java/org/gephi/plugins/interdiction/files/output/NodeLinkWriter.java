package org.gephi.plugins.interdiction.files.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.sheet.EdgeKeys;
import org.gephi.plugins.interdiction.files.source.Progress;

/**
 * Writes the node-link JSON of NetworkX and d3. The edges stand twice: d3 and NetworkX before 3.6 look for "links", and
 * NetworkX since for "edges".
 */
public final class NodeLinkWriter {
    private final GraphModel model;
    private final JsonWriter json;
    private final Node[] nodes;
    private final Edge[] edges;
    private final boolean idsAreNumbers;
    private final boolean directed;
    private final Optional<Column> keys;
    private final boolean needsIds;

    private NodeLinkWriter(GraphModel model, Writer out) {
        this.model = model;
        json = new JsonWriter(out);
        nodes = model.getGraph().getNodes().toArray();
        edges = model.getGraph().getEdges().toArray();
        idsAreNumbers = Arrays.stream(nodes)
                .allMatch(node -> String.valueOf(node.getId()).matches("0|-?[1-9]\\d{0,14}"));
        directed = Arrays.stream(edges).anyMatch(Edge::isDirected);
        keys = EdgeKeys.in(model);
        needsIds = EdgeKeys.inPlaceOfIds(model).isEmpty();
    }

    public static void write(GraphModel model, Writer out, Progress progress) throws IOException {
        new NodeLinkWriter(model, out).write(progress);
        out.write('\n');
    }

    private void write(Progress progress) throws IOException {
        boolean hasParallels = Arrays.stream(edges)
                        .map(edge -> directed
                                ? List.of(edge.getSource(), edge.getTarget())
                                : new HashSet<>(List.of(edge.getSource(), edge.getTarget())))
                        .distinct()
                        .count()
                < edges.length;
        json.beginObject()
                .name("directed")
                .value(directed)
                .name("multigraph")
                .value(hasParallels || keys.isPresent())
                .name("graph")
                .beginObject();
        for (String name : new TreeSet<>(model.getGraph().getAttributeKeys())) {
            Attributes.writeJson(model.getGraph().getAttribute(name), json.name(name));
        }
        json.endObject().name("nodes").beginArray();
        List<Column> nodeColumns = Attributes.columnsOf(model.getNodeTable());
        for (Node node : nodes) {
            writeId(json.beginObject().name("id"), node);
            writeCells(node, nodeColumns, Set.of("id"));
        }
        json.endArray();
        List<Column> columns = Attributes.columnsOf(model.getEdgeTable()).stream()
                .filter(column -> Attributes.saysAnything(column, edges))
                .collect(Collectors.toList());
        for (String name : List.of("links", "edges")) {
            json.name(name).beginArray();
            for (int i = 0; i < edges.length; i++) {
                progress.count(i, edges.length);
                writeEdge(edges[i], columns);
            }
            json.endArray();
        }
        json.endObject();
    }

    private void writeEdge(Edge edge, List<Column> columns) throws IOException {
        writeId(json.beginObject().name("source"), edge.getSource());
        writeId(json.name("target"), edge.getTarget());
        if (needsIds) {
            json.name("id").value(String.valueOf(edge.getId()));
        }
        if (edge.isDirected() != directed) {
            json.name("directed").value(false);
        }
        // NetworkX would merge the edges that have the same key.
        writeCells(
                edge,
                columns,
                keys.isPresent()
                        ? Set.of("source", "target", "id", "directed")
                        : Set.of("source", "target", "id", "directed", EdgeKeys.COLUMN));
    }

    private void writeId(JsonWriter to, Node node) throws IOException {
        String id = String.valueOf(node.getId());
        if (idsAreNumbers) {
            to.jsonValue(id);
        } else {
            to.value(id);
        }
    }

    private void writeCells(Element element, List<Column> columns, Set<String> reserved) throws IOException {
        Set<String> taken = new HashSet<>(reserved);
        if (element.getLabel() != null) {
            taken.add("label");
            json.name("label").value(element.getLabel());
        }
        for (Column column : columns) {
            String name = Columns.isWeight(column)
                    ? "weight"
                    : keys.filter(column::equals).isPresent() ? EdgeKeys.COLUMN : Columns.titleOf(column);
            while (!taken.add(name)) {
                name += "_";
            }
            Object cell = Attributes.plain(element.getAttribute(column), Attributes.plainType(column));
            if (cell != null) {
                Attributes.writeJson(
                        cell instanceof Double && ((Double) cell).isInfinite() ? cell.toString() : cell,
                        json.name(name));
            }
        }
        json.endObject();
    }
}
