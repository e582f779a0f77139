package org.gephi.plugins.interdiction.graph.result;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.output.CsvWriter;
import org.gephi.plugins.interdiction.files.place.Placement;
import org.gephi.plugins.interdiction.files.place.Positions;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.Locks;
import org.gephi.plugins.interdiction.graph.registry.LookOptions;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Puts answers into a workspace, and takes them out again. Nothing else in the plugin changes the user's graph. */
public final class Results {
    public final Views views;
    private final GraphModel model;
    private final WorkspaceState state;

    private final ResultTable nodes;
    private final ResultTable edges;

    public Results(Workspace workspace) {
        this(workspace, Indexing.FOR_BROWSING);
    }

    public Results(Workspace workspace, Indexing indexing) {
        model = Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
        views = new Views(workspace, model);
        state = WorkspaceState.of(workspace);
        nodes = new ResultTable(model, model.getNodeTable(), state, indexing);
        edges = new ResultTable(model, model.getEdgeTable(), state, indexing);
    }

    public GraphModel model() {
        return model;
    }

    /** Reads a question from the graph, which must have the user's own weights if the question uses them. */
    public Study prepare(Question question) {
        Study study = Study.of(model, question);
        if (study.reader.reads(weight()) && state.look().hasWeights()) {
            throw new InputException(
                    "Weight now holds the values written for layouts, not your own. Restore the original"
                            + " appearance first.");
        }
        return study;
    }

    /** Finds out before solving whether the answer could be written. */
    public Study checkWritable(Study study) {

        nodes.checkWritable(study);
        edges.checkWritable(study);
        if (study.question.get(LookOptions.PULL_TOGETHER) && (study.reader.reads(weight()) || weight().isDynamic())) {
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
        Map<ResultColumn, Column> nodeColumns = nodes.columnsFor(study, added);
        Map<ResultColumn, Column> edgeColumns = edges.columnsFor(study, added);
        Column nodeRoles = nodeColumns.get(ResultColumn.ROLE);
        Column edgeRoles = edgeColumns.get(ResultColumn.ROLE);
        boolean written = study.reader.ifUnchanged(() -> {
            nodes.write(study, answer.nodes, nodeColumns);
            edges.write(study, answer.edges, edgeColumns);
            if (nodeRoles == null || edgeRoles == null) {
                return;
            }
            repaint(study, answer, highlight);
            if (study.question.get(LookOptions.PULL_TOGETHER)) {
                state.look().pullTogether(model.getGraph(), nodeRoles, edgeRoles);
            }
        });
        if (!written) {
            added.forEach(column -> column.getTable().removeColumn(column));
            return false;
        }
        nodeColumns.keySet().forEach(column -> state.own(true, column));
        edgeColumns.keySet().forEach(column -> state.own(false, column));
        if (nodeRoles == null) {
            state.setShown(Optional.of(new Shown(study, answer)));
        } else {
            state.setFiles(answer.files);
            bringIntoView(study, answer, highlight);
        }
        return true;
    }

    /** The same for an estimate that is soon replaced, but without the columns: on a city's roads they take seconds. */
    public boolean showEstimate(Study study, Answer answer, boolean highlight) {
        boolean painted = study.reader.ifUnchanged(() -> repaint(study, answer, highlight));
        if (painted) {
            bringIntoView(study, answer, highlight);
        }
        return painted;
    }

    private void repaint(Study study, Answer answer, boolean highlight) {
        state.look().restore(model.getGraph(), true);
        if (highlight) {
            paint(study, answer);
        }
    }

    private void bringIntoView(Study study, Answer answer, boolean highlight) {
        boolean isNewQuestion = state.shown()
                .filter(last -> last.reader.equals(study.reader) && !last.isUnfinished())
                .isEmpty();
        state.setShown(Optional.of(new Shown(study, answer)));
        views.match(true);
        if (highlight) {
            views.label(answer, study.question.get(LookOptions.LABELS));
        }
        if (highlight && isNewQuestion) {
            views.fit(answer);
        }
    }

    private void paint(Study study, Answer answer) {
        state.look()
                .highlight(
                        model.getGraph(),
                        answer,
                        study.question.get(LookOptions.KEEP_COLORS) ? Optional.empty() : Optional.of(Views.muted()));
    }

    /** The nodes' table as it is with the answer shown, but without the time that showing it takes. */
    public void writeNodes(Study study, Answer answer, Writer csv, Progress progress) throws IOException {
        CsvWriter.writeNodes(model, nodes.overlay(study, answer.nodes), csv, progress);
    }

    public void writeEdges(Study study, Answer answer, Writer csv, Progress progress) throws IOException {
        CsvWriter.writeEdges(model, edges.overlay(study, answer.edges), csv, progress);
    }

    /** Colours a result that was shown without. */
    public void highlight(Study study, Answer answer) {
        Locks.whileReading(model, () -> paint(study, answer));
        views.match(true);
    }

    /** Moves the nodes to their coordinates, and brings them into view. */
    public void showAsMap() {
        Positions.showMap(Placement.of(model));
        views.showAll();
    }

    public boolean canRestore() {
        return !state.look().isEmpty();
    }

    public boolean canRemove() {
        return canRestore() || !nodes.own().isEmpty() || !edges.own().isEmpty();
    }

    public void restoreAppearance() {
        Locks.whileReading(model, () -> state.look().restore(model.getGraph(), false));
        views.match(false);
    }

    /** Restores the appearance and drops the result columns. */
    public void remove() {
        restoreAppearance();
        nodes.removeOwn();
        edges.removeOwn();
        state.disownColumns();
        state.setShown(Optional.empty());
        state.setFiles(Map.of());
    }

    void upgradeColumns() {
        nodes.upgrade();
        edges.upgrade();
    }

    private Column weight() {
        return model.getEdgeTable().getColumn("weight");
    }
}
