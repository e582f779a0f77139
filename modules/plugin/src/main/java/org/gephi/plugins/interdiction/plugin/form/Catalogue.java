package org.gephi.plugins.interdiction.plugin.form;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.plugins.interdiction.files.place.IndexedGraph;
import org.gephi.plugins.interdiction.graph.option.FormSettings;
import org.gephi.plugins.interdiction.graph.option.GraphOutline;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.GatheredOutline;
import org.gephi.plugins.interdiction.graph.read.Locks;
import org.gephi.plugins.interdiction.graph.registry.KnownResults;
import org.gephi.plugins.interdiction.graph.registry.Registry;

/** What a graph offers to a form. It is gathered in the background, so that a form never waits for the graph. */
public final class Catalogue {
    public final boolean isEmpty;
    final NodeIndex index;
    final GraphOutline outline;
    private final GraphModel model;
    private final List<Object> shape;

    public Catalogue(GraphModel model) {
        this.model = model;
        shape = shapeOf(model);
        IndexedGraph graph = Locks.reading(
                model,
                () -> new IndexedGraph(
                        model.getGraph().getNodes().toArray(),
                        model.getGraph().getEdges().toArray()));
        isEmpty = graph.edges.length == 0;
        index = new NodeIndex(graph, Labels.usual(model));
        outline = new GatheredOutline(model, graph.edges, KnownResults::isResult);
    }

    private static List<Object> shapeOf(GraphModel model) {
        Stream<String> columns = Stream.of(model.getNodeTable(), model.getEdgeTable())
                .flatMap(table -> new Columns(table).all().stream())
                .map(Column::getId)
                .filter(id -> KnownResults.column(id).isEmpty());
        return List.of(
                model.getGraph().getNodeCount(), model.getGraph().getEdgeCount(), columns.collect(Collectors.toList()));
    }

    /** Whether the graph still has as many elements, and the same columns but for ours. */
    public boolean isCurrent() {
        return shape.equals(shapeOf(model));
    }

    /** Fills in what the defaults come to. A form that has never been used also gets the likely columns. */
    public Settings complete(Settings saved) {
        boolean unused = Registry.OPTIONS.stream()
                .noneMatch(option -> (option.hasFlag() || option.equals(Registry.GAME)) && saved.changes(option));
        return new FormSettings(Registry.ROOTS, outline).complete(saved, unused);
    }

    /** Changes settings as an edit in the form does. */
    public void edit(Settings settings, Consumer<Settings> change) {
        new FormSettings(Registry.ROOTS, outline).edit(settings, change);
    }
}
