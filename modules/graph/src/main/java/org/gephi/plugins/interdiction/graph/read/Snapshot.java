package org.gephi.plugins.interdiction.graph.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.algorithms.Adjacency;
import org.gephi.plugins.interdiction.core.algorithms.Components;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.place.GraphMap;
import org.gephi.plugins.interdiction.files.place.IndexedGraph;
import org.gephi.plugins.interdiction.files.place.Placement;
import org.gephi.plugins.interdiction.graph.option.Amount;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The nodes and edges that a run uses, by the numbers that they have in its {@link Topology}. Solving needs no lock.
 */
public final class Snapshot {
    public final GraphReader reader;
    public final Topology topology;

    /** By edge of the topology, where an edge with a reverse cost comes a second time for its way back. */
    public final Cells edgeCells;

    private final Links links;
    private volatile @Nullable Adjacency incident;

    /** All edges in view, for a game without costs. */
    public Snapshot(GraphReader reader) {
        this(reader, reader.edges(), Optional.empty());
    }

    /** The cost is that of the way from source to target, where a negative one can mean that there is none. */
    public Snapshot(GraphReader reader, Edge[] edges, Optional<Amount> cost) {
        this.reader = reader;
        links = new Links(reader, edges, cost);
        topology = links.topology(reader);
        edgeCells = reader.cellsOf(links.edges);
        reader.inputs.put("Graph", extent());
        if (!reader.provenance.shape.isEmpty()) {
            reader.inputs.put("Read as", reader.provenance.shape);
        }
        Components pieces = topology.components(edge -> true);
        reader.inputs.put(
                "Network",
                directions() + "; "
                        + (pieces.count() == 1
                                ? "one piece"
                                : Names.count(pieces.count(), "piece") + ", the largest of "
                                        + Names.count(pieces.largest(), "node")));
        reader.inputs.putAll(links.applied);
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

    /** How much of the graph is used, in words. */
    public String extent() {
        String size = Names.count(reader.nodes.length, "node") + " and " + Names.count(links.distinct, "edge");
        String all = Names.count(reader.allNodes, "node") + " and " + Names.count(reader.allEdges, "edge");
        return reader.isFiltered()
                ? size + " that the filter leaves visible, of " + all
                : size
                        + (links.cells.size() < reader.allEdges
                                ? " (the whole graph, but for the edges that are trips)"
                                : links.distinct < reader.allEdges
                                        ? " in use, of " + Names.count(reader.allEdges, "edge")
                                        : " (the whole graph)");
    }

    public Node node(int index) {
        return reader.nodes[index];
    }

    public Edge edge(int index) {
        return links.edges[index];
    }

    public List<Node> nodes() {
        return Collections.unmodifiableList(Arrays.asList(reader.nodes));
    }

    /** Each once. The topology has the ways back of some as further edges, after these. */
    public List<Edge> edges() {
        return Collections.unmodifiableList(Arrays.asList(links.edges).subList(0, links.distinct));
    }

    /** The cells of {@link #edges}, for a look that does not count as using them. */
    public Cells distinctEdgeCells() {
        return edgeCells.first(links.distinct);
    }

    /** The topology's edge for the way back, or else the edge itself. */
    public int wayBack(int edge) {
        return links.waysBack.getOrDefault(edge, edge);
    }

    /** The topology's edges that run from the target to the source, at the reverse cost. */
    public BitSet reversed() {
        return (BitSet) links.back.clone();
    }

    public String name(int node) {
        return reader.labels.of(node(node));
    }

    /** The edges at each node. It is built when it is first needed. */
    public Adjacency incident() {
        Adjacency known = Objects.requireNonNullElseGet(incident, topology::incident);
        incident = known;
        return known;
    }

    private Stream<Edge> edgesAt(int node) {
        return Arrays.stream(incident().edge, incident().first[node], incident().first[node + 1])
                .mapToObj(this::edge);
    }

    /** A street between junctions that have no names is known by the streets that cross it there. */
    public String street(int edge, boolean bothWays) {
        Labels labels = reader.labels;
        Edge own = edge(edge);
        if (labels.own(own.getSource()).isPresent()
                || labels.own(own.getTarget()).isPresent()
                || labels.own(own).isEmpty()) {
            return labels.of(own, bothWays);
        }
        List<String> names = List.of(labels.brief(own).split(" / "));
        List<String> crossing = Stream.of(own.getSource(), own.getTarget())
                .flatMap(end -> edgesAt(reader.indexOf(end))
                        .flatMap(other -> labels.own(other).stream())
                        .flatMap(name -> Arrays.stream(name.split(" / ")))
                        .filter(name -> !names.contains(name))
                        .limit(1))
                .distinct()
                .collect(Collectors.toList());
        return crossing.isEmpty()
                ? labels.of(own, bothWays)
                : labels.brief(own)
                        + (crossing.size() == 1
                                ? " at " + crossing.get(0)
                                : bothWays || !own.isDirected()
                                        ? " between " + crossing.get(0) + " and " + crossing.get(1)
                                        : " from " + crossing.get(0) + " to " + crossing.get(1));
    }

    /** With the streets that meet there, if the node has no name of its own. */
    public String place(int node) {
        return reader.labels
                .corner(node(node), edgesAt(node))
                .filter(streets -> !streets.equals(name(node)))
                .map(streets -> streets + " (" + name(node) + ")")
                .orElse(name(node));
    }

    /**
     * Where the network lies: by its coordinates, or else by its layout. Call it under the graph's lock.
     *
     * @param user what needs it, as in "A disk"
     */
    public GraphMap ground(String user) {
        GraphMap map = new Placement(
                        new IndexedGraph(reader.nodes, links.edges), reader.nodeCells.columns(), edgeCells.columns())
                .ground()
                .orElseThrow(() -> new InputException(user
                        + " needs a network with coordinates, and this one has none. Give its"
                        + " nodes columns such as longitude and latitude, or x and y."));
        map.columns.forEach(
                column -> (Columns.isNodeTable(column.getTable()) ? reader.nodeCells : edgeCells).noteUse(column));
        if (map.isLayout) {
            reader.notes.add("The network has no columns of coordinates, so its layout was taken for its map.");
        }
        return map;
    }

    /** Those of some nodes or edges. One that has no place is an error. */
    public Stream<Geometry> shapes(GraphMap map, IntStream members, boolean ofNodes) {
        return members.mapToObj(member -> (ofNodes ? map.point(member) : map.shape(member))
                .orElseThrow(() -> new InputException((ofNodes
                                ? "The node " + reader.nodeCells.name(member)
                                : "An end of the edge " + edgeCells.name(member))
                        + " has no coordinates. Give it some, or filter it out.")));
    }

    /** How scripts know an element. */
    public Map<String, @Nullable Object> identify(Element element) {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("id", String.valueOf(element.getId()));
        if (element instanceof Edge) {
            facts.put("source", String.valueOf(((Edge) element).getSource().getId()));
            facts.put("target", String.valueOf(((Edge) element).getTarget().getId()));
        }
        facts.put("label", reader.labels.brief(element));
        return facts;
    }

    public List<Map<String, @Nullable Object>> identify(List<? extends Element> elements) {
        return elements.stream().map(this::identify).collect(Collectors.toList());
    }
}
