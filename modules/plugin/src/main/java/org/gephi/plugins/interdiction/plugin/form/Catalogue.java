package org.gephi.plugins.interdiction.plugin.form;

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
import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.plugins.interdiction.files.place.IndexedGraph;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.question.Effect;
import org.gephi.plugins.interdiction.graph.question.Measure;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.read.LikelyColumns;
import org.gephi.plugins.interdiction.graph.read.Locks;

/** What a graph offers to choose from. It is gathered in the background, so that a form never waits for the graph. */
public final class Catalogue {

    private static final String FIRST_BUDGET = "3";

    public final boolean isEmpty;
    final NodeIndex index;
    final boolean isMostlyTwoWay;
    final List<String> edgeTypes;
    private final GraphModel model;
    private final List<Object> outline;
    private final Columns nodeColumns;
    private final Columns edgeColumns;
    private final Optional<String> likelyCost;
    private final Optional<String> likelyCapacity;

    public Catalogue(GraphModel model) {
        this.model = model;
        outline = outline(model);
        nodeColumns = new Columns(model.getNodeTable());
        edgeColumns = new Columns(model.getEdgeTable());
        IndexedGraph graph = Locks.reading(
                model,
                () -> new IndexedGraph(
                        model.getGraph().getNodes().toArray(),
                        model.getGraph().getEdges().toArray()));
        isEmpty = graph.edges.length == 0;
        index = new NodeIndex(graph, new Labels(nodeColumns, "", edgeColumns, ""));
        isMostlyTwoWay = isMostlyTwoWay(model.getGraph(), graph.edges);
        edgeTypes = Arrays.stream(model.getEdgeTypeLabels())
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.toList());
        likelyCost = LikelyColumns.costs(edgeColumns, graph.edges).findFirst().map(edgeColumns::nameOf);
        likelyCapacity =
                LikelyColumns.capacities(edgeColumns, graph.edges).findFirst().map(edgeColumns::nameOf);
    }

    private static List<Object> outline(GraphModel model) {
        Stream<String> columns = Stream.of(model.getNodeTable(), model.getEdgeTable())
                .flatMap(table -> new Columns(table).all().stream())
                .map(Column::getId)
                .filter(id -> Arrays.stream(ResultColumn.values())
                        .noneMatch(ours -> ours.id().equals(id)));
        return List.of(
                model.getGraph().getNodeCount(), model.getGraph().getEdgeCount(), columns.collect(Collectors.toList()));
    }

    /** Whether the graph still has as many elements, and the same columns but for ours. */
    public boolean isCurrent() {
        return outline.equals(outline(model));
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

    /**
     * Fills in what the defaults come to. A form that has never been used also gets a budget, and the likely columns.
     */
    public Settings complete(Settings saved) {
        Settings form = saved.copy();
        boolean fresh = form.fingerprint().equals(Settings.usual(form.question).fingerprint());
        form.budget = form.budget.isEmpty() ? FIRST_BUDGET : form.budget;
        form.budgets = form.budgets.isEmpty() ? "1:10:1" : form.budgets;
        form.protects = form.protects.isEmpty() ? "0:5:1" : form.protects;
        form.noThrough = form.noThrough.isEmpty()
                ? conventional(true, Columns.NO_THROUGH).orElse("")
                : form.noThrough;
        fillCosts(form, fresh);
        return form;
    }

    /** Fills the costs that are blank. */
    void fillCosts(Settings form, boolean proposing) {
        Measure measure = Measure.of(form);
        Optional<String> likely =
                measure == Measure.COST ? likelyCost : measure == Measure.CAPACITY ? likelyCapacity : Optional.empty();
        fill(
                form.plain,
                conventional(false, measure.plain.conventionalColumn)
                        .or(() -> likely.filter(name -> proposing))
                        .orElse("1"));
        fill(form.price, conventional(form.sensorsOnNodes, Columns.PRICE).orElse("1"));
        fill(
                form.protectionPrice,
                conventional(form.sensorsOnNodes, Columns.PROTECTION_PRICE).orElse("1"));
        if (form.effect == Effect.TOTAL) {
            fill(
                    form.interdicted,
                    conventional(form.sensorsOnNodes, measure.total.conventionalColumn)
                            .orElse(""));
            form.effect = form.interdicted.text.isBlank() ? Effect.CLOSES : Effect.TOTAL;
        }
    }

    private static void fill(Settings.Value value, String usual) {
        value.text = value.text.isBlank() ? usual : value.text;
    }

    boolean isFiltered() {
        return !model.getVisibleView().isMainView();
    }

    /** Numbers, and text, which may hold numbers. Weight is also offered as a strength. */
    Stream<String> amounts(boolean ofNodes) {
        return Stream.concat(numbers(ofNodes), ofNodes ? Stream.empty() : Stream.of("1/Weight"));
    }

    Stream<String> numbers(boolean ofNodes) {
        return names(
                ofNodes,
                column -> (!column.isProperty() || Columns.isWeight(column))
                        && (column.isNumber() || column.getTypeClass() == String.class),
                Column::isNumber);
    }

    /** Booleans first; text and whole numbers may say true and false too. */
    Stream<String> flags(boolean ofNodes) {
        return names(
                ofNodes,
                column -> !column.isProperty()
                        && Set.of(Boolean.class, String.class, Integer.class).contains(column.getTypeClass()),
                column -> column.getTypeClass() == Boolean.class);
    }

    Stream<String> attributes(boolean ofNodes) {
        return names(ofNodes, column -> !column.isProperty(), column -> true);
    }

    private Stream<String> names(boolean ofNodes, Predicate<Column> wanted, Predicate<Column> first) {
        return columns(ofNodes).all().stream()
                .filter(column -> wanted.test(column) && !ResultColumn.isResult(column))
                .sorted(Comparator.comparing(column -> !first.test(column)))
                .map(columns(ofNodes)::nameOf);
    }

    /** The conventional column's name if there is one. */
    private Optional<String> conventional(boolean ofNodes, String name) {
        return columns(ofNodes).all().stream()
                .filter(column -> column.getId().equalsIgnoreCase(name) || Columns.isTitled(column, name))
                .findFirst()
                .map(columns(ofNodes)::nameOf);
    }

    private Columns columns(boolean ofNodes) {
        return ofNodes ? nodeColumns : edgeColumns;
    }
}
