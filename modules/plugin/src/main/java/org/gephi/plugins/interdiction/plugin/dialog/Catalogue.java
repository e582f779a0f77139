package org.gephi.plugins.interdiction.plugin.dialog;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.jspecify.annotations.Nullable;

/** What a workspace offers to choose from. */
final class Catalogue {
    private static final Set<String> RESULTS = Arrays.stream(ResultColumn.values())
            .filter(column -> !column.hasCommonName())
            .map(ResultColumn::id)
            .collect(Collectors.toSet());

    final CompletableFuture<NodeIndex> index;

    private final GraphModel model;
    private final Columns nodeColumns;
    private final Columns edgeColumns;

    Catalogue(GraphModel model) {
        this.model = model;
        nodeColumns = new Columns(model.getNodeTable());
        edgeColumns = new Columns(model.getEdgeTable());
        index = CompletableFuture.supplyAsync(
                () -> new NodeIndex(model.getGraph().getNodes().toArray()));
    }

    @Nullable
    Node node(String id) {
        return model.getGraph().getNode(id);
    }

    /** Numbers, and text, which may hold numbers. Weight is also offered as a strength. */
    Stream<String> amounts(boolean ofNodes) {
        return Stream.concat(numbers(ofNodes), ofNodes ? Stream.empty() : Stream.of("1/Weight"));
    }

    Stream<String> numbers(boolean ofNodes) {
        Columns columns = columns(ofNodes);
        return columns.all().stream()
                .filter(column ->
                        (!column.isProperty() || Columns.isWeight(column)) && !RESULTS.contains(column.getId()))
                .filter(column -> column.isNumber() || column.getTypeClass() == String.class)
                .sorted(Comparator.comparing(column -> !column.isNumber()))
                .map(columns::nameOf);
    }

    /** Booleans first; text and whole numbers may say true and false too. */
    Stream<String> flags(boolean ofNodes) {
        return columns(ofNodes).all().stream()
                .filter(column -> !column.isProperty()
                        && Set.of(Boolean.class, String.class, Integer.class).contains(column.getTypeClass()))
                .filter(column -> !RESULTS.contains(column.getId()))
                .sorted(Comparator.comparing(column -> column.getTypeClass() != Boolean.class))
                .map(columns(ofNodes)::nameOf);
    }

    Stream<String> edgeTypes() {
        return Arrays.stream(model.getEdgeTypeLabels()).filter(Objects::nonNull).map(String::valueOf);
    }

    /** Judged by up to a thousand edges, spread over the graph. */
    boolean isMostlyTwoWay() {
        Graph graph = model.getGraph();
        Edge[] edges = graph.getEdges().toArray();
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

    Stream<String> nodeAttributes() {
        return nodeColumns.all().stream().filter(column -> !column.isProperty()).map(nodeColumns::nameOf);
    }

    /** The conventional column's name if there is one. */
    Optional<String> conventional(boolean ofNodes, String name) {
        return columns(ofNodes).all().stream()
                .filter(column -> column.getId().equalsIgnoreCase(name) || Columns.isTitled(column, name))
                .findFirst()
                .map(columns(ofNodes)::nameOf);
    }

    private Columns columns(boolean ofNodes) {
        return ofNodes ? nodeColumns : edgeColumns;
    }
}
