package org.gephi.plugins.interdiction.graph.result;

import java.awt.EventQueue;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Extent;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.place.Placement;
import org.gephi.plugins.interdiction.files.place.Positions;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Layer;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.preview.Highlight;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Sites;
import org.gephi.plugins.interdiction.graph.read.Locks;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.plugins.interdiction.host.GephiVersion;
import org.gephi.plugins.interdiction.host.Overview;
import org.gephi.plugins.interdiction.host.Shield;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Puts answers into a workspace, and takes them out again. Nothing else in the plugin changes the user's graph. */
public final class Results {
    private final Workspace workspace;
    private final GraphModel model;
    private final WorkspaceState state;

    public Results(Workspace workspace) {
        this.workspace = workspace;
        model = Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
        state = WorkspaceState.of(workspace);
    }

    public GraphModel model() {
        return model;
    }

    /** Reads a question from the graph, which must have the user's own weights if the question uses them. */
    public Study prepare(Question question) {
        Study study = new Study(model, question);
        if (study.snapshot.reads(weight()) && state.look().hasWeights()) {
            throw new InputException(
                    "Weight now holds the values written for layouts, not your own. Restore the original"
                            + " appearance first.");
        }
        return study;
    }

    /** Finds out before solving whether the answer could be written. */
    public Study checkWritable(Study study) {

        for (Table table : tables()) {
            refuseToOverwriteInput(table, study);
            for (ResultColumn column : study.columns(kindOf(table))) {
                if (column.hasCommonName()
                        && table.hasColumn(column.id())
                        && !ownColumns(table).containsKey(column)) {
                    throw new InputException(
                            "Your " + (Columns.isNodeTable(table) ? "node" : "edge") + " column \"" + column.id()
                                    + "\" is in the way: the result has a column of that id. It will"
                                    + " not be replaced: copy it to another name and delete it.");
                } else if (table.hasColumn(column.id()) && column.in(table).isEmpty()) {
                    throw new InputException("The " + (Columns.isNodeTable(table) ? "node" : "edge") + " column \""
                            + column.id() + "\" is in the way: it holds "
                            + table.getColumn(column.id()).getTypeClass().getSimpleName()
                            + " values, and the result needs a " + column.type().getSimpleName()
                            + " column of that id. It will not be replaced: copy it to another name and delete it.");
                }
            }
        }
        if (study.question.pullTogether && (study.snapshot.reads(weight()) || weight().isDynamic())) {
            throw new InputException(
                    "Weight cannot be written for layouts while it is one of the costs, or changes over"
                            + " time. Turn that option off.");
        }
        return study;
    }

    /**
     * Writes the columns, and the colours if asked. If the graph has changed meanwhile, it changes nothing and says
     * false.
     */
    public boolean show(Study study, Answer answer, boolean highlight) {
        checkWritable(study);
        // Columns are added outside the graph's lock: Gephi takes the two locks in either order.
        List<Column> added = new ArrayList<>();
        Map<ResultColumn, Column> nodeColumns = columnsFor(model.getNodeTable(), study, added);
        Map<ResultColumn, Column> edgeColumns = columnsFor(model.getEdgeTable(), study, added);
        Column nodeRoles = nodeColumns.get(ResultColumn.ROLE);
        Column edgeRoles = edgeColumns.get(ResultColumn.ROLE);
        boolean written = study.snapshot.ifUnchanged(() -> {
            write(answer.nodes, elementsOf(model.getNodeTable()), nodeColumns, study.columns(Sites.NODES));
            write(answer.edges, elementsOf(model.getEdgeTable()), edgeColumns, study.columns(Sites.EDGES));
            if (nodeRoles == null || edgeRoles == null) {
                return;
            }
            state.look().restore(model.getGraph(), true);
            if (highlight) {
                state.look().highlight(model.getGraph(), nodeRoles, edgeRoles);
            }
            if (study.question.pullTogether) {
                state.look().pullTogether(model.getGraph(), nodeRoles, edgeRoles);
            }
        });
        if (!written) {
            added.forEach(column -> column.getTable().removeColumn(column));
            return false;
        }
        nodeColumns.keySet().forEach(column -> state.own(true, column));
        edgeColumns.keySet().forEach(column -> state.own(false, column));
        state.setShown(Optional.of(new Shown(study, answer)));
        if (nodeRoles != null) {
            state.setCurveCsv(answer.curve.csv());
            state.setTrips(answer.trips);
            matchViews(true);
            if (highlight) {
                fitView(answer);
            }
        }
        return true;
    }

