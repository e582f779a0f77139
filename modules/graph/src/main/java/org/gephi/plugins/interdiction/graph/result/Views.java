package org.gephi.plugins.interdiction.graph.result;

import java.awt.Color;
import java.awt.EventQueue;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javax.swing.Timer;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Extent;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Layer;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.preview.Highlight;
import org.gephi.plugins.interdiction.graph.registry.LookOptions;
import org.gephi.plugins.interdiction.host.Background;
import org.gephi.plugins.interdiction.host.ExceptionGuard;
import org.gephi.plugins.interdiction.host.GephiVersion;
import org.gephi.plugins.interdiction.host.Overview;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.project.api.Workspace;

/**
 * Keeps Preview and the Overview in step with the result that a workspace shows. The Overview follows only while it is
 * in view.
 */
public final class Views {
    /** A result is shown with at least this share of the graph around it. */
    private static final double LEAST_SHARE = 0.2;

    private static final int LOOK_MILLIS = 150;
    private static final int LOOKS = 30;

    private final Workspace workspace;
    private final GraphModel model;
    private final WorkspaceState state;

    Views(Workspace workspace, GraphModel model) {
        this.workspace = workspace;
        this.model = model;
        state = WorkspaceState.of(workspace);
    }

    /** The colour of what has no role. */
    static Style muted() {
        return Overview.find().filter(Overview::isDark).isPresent() ? Style.OTHER_ON_DARK : Style.OTHER;
    }

    /**
     * For a graph that has just been opened: nodes with no colour are black, and would not show on a dark background.
     */
    public void lightenIfDark() {
        Node[] nodes = model.getGraph().getNodes().toArray();
        if (muted() == Style.OTHER_ON_DARK && Arrays.stream(nodes).allMatch(node -> (node.getRGBA() & 0xFFFFFF) == 0)) {
            Arrays.stream(nodes).forEach(node -> node.setColor(Color.LIGHT_GRAY));
        }
    }

    /** Has them show the result's colours while there are any, and otherwise what they showed before. */
    public void match(boolean newResult) {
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
                unlabel(overview);
            }
        });
    }

    void label(Answer answer, boolean wanted) {
        if (wanted && Overview.find().isPresent()) {
            OverviewLabels.write(model, answer);
        }
        inOverview(wanted ? overview -> state.view().label(overview, model) : this::unlabel);
    }

    /** The Overview must let go of the column before that is removed, which may wait for the graph. */
    private void unlabel(Overview overview) {
        state.view().unlabel(overview, model);
        Background.run(() -> OverviewLabels.remove(model));
    }

    /** Fits the view to the whole graph. */
    public void showAll() {
        Rectangle2D all = whole();
        inOverview(overview -> overview.show(Extent.grow(all, Extent.of(all) / 20)));
    }

    private Rectangle2D whole() {
        return Extent.aroundNodes(Arrays.stream(model.getGraph().getNodes().toArray()));
    }

    /** Fits the view to all that an answer marks. Not for the Swing thread. */
    public void fit(Answer answer) {
        List<Node> marked = new ArrayList<>();
        for (Layer layer : List.of(answer.nodes, answer.edges)) {
            layer.roles
                    .keySet()
                    .forEach(i -> Extent.nodesOf(layer.elements.get(i)).forEach(marked::add));
        }
        if (marked.isEmpty() || Overview.find().isEmpty()) {
            return;
        }
        double first = answer.edges.elements.isEmpty()
                        || model.getEdgeTable().getColumn("weight").isDynamic()
                ? Double.NaN
                : ((Edge) answer.edges.elements.get(0)).getWeight();
        boolean weighted = !Double.isNaN(first)
                && answer.edges.elements.stream().anyMatch(edge -> ((Edge) edge).getWeight() != first);
        Rectangle2D tight = Extent.grow(
                Extent.aroundNodes(marked.stream()),
                marked.stream().mapToDouble(Node::size).max().orElseThrow());
        Rectangle2D box = Extent.grow(tight, Math.max(0, LEAST_SHARE * Extent.of(whole()) - Extent.of(tight)) / 2);
        inOverview(overview -> {
            state.view().fit(overview, box, weighted);
            state.view().label(overview, model);
        });
    }

    /** The same, and labels an answer that was coloured with no Overview, as the command line's are. */
    public void reveal(Shown shown) {
        if (state.look().isHighlighted()) {
            label(shown.answer, shown.question.get(LookOptions.LABELS));
        }
        fit(shown.answer);
    }

    /**
     * For when the Overview is about to change its shape, which it does on a thread of its own, and at times in steps.
     */
    public void fitOnceResized(Answer answer) {
        inOverview(overview -> {
            double[] fitted = {Double.POSITIVE_INFINITY};
            AtomicInteger looks = new AtomicInteger();
            Timer timer = new Timer(
                    LOOK_MILLIS,
                    event -> ExceptionGuard.run(() -> {
                        if (looks.incrementAndGet() == LOOKS) {
                            ((Timer) event.getSource()).stop();
                        }
                        double shape = shapeOf(overview);
                        if (Math.abs(shape / fitted[0] - 1) > 0.05) {
                            fitted[0] = shape;
                            Background.run(() -> fit(answer));
                        }
                    }));
            timer.start();
        });
    }

    private static double shapeOf(Overview overview) {
        return overview.view().map(view -> view.getWidth() / view.getHeight()).orElse(1.0);
    }

    private void inOverview(Consumer<Overview> action) {
        Overview.find()
                .ifPresent(overview -> EventQueue.invokeLater(() -> ExceptionGuard.run(() -> {
                    if (Workspaces.isCurrent(workspace)) {
                        action.accept(overview);
                    }
                })));
    }
}
