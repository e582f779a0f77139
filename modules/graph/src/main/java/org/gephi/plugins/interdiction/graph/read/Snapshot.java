package org.gephi.plugins.interdiction.graph.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.algorithms.Components;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.search.ForcedSites;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.Rows;
import org.gephi.plugins.interdiction.files.sheet.Provenance;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Sites;
import org.jspecify.annotations.Nullable;

/** A copy of what a run needs from the graph, taken under its lock so that solving needs none. */
public final class Snapshot {

    private final GraphModel model;

    private final Node[] nodes;
    private final Links links;
    private final Edge[] edges;
    private final int allNodes;
    private final int allEdges;
    private final Scenario scenario;
    private final Cells nodeCells;
    private final Cells edgeCells;
    private final Sites sites;
    private final Labels labels;
    private final ForcedSites forcedSites;

    /** By site, before the forced sensors were paid for. */
    private final double[] prices;

    private final Cells tripCells;
    private final Optional<Travellers> travellers;
    private final int visibleEdges;
    private final Interval window;
    private final double[] protectionPrices;
    private final Map<String, String> origins = new LinkedHashMap<>();
    private final List<String> notes;
    private final List<String> ambiguousNames;

    private Snapshot(
            GraphModel model, Question question, Columns nodeColumns, Columns edgeColumns, Provenance provenance) {
        this.model = model;
        Graph graph = question.wholeGraph ? model.getGraph() : model.getGraphVisible();
        window = model.getVisibleView().getTimeInterval();
        if (graph.getEdgeCount() > Limits.MAX_EDGES) {
            throw new InputException("The graph has more than " + Names.count(Limits.MAX_EDGES, "edge")
                    + ". Filter it down to the part that matters.");
        }
        labels = new Labels(nodeColumns, question.nodeLabel, edgeColumns, question.edgeLabel);
        nodes = graph.getNodes().toArray();
        Context context = new Context(model, labels, provenance);
        TripEdges tripEdges = new TripEdges(graph.getEdges().toArray(), edgeColumns, context, question);
        links = new Links(tripEdges.roads, edgeColumns, context, question);
        edges = links.edges;
        tripCells = tripEdges.cells;
        visibleEdges = graph.getEdgeCount();
        allNodes = model.getGraph().getNodeCount();
        allEdges = model.getGraph().getEdgeCount();
        sites = question.sites;
        scenario = sites.newScenario(nodes.length, edges.length);
        nodeCells = new Cells(nodes, nodeColumns, context);
        edgeCells = new Cells(edges, edgeColumns, context);
        ToIntFunction<Node> index = new Rows(Arrays.asList(nodes))::of;
        NodeFinder finder = new NodeFinder(model.getGraph(), labels);
        if (!question.nodeKey.isEmpty()) {
            finder.goBy(nodeColumns.get(question.nodeKey));
        }
        travellers = question.trips.map(trips -> new Travellers(trips, nodeCells, tripEdges, finder, index));
        if (travellers.isEmpty()) {
            new Terminals(nodes, nodeCells, finder, index).fill(question, scenario);
        }
        ambiguousNames = question.namesAreTyped || travellers.isPresent() ? finder.ambiguous() : List.of();
        links.copyTo(scenario, index);
        describeNetwork(provenance);
        CostReader costs =
                new CostReader(question, edgeCells, links, sites.pick(nodeCells, edgeCells), scenario, isFiltered());
        origins.putAll(costs.origins);
        notes = costs.notes;

        protectionPrices = costs.protectionPrices;
        String zones = question.noThrough.isBlank()
                        && nodeColumns.find(Columns.NO_THROUGH).isPresent()
                ? Columns.NO_THROUGH
                : question.noThrough;
        scenario.zones.or(nodeCells.flags(zones));
        if (!scenario.zones.isEmpty()) {
            origins.put(
                    "Not passed through",
                    Names.count(scenario.zones.cardinality(), "node") + ", by the "
                            + nodeCells.describe(nodeCells.flagColumn(zones)));
        }
        if (question.bothWays) {

            long pairs = IntStream.range(0, scenario.price.length)
                            .filter(scenario::hasTwin)
                            .count()
                    / 2;
            origins.put(
                    "Both ways",
                    sites.pick(
                            "a sensor on a node acts so anyway",
                            Names.count(pairs, "pair") + " of opposite edges, with one sensor for each"));
        }
        prices = question.forced.isEmpty() ? scenario.price : scenario.price.clone();
        forcedSites = SiteChoices.commit(question, sites.pick(nodeCells, edgeCells), scenario, isFiltered());
    }

    /** Reads the visible graph, or the whole one if the question says so. */
    public static Snapshot take(GraphModel model, Question question) {
        Columns nodeColumns = new Columns(model.getNodeTable());
        Columns edgeColumns = new Columns(model.getEdgeTable());
        Provenance provenance = Provenance.of(model);
        return Locks.reading(model, () -> new Snapshot(model, question, nodeColumns, edgeColumns, provenance));
    }

    private void describeNetwork(Provenance provenance) {
        if (!provenance.shape.isEmpty()) {
            origins.put("Read as", provenance.shape);
        }
        Components pieces = scenario.components(edge -> true);
        origins.put(
                "Network",
                directions() + "; "
                        + (pieces.count() == 1
                                ? "one piece"
                                : Names.count(pieces.count(), "piece") + ", the largest of "
                                        + Names.count(pieces.largest(), "node")));
        origins.putAll(links.applied);
    }

    /** The names that were taken as the id of one node, though they are the label of another. */
    public List<String> ambiguousNames() {
        return ambiguousNames;
    }

