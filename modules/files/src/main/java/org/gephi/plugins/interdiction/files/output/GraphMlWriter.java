package org.gephi.plugins.interdiction.files.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Markup;
import org.gephi.plugins.interdiction.files.place.Positions;
import org.gephi.plugins.interdiction.files.sheet.EdgeKeys;
import org.gephi.plugins.interdiction.files.source.Progress;

/** Writes GraphML. Gephi's exporter loses edge colours, and gives node and edge keys the same ids. */
public final class GraphMlWriter {
    private static final Map<Class<?>, String> TYPES = Map.of(
            Boolean.class,
            "boolean",
            Byte.class,
            "int",
            Short.class,
            "int",
            Integer.class,
            "int",
            Long.class,
            "long",
            Float.class,
            "float",
            Double.class,
            "double");

    private final Writer out;
    private final Set<String> keyIds = new HashSet<>();

    private GraphMlWriter(Writer out) {
        this.out = out;
    }

    public static void write(GraphModel model, Writer out, Progress progress) throws IOException {
        new GraphMlWriter(out).write(model, progress);
    }

    private void write(GraphModel model, Progress progress) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml"
                + " xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        Node[] nodes = model.getGraph().getNodes().toArray();
        Edge[] edges = model.getGraph().getEdges().toArray();
        Optional<Column> multigraphKeys = EdgeKeys.inPlaceOfIds(model);
        Keys<Node> nodeKeys = keysOf("node", model.getNodeTable(), Optional.empty());
        if (Positions.arePresent(nodes)) {
            nodeKeys.add("x", Float.class, Node::x);
            nodeKeys.add("y", Float.class, Node::y);
            nodeKeys.add("z", Float.class, node -> node.z() == 0 ? "" : node.z());
        }
        nodeKeys.add("size", Float.class, Node::size);
        nodeKeys.add("r", Integer.class, node -> node.getColor().getRed());
        nodeKeys.add("g", Integer.class, node -> node.getColor().getGreen());
        nodeKeys.add("b", Integer.class, node -> node.getColor().getBlue());
        Keys<Edge> edgeKeys =
                keysOf("edge", model.getEdgeTable(), multigraphKeys.filter(any -> EdgeKeys.recur(edges, any)));
        edgeKeys.add(
                "color",
                String.class,
                edge -> edge.alpha() == 0 ? "" : String.format(Locale.ROOT, "#%06X", edge.getRGBA() & 0xFFFFFF));
        Keys<Graph> graphKeys = new Keys<>("graph");
        for (String name : new TreeSet<>(model.getGraph().getAttributeKeys())) {
            Object value = Objects.requireNonNullElse(model.getGraph().getAttribute(name), "");
            graphKeys.declare(name, value.getClass(), graph -> AttributeUtils.print(value));
        }
        boolean directed = Arrays.stream(edges).anyMatch(Edge::isDirected);
        out.write("  <graph edgedefault=\"" + (directed ? "directed" : "undirected") + "\">\n");
        out.write(graphKeys.values.isEmpty() ? "" : "    " + graphKeys.data(model.getGraph()) + "\n");
        int done = 0;
        for (Node node : nodes) {
            progress.count(done++, nodes.length + edges.length);
            write("node", node, node.getId(), "", nodeKeys);
        }
        for (Edge edge : edges) {
            progress.count(done++, nodes.length + edges.length);
            write(
                    "edge",
                    edge,
                    // NetworkX takes an edge's id for its key.
                    multigraphKeys.map(edge::getAttribute).orElse(edge.getId()),
                    " source=\"" + Markup.escape(edge.getSource().getId()) + "\" target=\""
                            + Markup.escape(edge.getTarget().getId()) + "\""
                            + (edge.isDirected() == directed ? "" : " directed=\"false\""),
                    edgeKeys);
        }
        out.write("  </graph>\n</graphml>\n");
    }

    private <E extends Element> Keys<E> keysOf(String domain, Table table, Optional<Column> leftOut)
            throws IOException {
        Keys<E> keys = new Keys<>(domain);
        keys.add("label", String.class, element -> Objects.toString(element.getLabel(), ""));
        List<Column> columns = new ArrayList<>(Attributes.columnsOf(table));
        leftOut.ifPresent(columns::remove);
        for (Column column : columns) {
            keys.declare(
                    Columns.isWeight(column) ? "weight" : Columns.titleOf(column),
                    column.getTypeClass(),
                    element -> Attributes.text(element, column));
        }
        return keys;
    }

    private <E extends Element> void write(String tag, E element, Object id, String attributes, Keys<E> keys)
            throws IOException {
        out.write("    <" + tag + " id=\"" + Markup.escape(id) + "\"" + attributes + ">" + keys.data(element) + "</"
                + tag + ">\n");
    }

    /** The keys of the graph, of nodes or of edges, each written as it is added. */
    private final class Keys<E> {
        private final String domain;
        private final Set<String> titles = new HashSet<>();
        private final Map<String, Function<E, Object>> values = new LinkedHashMap<>();

        Keys(String domain) {
            this.domain = domain;
        }

        /** Gives way to a column of the same name. */
        void add(String title, Class<?> type, Function<E, Object> value) throws IOException {
            if (!titles.contains(title)) {
                declare(title, type, value);
            }
        }

        void declare(String title, Class<?> type, Function<E, Object> value) throws IOException {
            // Gephi makes a key's id the column's, so it should be the name where it can.
            String id = title.replaceAll("[^\\w.-]", "_");
            while (!keyIds.add(id)) {
                id = domain + id;
            }
            titles.add(title.toLowerCase(Locale.ROOT));
            values.put(id, value);
            out.write("  <key id=\"" + id + "\" for=\"" + domain + "\" attr.name=\"" + Markup.escape(title)
                    + "\" attr.type=\"" + TYPES.getOrDefault(type, "string") + "\"/>\n");
        }

        String data(E element) {
            StringBuilder data = new StringBuilder();
            values.forEach((id, value) -> {
                String text = Markup.escape(value.apply(element));
                data.append(text.isEmpty() ? "" : "<data key=\"" + id + "\">" + text + "</data>");
            });
            return data.toString();
        }
    }
}
