package org.gephi.plugins.interdiction.graph.read;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.place.GraphMap;
import org.gephi.plugins.interdiction.graph.option.GraphOutline;

/** The outline of one graph, as it was when this was made. */
public final class GatheredOutline implements GraphOutline {
    private final GraphModel model;
    private final Predicate<Column> isResult;
    private final Columns nodeColumns;
    private final Columns edgeColumns;
    private final boolean isMostlyTwoWay;
    private final boolean hasLengths;
    private final List<String> edgeTypes;
    private final Optional<String> likelyCost;
    private final Optional<String> likelyCapacity;

    public GatheredOutline(GraphModel model, Edge[] edges, Predicate<Column> isResult) {
        this.model = model;
        this.isResult = isResult;
        nodeColumns = new Columns(model.getNodeTable());
        edgeColumns = new Columns(model.getEdgeTable());
        hasLengths = GraphMap.mayBeIn(nodeColumns, edgeColumns);
        isMostlyTwoWay = isMostlyTwoWay(model.getGraph(), edges);
        edgeTypes = Arrays.stream(model.getEdgeTypeLabels())
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.toList());
        likelyCost = LikelyColumns.costs(edgeColumns, edges)
                .filter(isResult.negate())
                .findFirst()
                .map(edgeColumns::nameOf);
        likelyCapacity =
                LikelyColumns.capacities(edgeColumns, edges).findFirst().map(edgeColumns::nameOf);
    }

    /** Judged by up to a thousand edges, spread over the graph. */
    private static boolean isMostlyTwoWay(Graph graph, Edge[] edges) {
        int step = 1 + edges.length / 1000;
        return IntStream.iterate(0, i -> i < edges.length, i -> i + step)
                        .mapToObj(i -> edges[i])
                        .mapToInt(edge -> edge.isDirected()
                                        && !edge.isSelfLoop()
                                        && graph.getEdge(edge.getTarget(), edge.getSource(), edge.getType()) != null
                                ? 1
                                : -1)
                        .sum()
                > 0;
    }

    @Override
    public boolean isMostlyTwoWay() {
        return isMostlyTwoWay;
    }

    @Override
    public boolean isMap() {
        return column(false, GraphMap.GEOMETRY).isPresent();
    }

    @Override
    public Stream<String> amounts(boolean ofNodes) {
        return Stream.concat(
                        GraphOutline.super.amounts(ofNodes),
                        Stream.of(GraphMap.LENGTH).filter(length -> hasLengths && !ofNodes))
                .distinct();
    }

    @Override
    public boolean isFiltered() {
        return !model.getVisibleView().isMainView();
    }

    @Override
    public Stream<String> numbers(boolean ofNodes) {
        return names(
                ofNodes,
                column -> (!column.isProperty() || Columns.isWeight(column))
                        && (column.isNumber() || column.getTypeClass() == String.class),
                Column::isNumber);
    }

    @Override
    public Stream<String> flags(boolean ofNodes) {
        return names(
                ofNodes,
                column -> !column.isProperty()
                        && Set.of(Boolean.class, String.class, Integer.class, Long.class)
                                .contains(column.getTypeClass()),
                column -> column.getTypeClass() == Boolean.class);
    }

    @Override
    public boolean isBoolean(String nodeColumn) {
        return names(true, column -> column.getTypeClass() == Boolean.class, column -> true)
                .anyMatch(nodeColumn::equals);
    }

    @Override
    public Stream<String> attributes(boolean ofNodes) {
        return names(ofNodes, column -> !column.isProperty(), column -> true);
    }

    private Stream<String> names(boolean ofNodes, Predicate<Column> wanted, Predicate<Column> first) {
        return columns(ofNodes).all().stream()
                .filter(wanted.and(isResult.negate()))
                .sorted(Comparator.comparing(column -> !first.test(column)))
                .map(columns(ofNodes)::nameOf);
    }

    @Override
    public Optional<String> column(boolean ofNodes, String name) {
        return columns(ofNodes).all().stream()
                .filter(column ->
                        !name.isEmpty() && (column.getId().equalsIgnoreCase(name) || Columns.isTitled(column, name)))
                .findFirst()
                .map(columns(ofNodes)::nameOf);
    }

    @Override
    public Optional<String> likelyCost() {
        return likelyCost;
    }

    @Override
    public Optional<String> likelyCapacity() {
        return likelyCapacity;
    }

    @Override
    public Stream<String> edgeTypes() {
        return edgeTypes.stream();
    }

    private Columns columns(boolean ofNodes) {
        return ofNodes ? nodeColumns : edgeColumns;
    }
}