    private String directions() {
        int oneWay = links.distinct - links.twoWay();
        return links.twoWay() == 0
                ? "all edges are directed"
                : oneWay == 0
                        ? "all edges are undirected"
                        : Names.count(oneWay, "directed edge") + " and "
                                + Names.count(links.twoWay(), "undirected edge");
    }

    /** Runs an action under the graph's lock, unless its elements or their costs have changed; tells whether it ran. */
    public boolean ifUnchanged(Runnable action) {
        return Locks.reading(model, () -> {
            boolean unchanged = model.getGraph().getNodeCount() == allNodes
                    && model.getGraph().getEdgeCount() == allEdges
                    && nodeCells.isUnchanged()
                    && edgeCells.isUnchanged()
                    && tripCells.isUnchanged()
                    && links.cells.isUnchanged();
            if (unchanged) {
                action.run();
            }
            return unchanged;
        });
    }

    /** From where to where, in a few words. */
    public String ends() {
        return "from " + describe(scenario.sources) + " to " + describe(scenario.sinks);
    }

    public ForcedSites forcedSites() {
        return forcedSites;
    }

    public double price(int site) {
        return prices[site];
    }

    /** Whether a run on the whole graph, or on the visible one, would read the same now. */
    public boolean isCurrent(boolean wholeGraph) {
        return travellers.map(Travellers::isFileUnchanged).orElse(true)
                && ifUnchanged(() -> {})
                && Locks.reading(model, () -> {
                    Graph graph = wholeGraph ? model.getGraph() : model.getGraphVisible();
                    return graph.getNodeCount() == nodes.length
                            && graph.getEdgeCount() == visibleEdges
                            && model.getVisibleView().getTimeInterval().equals(window)
                            && (!isFiltered()
                                    || (Arrays.stream(edges).allMatch(graph::contains)
                                            && Arrays.stream(nodes).allMatch(graph::contains)));
                });
    }

    /** With the streets that meet there, if the node has no name of its own. */
    private String corner(int node) {
        Stream<Edge> there = IntStream.range(0, edges.length)
                .filter(edge -> scenario.tail[edge] == node || scenario.head[edge] == node)
                .mapToObj(this::edge);
        return labels.corner(nodes[node], there)
                .filter(streets -> !streets.equals(name(node)))
                .map(streets -> streets + " (" + name(node) + ")")
                .orElse(name(node));
    }

    public Labels labels() {
        return labels;
    }

    public String name(int node) {
        return labels.of(nodes[node]);
    }

    /** How scripts know an element. */
    public Map<String, @Nullable Object> identify(Element element) {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("id", String.valueOf(element.getId()));
        if (element instanceof Edge) {
            facts.put("source", String.valueOf(((Edge) element).getSource().getId()));
            facts.put("target", String.valueOf(((Edge) element).getTarget().getId()));
        }
        facts.put("label", labels.brief(element));
        return facts;
    }

    private String describe(BitSet some) {
        String first = some.stream().limit(3).mapToObj(this::corner).collect(Collectors.joining(" or "));
        return some.cardinality() <= 3
                ? first
                : "any of " + Names.count(some.cardinality(), "node") + " (such as " + first + ")";
    }

    /** Empty for one invader. */
    public Optional<Travellers> travellers() {
        return travellers;
    }

    /** By site. A two-way road takes the higher of its two, and a forced sensor cannot be kept away. */
    public double[] protectionPrices() {
        return IntStream.range(0, protectionPrices.length)
                .mapToDouble(site -> scenario.withTwins(site)
                        .mapToDouble(own -> forcedSites.has(own) ? Double.POSITIVE_INFINITY : protectionPrices[own])
                        .max()
                        .orElseThrow())
                .toArray();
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

    /** Each once. The scenario has the ways back of some as further edges, after these. */
    public List<Edge> edges() {
        return Collections.unmodifiableList(Arrays.asList(edges).subList(0, links.distinct));
    }

    /** The scenario's edge for the way back, or else the edge itself. */
    public int wayBack(int edge) {
        return links.wayBack(edge);
    }

    /** Looks at the cells of the nodes and of the edges in use, under the graph's lock. */
    public <T> T inspect(BiFunction<Cells, Cells, T> look) {
        return Locks.reading(model, () -> look.apply(nodeCells, edgeCells.first(links.distinct)));
    }

    public List<String> notes() {
        return notes;
    }

    public boolean isFiltered() {
        return nodes.length < allNodes || visibleEdges < allEdges;
    }

    /** Whether any cost or flag comes from the column. */
    public boolean reads(Column column) {
        return nodeCells.uses(column) || edgeCells.uses(column) || tripCells.uses(column) || links.cells.uses(column);
    }

    /** How much of the graph is used, in words. */
    public String extent() {
        String size = Names.count(nodes.length, "node") + " and " + Names.count(links.distinct, "edge");
        String all = Names.count(allNodes, "node") + " and " + Names.count(allEdges, "edge");
        return isFiltered()
                ? size + " that the filter leaves visible, of " + all
                : size
                        + (links.cells.size() < allEdges
                                ? " (the whole graph, but for the edges that are trips)"
                                : links.distinct < allEdges
                                        ? " in use, of " + Names.count(allEdges, "edge")
                                        : " (the whole graph)");
    }

    /** What was used, as pairs of a name and a phrase. */
    public Map<String, String> inputs() {
        Map<String, String> inputs = new LinkedHashMap<>(Map.of("Graph", extent()));
        inputs.putAll(origins);
        return inputs;
    }
}
