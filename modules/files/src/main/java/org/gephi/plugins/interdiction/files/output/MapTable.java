package org.gephi.plugins.interdiction.files.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.place.GraphMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The edges or the nodes of a graph as the features of a map. */
final class MapTable {
    final String title;
    final Element[] elements;
    final IntFunction<Optional<Geometry>> shapes;
    /** The titles differ in more than letter case, as a database needs. */
    final List<Attribute> attributes = new ArrayList<>();

    /** A column: its type is Boolean, Long, Double or String. */
    static final class Attribute {
        final String title;
        final Class<?> type;
        final IntFunction<@Nullable Object> cells;

        Attribute(String title, Class<?> type, IntFunction<@Nullable Object> cells) {
            this.title = title;
            this.type = type;
            this.cells = cells;
        }
    }

    private MapTable(String title, Element[] elements, IntFunction<Optional<Geometry>> shapes) {
        this.title = title;
        this.elements = elements;
        this.shapes = shapes;
    }

    static MapTable ofEdges(GraphModel model, GraphMap map) {
        Edge[] edges = map.graph.edges;
        MapTable table = new MapTable("edges", edges, map::shape);
        table.addColumns(model.getEdgeTable(), map);
        if (table.lacks(GraphMap.LENGTH)) {
            double[] lengths = map.lengths();
            table.add(GraphMap.LENGTH, Double.class, edge -> lengths[edge]);
        }
        table.addUnlessThere("source", edge -> edges[edge].getSource().getId());
        table.addUnlessThere("target", edge -> edges[edge].getTarget().getId());
        if (table.lacks("directed") && Arrays.stream(edges).anyMatch(Edge::isDirected)) {
            table.add("directed", Boolean.class, edge -> edges[edge].isDirected());
        }
        return table;
    }

    static MapTable ofNodes(GraphModel model, GraphMap map) {
        MapTable table = new MapTable("nodes", map.graph.nodes, map::point);
        table.addColumns(model.getNodeTable(), map);
        return table;
    }

    private void addColumns(Table table, GraphMap map) {
        for (Column column : Attributes.columnsOf(table)) {
            Class<?> type = Attributes.plainType(column);
            if (!(map.columns.contains(column) && !Columns.isNodeTable(table))
                    && Attributes.saysAnything(column, elements)) {
                add(
                        Columns.isWeight(column) ? "weight" : Columns.titleOf(column),
                        type,
                        row -> Attributes.plain(elements[row].getAttribute(column), type));
            }
        }
        addUnlessThere("id", row -> elements[row].getId());
        if (Arrays.stream(elements).anyMatch(element -> element.getLabel() != null)) {
            addUnlessThere("label", row -> elements[row].getLabel());
        }
    }

    /** The user's column of that title stays, and this one is left out if it says the same. */
    private void addUnlessThere(String name, IntFunction<@Nullable Object> cells) {
        if (attributes.stream()
                .noneMatch(own -> own.title.equalsIgnoreCase(name)
                        && IntStream.range(0, elements.length)
                                .allMatch(row -> Attributes.text(own.cells.apply(row))
                                        .equals(Attributes.text(cells.apply(row)))))) {
            add(name, String.class, row -> Objects.toString(cells.apply(row), null));
        }
    }

    private void add(String name, Class<?> type, IntFunction<@Nullable Object> cells) {
        attributes.add(new Attribute(free(name), type, cells));
    }

    private boolean lacks(String name) {
        return attributes.stream().noneMatch(own -> own.title.equalsIgnoreCase(name));
    }

    /** That title, or one like it that no column has. */
    String free(String name) {
        return Stream.iterate(name.isBlank() ? "_" : name, taken -> taken + "_")
                .filter(this::lacks)
                .findFirst()
                .orElseThrow();
    }
}
