package org.gephi.plugins.interdiction.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.plugins.interdiction.graph.terminals.TerminalOptions;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** A workspace in a new project, built edge by edge. */
public final class TestGraph {
    public final Workspace workspace;
    public final GraphModel model;
    public final Graph graph;

    /** That of the last question. */
    public Study study;

    public TestGraph() {
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        if (projects.hasCurrentProject()) {
            projects.removeProject(projects.getCurrentProject());
        }
        projects.newProject();
        workspace = projects.getCurrentWorkspace();
        model = Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
        graph = model.getGraph();
    }

    /** Two routes, s-a-t at 2 and s-b-t at 4, and a spur t-z. Each sensor costs 1 and adds 5. */
    public static TestGraph diamond() {
        TestGraph test = new TestGraph();
        for (String id : List.of("sa", "at", "sb", "bt", "tz")) {
            double cost = id.contains("b") ? 2 : 1;
            Edge edge = test.edge(id, id.substring(0, 1), id.substring(1), true);
            test.set(edge, "invader_cost", cost);
            test.set(edge, "invader_cost_interdicted", cost + 5);
        }
        return test;
    }

    /** From s to t. */
    public static Settings settings(double budget) {
        Settings settings = new Settings();
        settings.add(TerminalOptions.SOURCES.names, List.of("s"));
        settings.add(TerminalOptions.SINKS.names, List.of("t"));
        settings.set(PlanOptions.BUDGET, String.valueOf(budget));
        return settings;
    }

    public Node node(String id) {
        if (graph.getNode(id) == null) {
            Node node = model.factory().newNode(id);
            node.setSize(10);
            graph.addNode(node);
        }
        return graph.getNode(id);
    }

    /** Directed and undirected edges get different types, so that they can share their ends. */
    public Edge edge(String id, String from, String to, boolean directed) {
        Edge edge = model.factory()
                .newEdge(id, node(from), node(to), directed ? 0 : model.addEdgeType("undirected"), 1, directed);
        graph.addEdge(edge);
        return edge;
    }

    /** Adds the column if it is not there. */
    public void set(Element element, String column, Object value) {
        if (!element.getTable().hasColumn(column)) {
            element.getTable().addColumn(column, value.getClass());
        }
        element.setAttribute(column, value);
    }

    public Answer solve(Settings settings) {
        study = new Results(workspace).prepare(Registry.question(settings));
        return study.solve(() -> false, progress -> {});
    }

    public Answer solveAndShow(Settings settings) {
        Answer answer = solve(settings);
        assertThat(new Results(workspace).show(study, answer, Registry.highlights(study.question)))
                .isTrue();
        return answer;
    }

    public void hide(String... edges) {
        GraphView view = model.createView();
        model.getGraph(view).fill();
        Arrays.stream(edges).forEach(id -> model.getGraph(view).removeEdge(graph.getEdge(id)));
        model.setVisibleView(view);
    }

    /** Everything that a user could lose. */
    public List<String> state() {
        Stream<String> nodes = Arrays.stream(graph.getNodes().toArray()).map(node -> describe(node) + node.size());
        return Stream.concat(nodes, Arrays.stream(graph.getEdges().toArray()).map(TestGraph::describe))
                .collect(Collectors.toList());
    }

    public static String describe(Element element) {
        return Arrays.stream(element.getTable().toArray())
                        .filter(Objects::nonNull)
                        .map(column -> column.getId() + "=" + element.getAttribute(column))
                        .collect(Collectors.joining(","))
                + " " + element.getRGBA() + " ";
    }

    /** Saved by the release of format 1, with a result and each of the four filters. It must never be written again. */
    public static Path fourFilters() {
        return Path.of(System.getProperty("project.root"), "modules/graph/src/test/resources/four-filters.gephi");
    }

    public static Workspace open(Path project) {
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        if (projects.hasCurrentProject()) {
            projects.removeProject(projects.getCurrentProject());
        }
        return projects.openProject(project.toFile()).getCurrentWorkspace();
    }

    public static Workspace saveAndOpen(Workspace workspace, Path folder) throws IOException {
        Path file = Files.createTempFile(folder, "saved", ".gephi");
        Lookup.getDefault().lookup(ProjectController.class).saveProject(workspace.getProject(), file.toFile());
        return open(file);
    }
}
