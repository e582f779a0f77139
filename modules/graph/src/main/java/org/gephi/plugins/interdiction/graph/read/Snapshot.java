package org.gephi.plugins.interdiction.graph.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.network.EdgeScenario;
import org.gephi.plugins.interdiction.core.network.NodeScenario;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.route.RouteGame;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.input.Limits;
import org.gephi.plugins.interdiction.graph.settings.Settings;

/** A copy of what a run needs from the graph, taken under its lock so that solving needs none. */
public final class Snapshot {

    private final GraphModel model;
    private final Settings settings;
    private final Interval window;
    private final Node[] nodes;
    private final Edge[] edges;
    private final int allNodes;
    private final int allEdges;
    private final Scenario scenario;
    private final CostReader costs;

    private Snapshot(GraphModel model, Settings settings, Columns nodeColumns, Columns edgeColumns) {
        this.model = model;
        this.settings = settings;
        Graph graph = settings.wholeGraph ? model.getGraph() : model.getGraphVisible();
        window = model.getVisibleView().getTimeInterval();
        if (graph.getEdgeCount() > Limits.MAX_EDGES) {
            throw new InputException("The graph has more than " + Names.count(Limits.MAX_EDGES, "edge")
                    + ". Filter it down to the part that matters.");
        }
        nodes = graph.getNodes().toArray();
        edges = graph.getEdges().toArray();
        allNodes = model.getGraph().getNodeCount();
        allEdges = model.getGraph().getEdgeCount();
        scenario = newScenario();
        new Terminals(nodes, new Cells(nodes, nodeColumns, window), model.getGraph()).fill(settings, scenario);
        copyEdges();
        costs = readCosts(scenario, nodeColumns, edgeColumns);
    }

    /** Reads the visible graph, or the whole one if the settings say so. */
    public static Snapshot take(GraphModel model, Settings settings) {
        Columns nodeColumns = new Columns(model.getNodeTable());
        Columns edgeColumns = new Columns(model.getEdgeTable());
        return Locks.reading(model, () -> new Snapshot(model, settings, nodeColumns, edgeColumns));
    }

    private Scenario newScenario() {
        return settings.sensorsOnNodes
                ? new NodeScenario(nodes.length, edges.length)
                : new EdgeScenario(nodes.length, edges.length);
    }

    private void copyEdges() {
        // Store ids have gaps once anything is filtered or deleted.
        int[] index =
                new int[Arrays.stream(nodes).mapToInt(Node::getStoreId).max().orElse(0) + 1];
        for (int node = 0; node < nodes.length; node++) {
            index[nodes[node].getStoreId()] = node;
        }
        for (int edge = 0; edge < edges.length; edge++) {
            scenario.tail[edge] = index[edges[edge].getSource().getStoreId()];
            scenario.head[edge] = index[edges[edge].getTarget().getStoreId()];
            scenario.undirected.set(edge, !edges[edge].isDirected());
        }
    }

    private CostReader readCosts(Scenario into, Columns nodeColumns, Columns edgeColumns) {
        Cells edgeCells = new Cells(edges, edgeColumns, window);
        return new CostReader(
                settings, edgeCells, into.onNodes() ? new Cells(nodes, nodeColumns, window) : edgeCells, into);
    }

    /** Runs an action under the graph's lock, unless its elements or their costs have changed; tells whether it ran. */
    public boolean ifUnchanged(Runnable action) {
        Columns nodeColumns = new Columns(model.getNodeTable());
        Columns edgeColumns = new Columns(model.getEdgeTable());
        return Locks.reading(model, () -> {
            boolean unchanged = hasSameElements() && hasSameCosts(nodeColumns, edgeColumns);
            if (unchanged) {
                action.run();
            }
            return unchanged;
        });
    }

    private boolean hasSameElements() {
        Graph graph = model.getGraph();
        return graph.getNodeCount() == allNodes
                && graph.getEdgeCount() == allEdges
                && Arrays.stream(nodes).allMatch(node -> node.getStoreId() >= 0)
                && Arrays.stream(edges).allMatch(edge -> edge.getStoreId() >= 0);
    }

    private boolean hasSameCosts(Columns nodeColumns, Columns edgeColumns) {
        Scenario again = newScenario();
        again.sources.or(scenario.sources);
        again.sinks.or(scenario.sinks);
        try {
            readCosts(again, nodeColumns, edgeColumns);
        } catch (InputException e) {
            return false;
        }
        return again.hasSameCosts(scenario);
    }

    /** The invader's way with no sensors at all. There must be one. */
    public Route baseline() {
        Route route = new RouteGame(scenario.bare()).baseline();
        if (Double.isFinite(route.value())) {
            return route;
        }
        String fact = "There is no route from " + describe(scenario.sources) + " to " + describe(scenario.sinks)
                + ", even with no sensors. ";
        if (Double.isFinite(new RouteGame(scenario.bareBothWays()).baseline().value())) {
            throw new InputException(
                    fact + "There is one only against the direction of the edges: swap the source and"
                            + " the sink, or import the edges as undirected.",
                    "--undirected");
        }
        throw new InputException(fact + (isFiltered() ? "Stop the filter, or choose" : "Choose")
                + " nodes that passable edges connect.");
    }

    /** Some nodes, in a few words. */
    public String describe(BitSet some) {
        String first =
                some.stream().limit(3).mapToObj(node -> Names.of(nodes[node])).collect(Collectors.joining(" or "));
        return some.cardinality() <= 3
                ? first
                : "any of " + Names.count(some.cardinality(), "node") + " (such as " + first + ")";
    }

    public GraphModel model() {
        return model;
    }

    public Scenario scenario() {
        return scenario;
    }

    public Node node(int index) {
        return nodes[index];
    }

    public Edge edge(int index) {
        return edges[index];
    }

    public Element site(int index) {
        return scenario.onNodes() ? nodes[index] : edges[index];
    }

    public int nodeCount() {
        return nodes.length;
    }

    public int edgeCount() {
        return edges.length;
    }

    public boolean isFiltered() {
        return nodes.length < allNodes || edges.length < allEdges;
    }

    /** Whether any cost or flag comes from the column. */
    public boolean reads(Column column) {
        return costs.reads(column);
    }

    /** How much of the graph is used, in words. */
    public String extent() {
        String size = Names.count(nodes.length, "node") + " and " + Names.count(edges.length, "edge");
        String all = Names.count(allNodes, "node") + " and " + Names.count(allEdges, "edge");
        return isFiltered() ? size + " that the filter leaves visible, of " + all : size + " (the whole graph)";
    }

    /** What was used, as pairs of a name and a phrase. */
    public Map<String, String> inputs() {
        Map<String, String> inputs = new LinkedHashMap<>(Map.of("Graph", extent()));
        inputs.putAll(costs.origins());
        return inputs;
    }
}
