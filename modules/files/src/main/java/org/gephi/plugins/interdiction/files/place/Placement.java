package org.gephi.plugins.interdiction.files.place;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Extent;

/** Where to draw a graph: as it is laid out; failing that as a map; failing that by its distances. It moves nothing. */
public final class Placement {
    /** Fewer nodes do not tell a scatter from a layout. */
    private static final int TELLING = 12;

    public final IndexedGraph graph;
    private final Optional<Coordinates> coordinates;
    private final boolean laidOut;
    private final Optional<Coordinates> drawnMap;

    public Placement(IndexedGraph graph, Columns nodeColumns, Columns edgeColumns) {
        this.graph = graph;
        coordinates = Coordinates.of(graph, nodeColumns, edgeColumns);
        laidOut = Positions.arePresent(graph.nodes) && !isScattered();
        drawnMap = coordinates.filter(map -> !laidOut || map.isShown());
    }

    public static Placement of(GraphModel model) {
        Graph whole = model.getGraph();
        return new Placement(
                new IndexedGraph(whole.getNodes().toArray(), whole.getEdges().toArray()),
                new Columns(model.getNodeTable()),
                new Columns(model.getEdgeTable()));
    }

    /** Gephi's import strews nodes evenly over a square, so that edges are as long as any two nodes are apart. */
    private boolean isScattered() {
        Node[] nodes = graph.nodes;
        double side = Extent.of(nodes);
        double meanEdge = Arrays.stream(graph.edges)
                .filter(edge -> !edge.isSelfLoop())
                .mapToDouble(edge -> Math.hypot(
                        edge.getSource().x() - edge.getTarget().x(),
                        edge.getSource().y() - edge.getTarget().y()))
                .average()
                .orElse(0);
        double variance = StatUtils.variance(
                        Arrays.stream(nodes).mapToDouble(Node::x).toArray())
                + StatUtils.variance(Arrays.stream(nodes).mapToDouble(Node::y).toArray());
        // An even scatter has 0.52 and 1/6; a circle's variance is 1/4.
        return nodes.length >= TELLING
                && meanEdge > 0.43 * side
                && variance < (1 / 6.0 + 0.3 / Math.sqrt(nodes.length)) * side * side;
    }

    /** The map, if that is what is drawn. */
    public Optional<Coordinates> map() {
        return drawnMap;
    }

    /** What the columns say, wherever the nodes stand. */
    public Optional<GraphMap> coordinates() {
        return coordinates.map(map -> map.source);
    }

    /** The same, or else the layout. */
    public Optional<GraphMap> ground() {
        return coordinates().or(() -> laidOut ? Optional.of(new GraphMap(graph)) : Optional.empty());
    }

    /**
     * Where a line on the {@linkplain #ground ground} is drawn, given its x and y in turn; nowhere if that is not what
     * is drawn.
     */
    public List<Point2D> drawn(double[] line) {
        return IntStream.range(0, map().isPresent() || (laidOut && coordinates.isEmpty()) ? line.length / 2 : 0)
                .mapToObj(i -> map().map(map -> map.drawn(line[2 * i], line[2 * i + 1]))
                        .orElseGet(() -> new Point2D.Double(line[2 * i], line[2 * i + 1])))
                .collect(Collectors.toList());
    }

    /** Whether there is a map, and the nodes stand neither on it nor in a layout. */
    public boolean wantsMap() {
        return coordinates
                .filter(map -> !map.isShown() && (!laidOut || graph.nodes.length < TELLING))
                .isPresent();
    }

    boolean isLaidOut() {
        return laidOut;
    }

    Optional<List<Point2D>> mapPoints() {
        return coordinates.map(map -> points(map.x, map.y));
    }

    /** By node, with y upwards. The lengths, by edge, serve only if there is nothing else to go by. */
    public List<Point2D> points(IntToDoubleFunction lengths) {
        if (map().isPresent()) {
            return mapPoints().orElseThrow();
        } else if (laidOut) {
            return points(
                    Arrays.stream(graph.nodes).mapToDouble(Node::x).toArray(),
                    Arrays.stream(graph.nodes).mapToDouble(Node::y).toArray());
        }
        StressLayout layout = new StressLayout(graph, lengths);
        return points(layout.x, layout.y);
    }

    private static List<Point2D> points(double[] x, double[] y) {
        return IntStream.range(0, x.length)
                .mapToObj(node -> new Point2D.Double(x[node], y[node]))
                .collect(Collectors.toList());
    }

    /** From tail to head, with the bends that a map gives it. */
    public List<Point2D> course(int edge, List<Point2D> points) {
        Point2D from = points.get(graph.tail[edge]);
        Point2D to = points.get(graph.head[edge]);
        List<Point2D> line = new ArrayList<>(map().map(map -> map.course(edge)).orElse(List.of()));
        if (line.size() > 2 && line.get(0).distance(from) > line.get(0).distance(to)) {
            Collections.reverse(line);
        }
        // A line in other units than the nodes' does not meet them.
        boolean meets = line.size() > 2
                && line.get(0).distance(from) + line.get(line.size() - 1).distance(to) <= from.distance(to) / 10;
        return meets ? line : List.of(from, to);
    }
}
