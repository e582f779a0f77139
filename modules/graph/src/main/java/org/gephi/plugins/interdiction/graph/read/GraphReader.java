package org.gephi.plugins.interdiction.graph.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.Rows;
import org.gephi.plugins.interdiction.files.sheet.Provenance;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;

/**
 * What a game reads the graph through, while its lock is held. It remembers all that was read, so that a change can be
 * noticed later, and collects what must be said about the reading.
 */
public final class GraphReader {
    public final Question question;
    public final Labels labels;
    public final Cells nodeCells;
    public final NodeFinder finder;

    /** What was used, as pairs of a name and a phrase. */
    public final Map<String, String> inputs = new LinkedHashMap<>();

    /** What must be read with any answer. */
    public final Set<String> notes = new LinkedHashSet<>();

    /** What was assumed in reading other files. */
    public final List<String> warnings = new ArrayList<>();

    /** Names that were typed, as the ids that they stand for. */
    public final Settings resolved = new Settings();

    final GraphModel model;
    final Node[] nodes;
    final Interval window;
    final Provenance provenance;
    final Predicate<Column> isResult;
    final int allNodes;
    final int allEdges;
    private final Edge[] edges;
    private final Columns edgeColumns;
    private final Rows nodeRows;
    private final List<Cells> tables = new ArrayList<>();
    private final Map<Path, Long> files = new HashMap<>();

    private GraphReader(
            GraphModel model,
            Question question,
            Columns nodeColumns,
            Columns edgeColumns,
            Provenance provenance,
            Predicate<Column> isResult) {
        this.model = model;
        this.question = question;
        this.edgeColumns = edgeColumns;
        this.provenance = provenance;
        this.isResult = isResult;
        Graph graph = question.get(NetworkOptions.WHOLE_GRAPH) ? model.getGraph() : model.getGraphVisible();
        InputException.require(
                graph.getEdgeCount() <= Limits.MAX_EDGES,
                "The graph has more than " + Names.count(Limits.MAX_EDGES, "edge")
                        + ". Filter it down to the part that matters.");
        window = model.getVisibleView().getTimeInterval();
        labels = new Labels(
                nodeColumns,
                question.get(NetworkOptions.NODE_LABEL),
                edgeColumns,
                question.get(NetworkOptions.EDGE_LABEL));
        nodes = graph.getNodes().toArray();
        edges = graph.getEdges().toArray();
        allNodes = model.getGraph().getNodeCount();
        allEdges = model.getGraph().getEdgeCount();
        nodeRows = new Rows(Arrays.asList(nodes));
        nodeCells = watched(nodes, nodeColumns);
        finder = new NodeFinder(model.getGraph(), labels);
        if (question.changes(NetworkOptions.NODE_KEY)) {
            finder.goBy(nodeColumns.get(question.get(NetworkOptions.NODE_KEY)));
        }
    }

    /** Runs an action on the visible graph, or on the whole one if the question says so. */
    public static <T> T read(
            GraphModel model, Question question, Predicate<Column> isResult, Function<GraphReader, T> action) {
        // Gephi takes the locks of the tables and of the graph in either order, so the tables come first.
        Columns nodeColumns = new Columns(model.getNodeTable());
        Columns edgeColumns = new Columns(model.getEdgeTable());
        Provenance provenance = Provenance.of(model);
        return Locks.reading(
                model,
                () -> action.apply(new GraphReader(model, question, nodeColumns, edgeColumns, provenance, isResult)));
    }

    /** All that are in view, of which a game may use only some as its network. */
    public Edge[] edges() {
        return edges.clone();
    }

    public Cells cellsOf(Edge[] some) {
        return watched(some, edgeColumns);
    }

    private Cells watched(Element[] elements, Columns columns) {
        Cells cells = new Cells(elements, columns, model.getGraph(), window, labels, provenance, isResult);
        tables.add(cells);
        return cells;
    }

    /** Call it before the file is read. */
    public void watch(Path file) {
        files.put(file, file.toFile().lastModified());
    }

    /** The node's number, or -1 if the filter hides it. */
    public int indexOf(Node node) {
        return nodeRows.of(node);
    }

    public boolean isFiltered() {
        return nodes.length < allNodes || edges.length < allEdges;
    }

    /** Whether any amount or flag comes from the column. */
    public boolean reads(Column column) {
        return tables.stream().anyMatch(cells -> cells.uses(column));
    }

    /**
     * Runs an action under the graph's lock, unless an element or a cell that was read has changed; tells whether it
     * ran.
     */
    public boolean ifUnchanged(Runnable action) {
        return Locks.reading(model, () -> {
            boolean unchanged = model.getGraph().getNodeCount() == allNodes
                    && model.getGraph().getEdgeCount() == allEdges
                    && tables.stream().allMatch(Cells::isUnchanged);
            if (unchanged) {
                action.run();
            }
            return unchanged;
        });
    }

    /** Whether every element, cell and file that was read is as it was. */
    public boolean isUnchanged() {
        return files.entrySet().stream().allMatch(file -> file.getKey().toFile().lastModified() == file.getValue())
                && ifUnchanged(() -> {});
    }

    /** Whether a run on the whole graph, or on the visible one, would read the same now. */
    public boolean isCurrent(boolean wholeGraph) {
        return isUnchanged()
                && Locks.reading(model, () -> {
                    Graph graph = wholeGraph ? model.getGraph() : model.getGraphVisible();
                    return graph.getNodeCount() == nodes.length
                            && graph.getEdgeCount() == edges.length
                            && model.getVisibleView().getTimeInterval().equals(window)
                            && (!isFiltered()
                                    || (Arrays.stream(edges).allMatch(graph::contains)
                                            && Arrays.stream(nodes).allMatch(graph::contains)));
                });
    }
}
