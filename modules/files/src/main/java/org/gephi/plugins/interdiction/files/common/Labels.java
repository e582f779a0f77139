package org.gephi.plugins.interdiction.files.common;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** What nodes and edges are called wherever a person sees them. */
public final class Labels {
    /** Between the texts of several points at one node. */
    public static final String SEVERAL = "; ";

    /** How OSMnx writes the names of streets that it has joined. */
    private static final Pattern PYTHON_LIST = Pattern.compile("\\[(['\"].*['\"])]");

    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

    private final List<Column> nodeColumns;
    private final List<Column> edgeColumns;

    /** A column that is named goes first; then come the label, and the columns name and ref. */
    public Labels(Columns nodes, String nodeLabel, Columns edges, String edgeLabel) {
        nodeColumns = candidates(nodes, nodeLabel);
        edgeColumns = candidates(edges, edgeLabel);
    }

    public static Labels usual(GraphModel model) {
        return new Labels(new Columns(model.getNodeTable()), "", new Columns(model.getEdgeTable()), "");
    }

    private static List<Column> candidates(Columns columns, String chosen) {
        Stream<Column> usual = Stream.of("label", "name", "ref")
                .flatMap(name ->
                        columns.all().stream().filter(column -> !column.isDynamic() && Columns.isTitled(column, name)));
        return Stream.concat(chosen.isBlank() ? Stream.empty() : Stream.of(columns.get(chosen)), usual)
                .collect(Collectors.toList());
    }

    /** The element's own name. Importers copy the id into an empty label, which is no name. */
    public Optional<String> own(Element element) {
        for (Column column : element instanceof Node ? nodeColumns : edgeColumns) {
            Object cell = column.getIndex() < 0 ? null : element.getAttribute(column);
            String text = cell == null ? "" : NumberStyle.trim(cell.toString());
            // That is how pandas writes an empty name.
            if (!text.isEmpty()
                    && !text.equals("nan")
                    && !(column.isProperty() && text.equals(String.valueOf(element.getId())))) {
                return Optional.of(unlisted(text));
            }
        }
        return Optional.empty();
    }

    private static String unlisted(String text) {
        return text.startsWith("[") ? String.join(" / ", namesIn(text)) : text;
    }

    /** The names in a list as Python writes it; else the text itself. */
    public static List<String> namesIn(String text) {
        return PYTHON_LIST.matcher(text).matches()
                ? QUOTED.matcher(text)
                        .results()
                        .map(found -> found.group(found.group(1) == null ? 2 : 1))
                        .collect(Collectors.toList())
                : List.of(text);
    }

    /** Its own name, or else its id or its ends. */
    public String brief(Element element) {
        return own(element)
                .orElseGet(
                        () -> element instanceof Edge ? ends((Edge) element, false) : String.valueOf(element.getId()));
    }

    /** Many edges share a street's name, so an edge's ends follow it. */
    public String of(Element element) {
        return element instanceof Edge ? of((Edge) element, false) : brief(element);
    }

    /** For an edge that may stand for its opposite twin too. */
    public String of(Edge edge, boolean bothWays) {
        String ends = ends(edge, bothWays);
        return own(edge).map(name -> name + " (" + ends + ")").orElse(ends);
    }

    private String ends(Edge edge, boolean bothWays) {
        return brief(edge.getSource())
                + (bothWays ? " ↔ " : edge.isDirected() ? " → " : " – ")
                + brief(edge.getTarget());
    }

    /** Tells equal labels and parallel edges apart. */
    public String withId(Element element) {
        String name = of(element);
        return name.equals(String.valueOf(element.getId())) ? name : name + " (id " + element.getId() + ")";
    }

    /** A node with no name of its own is known by the streets that meet there; empty if they have none either. */
    public Optional<String> corner(Node node, Stream<Edge> edgesThere) {
        return own(node)
                .or(() -> Optional.of(edgesThere
                                .flatMap(edge -> own(edge).stream())
                                .flatMap(name -> Arrays.stream(name.split(" / ")))
                                .distinct()
                                .limit(2)
                                .collect(Collectors.joining(" & ")))
                        .filter(streets -> !streets.isEmpty()));
    }
}