    /** Empties whatever an earlier run left in our columns, and fills those that are wanted. */
    private static void write(Layer layer, Element[] all, Map<ResultColumn, Column> columns, Set<ResultColumn> wanted) {
        columns.forEach((kind, column) -> {
            Arrays.stream(all)
                    .filter(element -> element.getAttribute(column) != null)
                    .forEach(element -> element.setAttribute(column, null));
            IntFunction<@Nullable Object> cells = wanted.contains(kind) ? layer.cells.get(kind) : null;
            for (int i = 0; cells != null && i < layer.elements.size(); i++) {
                ResultColumn.put(layer.elements.get(i), column, cells.apply(i));
            }
        });
    }

    /** Colours a result that was shown without. */
    public void highlight() {
        Column nodeRoles = ResultColumn.ROLE.in(model.getNodeTable()).orElseThrow();
        Column edgeRoles = ResultColumn.ROLE.in(model.getEdgeTable()).orElseThrow();
        Locks.whileReading(model, () -> state.look().highlight(model.getGraph(), nodeRoles, edgeRoles));
        matchViews(true);
    }

    /**
     * Has Preview and the Overview show the result's colours while there are any. The Overview can only if it is in
     * view.
     */
    public void matchViews(boolean newResult) {
        boolean highlighted = state.look().isHighlighted();
        if (highlighted) {
            Highlight.enableIn(workspace);
        }
        inOverview(overview -> {
            if (GephiVersion.hasEdgeColorModes()) {
                GephiVersion.changeEdgeColorMode(mode -> state.look().edgeColorMode(mode, highlighted, newResult));
            }
            if (!highlighted) {
                state.view().restore(overview);
            }
        });
    }

    /** Moves the nodes to their coordinates, and brings them into view. */
    public void showAsMap() {
        Positions.showMap(Placement.of(model));
        showAll();
    }

    /** Fits the view to the whole graph. */
    public void showAll() {
        Rectangle2D all =
                Extent.aroundNodes(Arrays.stream(model.getGraph().getNodes().toArray()));
        inOverview(overview -> overview.show(Extent.grow(all, Extent.of(all) / 20)));
    }

    private void fitView(Answer answer) {
        List<Node> marked = new ArrayList<>();
        for (Layer layer : List.of(answer.nodes, answer.edges)) {
            IntStream.range(0, layer.elements.size())
                    .filter(i -> Role.labelled(layer.cell(ResultColumn.ROLE, i)) != Role.OTHER)
                    .forEach(i -> Extent.nodesOf(layer.elements.get(i)).forEach(marked::add));
        }
        boolean weighted = !weight().isDynamic()
                && answer.edges.elements.stream()
                                .mapToDouble(edge -> ((Edge) edge).getWeight())
                                .distinct()
                                .limit(2)
                                .count()
                        > 1;
        if (!marked.isEmpty()) {
            double radius = marked.stream().mapToDouble(Node::size).max().orElseThrow();
            Rectangle2D box = Extent.grow(Extent.aroundNodes(marked.stream()), radius);
            inOverview(overview -> state.view().fit(overview, box, weighted));
        }
    }

    private void inOverview(Consumer<Overview> action) {
        Overview.find()
                .ifPresent(overview -> EventQueue.invokeLater(() -> Shield.run(() -> {
                    if (Workspaces.isCurrent(workspace)) {
                        action.accept(overview);
                    }
                })));
    }

    private void refuseToOverwriteInput(Table table, Study study) {
        Set<ResultColumn> replaced = study.columns(kindOf(table));
        replaced.addAll(outdated(table, study).keySet());
        for (ResultColumn column : replaced) {
            if (column.in(table).filter(study.snapshot::reads).isPresent()) {
                throw new InputException("The column \"" + column.id()
                        + "\" is an input of this run, and its result would replace it. Copy it to"
                        + " another name, and use the copy.");
            }
        }
    }

    public boolean canRestore() {
        return !state.look().isEmpty();
    }

    public boolean canRemove() {
        return canRestore()
                || tables().stream().anyMatch(table -> !ownColumns(table).isEmpty());
    }

    public void restoreAppearance() {
        Locks.whileReading(model, () -> state.look().restore(model.getGraph(), false));
        matchViews(false);
    }

