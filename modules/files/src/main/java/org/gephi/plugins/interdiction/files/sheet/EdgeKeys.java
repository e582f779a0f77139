package org.gephi.plugins.interdiction.files.sheet;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.files.common.Columns;

/**
 * The keys by which NetworkX tells the edges between two nodes apart. Gephi needs ids that differ in the whole graph,
 * so a key goes into a column, and its edge gets an id like 0#2.
 */
public final class EdgeKeys {
    public static final String COLUMN = "key";
    /** Under this title NetworkX has them in GEXF. */
    public static final String IN_GEXF = "networkx_key";

    private EdgeKeys() {}

    /** Where ids recur, but never between the same two nodes, they are keys. */
    public static void takeFromIds(Sheet edges) {
        if (edges.find(COLUMN).isEmpty()
                && !edges.ids.contains("")
                && Set.copyOf(edges.ids).size() < edges.size()
                && IntStream.range(0, edges.size())
                                .mapToObj(row ->
                                        List.of(edges.sources.get(row), edges.targets.get(row), edges.ids.get(row)))
                                .distinct()
                                .count()
                        == edges.size()) {
            Field keys = edges.addField(COLUMN, null, "");
            IntStream.range(0, edges.size()).forEach(row -> keys.set(row, edges.ids.get(row)));
        }
    }

    /** For edges that have keys and no ids. */
    public static void makeIds(Sheet edges) {
        edges.find(COLUMN)
                .filter(any -> edges.ids.stream().allMatch(String::isEmpty))
                .ifPresent(keys -> {
                    ImportRepairs repairs = new ImportRepairs();
                    Set<String> taken = new HashSet<>();
                    IntStream.range(0, edges.size())
                            .forEach(row ->
                                    edges.ids.set(row, repairs.edgeId(keys.get(row), row, id -> !taken.add(id))));
                });
    }

    /** The column of keys, if each edge has one and no two between the same nodes share it. */
    public static Optional<Column> in(GraphModel model) {
        return new Columns(model.getEdgeTable())
                .all().stream()
                        .filter(column ->
                                !column.isDynamic() && List.of(COLUMN, IN_GEXF).contains(Columns.titleOf(column)))
                        .findFirst()
                        .filter(column ->
                                Arrays.stream(model.getGraph().getEdges().toArray())
                                                .filter(edge -> edge.getAttribute(column) != null)
                                                .map(edge -> List.of(
                                                        edge.getSource().getId(),
                                                        edge.getTarget().getId(),
                                                        edge.getAttribute(column)))
                                                .distinct()
                                                .count()
                                        == model.getGraph().getEdgeCount());
    }

    /**
     * The same, if the ids say no more than the keys, so that a file loses nothing by having the keys in their place.
     */
    public static Optional<Column> inPlaceOfIds(GraphModel model) {
        return in(model)
                .filter(keys -> Columns.titleOf(keys).equals(IN_GEXF)
                        || Arrays.stream(model.getGraph().getEdges().toArray())
                                .allMatch(edge -> String.valueOf(edge.getId())
                                        .replaceFirst("#\\d+$", "")
                                        .equals(String.valueOf(edge.getAttribute(keys)))));
    }

    /** Only then can a reader tell keys from ids. */
    public static boolean recur(Edge[] edges, Column keys) {
        return Arrays.stream(edges)
                        .map(edge -> edge.getAttribute(keys))
                        .distinct()
                        .count()
                < edges.length;
    }
}
