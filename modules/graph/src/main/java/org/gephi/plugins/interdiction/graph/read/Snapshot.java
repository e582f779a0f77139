package org.gephi.plugins.interdiction.graph.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.input.Limits;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Sites;

/** A copy of what a run needs from the graph, taken under its lock so that solving needs none. */
public final class Snapshot {

    private final GraphModel model;

    private final Node[] nodes;
    private final Edge[] edges;
    private final int allNodes;
    private final int allEdges;
    private final Scenario scenario;
    private final Cells nodeCells;
    private final Cells edgeCells;
    private final Sites sites;
    private final Map<String, String> origins;

    private Snapshot(GraphModel model, Question question, Columns nodeColumns, Columns edgeColumns) {
        this.model = model;
        Graph graph = question.wholeGraph ? model.getGraph() : model.getGraphVisible();
        Interval window = model.getVisibleView().getTimeInterval();
        if (graph.getEdgeCount() > Limits.MAX_EDGES) {
            throw new InputException("The graph has more than " + Names.count(Limits.MAX_EDGES, "edge")
                    + ". Filter it down to the part that matters.");
        }
        nodes = graph.getNodes().toArray();
        edges = graph.getEdges().toArray();
        allNodes = model.getGraph().getNodeCount();
        allEdges = model.getGraph().getEdgeCount();
        sites = question.sites;
        scenario = sites.newScenario(nodes.length, edges.length);
        nodeCells = new Cells(nodes, nodeColumns, window);
        edgeCells = new Cells(edges, edgeColumns, window);
        new Terminals(nodes, nodeCells, model.getGraph()).fill(question, scenario);
        copyEdges();
        origins = new CostReader(question, edgeCells, sites.pick(nodeCells, edgeCells), scenario).origins;
    }

    /** Reads the visible graph, or the whole one if the question says so. */
    public static Snapshot take(GraphModel model, Question question) {
        Columns nodeColumns = new Columns(model.getNodeTable());
        Columns edgeColumns = new Columns(model.getEdgeTable());
        return Locks.reading(model, () -> new Snapshot(model, question, nodeColumns, edgeColumns));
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

    /** Runs an action under the graph's lock, unless its elements or their costs have changed; tells whether it ran. */
    public boolean ifUnchanged(Runnable action) {
        return Locks.reading(model, () -> {
            boolean unchanged = model.getGraph().getNodeCount() == allNodes
                    && model.getGraph().getEdgeCount() == allEdges
                    && nodeCells.isUnchanged()
                    && edgeCells.isUnchanged();
            if (unchanged) {
                action.run();
            }
            return unchanged;
        });
    }

    /** Some nodes, in a few words. */
    public String describe(BitSet some) {
        String first =
                some.stream().limit(3).mapToObj(node -> Names.of(nodes[node])).collect(Collectors.joining(" or "));
        return some.cardinality() <= 3
                ? first
                : "any of " + Names.count(some.cardinality(), "node") + " (such as " + first + ")";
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
        return sites.<Element[]>pick(nodes, edges)[index];
    }

    public List<Node> nodes() {
        return Collections.unmodifiableList(Arrays.asList(nodes));
    }

    public List<Edge> edges() {
        return Collections.unmodifiableList(Arrays.asList(edges));
    }

    public boolean isFiltered() {
        return nodes.length < allNodes || edges.length < allEdges;
    }

    /** Whether any cost or flag comes from the column. */
    public boolean reads(Column column) {
        return nodeCells.uses(column) || edgeCells.uses(column);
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
        inputs.putAll(origins);
        return inputs;
    }
}