    /** Restores the appearance and drops the result columns. */
    public void remove() {
        restoreAppearance();
        for (Table table : tables()) {
            ownColumns(table).values().forEach(table::removeColumn);
        }
        state.disownColumns();
        state.setShown(Optional.empty());
        state.setCurveCsv("");
        state.setTrips(Optional.empty());
    }

    private Map<ResultColumn, Column> columnsFor(Table table, Study study, List<Column> added) {
        Map<ResultColumn, Column> columns = outdated(table, study);
        for (ResultColumn wanted : study.columns(kindOf(table))) {
            if (!table.hasColumn(wanted.id())) {
                added.add(wanted.addTo(table));
            }
            columns.put(wanted, table.getColumn(wanted.id()));
        }
        return columns;
    }

    /** A plan replaces a plan, and a ranking a ranking. A ranking that is highlighted also takes a plan's place. */
    private Map<ResultColumn, Column> outdated(Table table, Study study) {
        Map<ResultColumn, Column> columns = ownColumns(table);
        boolean hasRoles = study.columns(kindOf(table)).contains(ResultColumn.ROLE);
        columns.keySet().removeIf(column -> column.isOfRanking() ? !study.question.ranks : !hasRoles);
        return columns;
    }

    /** Those written in this workspace, or all of a result that came in with an imported file. */
    private Map<ResultColumn, Column> ownColumns(Table table) {
        boolean imported =
                ResultColumn.ROLE.in(table).isPresent() && !state.owns(Columns.isNodeTable(table), ResultColumn.ROLE);
        Map<ResultColumn, Column> columns = new EnumMap<>(ResultColumn.class);
        for (ResultColumn column : ResultColumn.values()) {
            if ((imported && (!column.hasCommonName() || matchesRoles(table, column)))
                    || state.owns(Columns.isNodeTable(table), column)) {
                column.in(table).ifPresent(found -> columns.put(column, found));
            }
        }
        return columns;
    }

    /** Whether a column of a common name says just what the roles beside it do, and so came with them. */
    private boolean matchesRoles(Table table, ResultColumn kind) {
        Column roles = ResultColumn.ROLE.in(table).orElseThrow();
        Role role = kind == ResultColumn.PROTECTED ? Role.PROTECTED : Role.BOTTLENECK;
        Column flags = (kind == ResultColumn.FLOW ? ResultColumn.BOTTLENECK : kind)
                .in(table)
                .orElse(null);
        Element[] elements = elementsOf(table);
        // A column that is false throughout fits any roles, and only a flow has a bottleneck.
        return flags != null
                && Arrays.stream(elements).anyMatch(element -> Boolean.TRUE.equals(element.getAttribute(flags)))
                && (role == Role.PROTECTED
                        || ResultColumn.EFFECTIVE_COST
                                .in(table)
                                .filter(costs -> Arrays.stream(elements)
                                        .anyMatch(element -> element.getAttribute(costs) != null))
                                .isEmpty())
                && Arrays.stream(elements).allMatch(element -> {
                    Role own = Role.of(element, roles);
                    boolean flagged = Boolean.TRUE.equals(element.getAttribute(flags));
                    // A sensor, or a protection, on the bottleneck has its own role.
                    return own == role
                            ? flagged
                            : !flagged || (role == Role.BOTTLENECK && (own.hasSensor() || own == Role.PROTECTED));
                });
    }

    private Element[] elementsOf(Table table) {
        return Columns.isNodeTable(table)
                ? model.getGraph().getNodes().toArray()
                : model.getGraph().getEdges().toArray();
    }

    /** Mends the columns of a project that was saved without their index, or with infinite cells. */
    void upgradeColumns() {
        for (Table table : tables()) {
            Element[] elements = elementsOf(table);
            ownColumns(table).forEach((kind, old) -> {
                if (!old.isIndexed()) {
                    Object[] cells = Arrays.stream(elements)
                            .map(element -> element.getAttribute(old))
                            .toArray();
                    table.removeColumn(old);
                    Column column = kind.addTo(table, Columns.titleOf(old));
                    for (int i = 0; i < cells.length; i++) {
                        ResultColumn.put(elements[i], column, cells[i]);
                    }
                }
            });
        }
    }

    private static Sites kindOf(Table table) {
        return Columns.isNodeTable(table) ? Sites.NODES : Sites.EDGES;
    }

    private Column weight() {
        return model.getEdgeTable().getColumn("weight");
    }

    private List<Table> tables() {
        return List.of(model.getNodeTable(), model.getEdgeTable());
    }
}
