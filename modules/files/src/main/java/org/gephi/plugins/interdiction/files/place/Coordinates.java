package org.gephi.plugins.interdiction.files.place;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.geo.Surface;
import org.locationtech.jts.geom.Coordinate;

/** A graph's map as it is drawn: with a place for every node, and east and north in the same units. */
public final class Coordinates {
    /** Positions that correlate so well with the coordinates were made from them. */
    private static final double SAME = 0.995;

    /** By node, east and north in the same units. */
    final double[] x;

    final double[] y;
    final GraphMap source;
    private final IndexedGraph graph;
    private final BitSet given;
    private final double squeeze;

    private Coordinates(GraphMap source) {
        this.source = source;
        graph = source.graph;
        given = source.given;
        y = source.y.clone();
        squeeze = source.crs.isDegrees ? Math.abs(Math.cos(Math.toRadians(range(y).getAverage()))) : 1;
        x = Arrays.stream(source.x).map(east -> east * squeeze).toArray();
    }

    /** Empty unless most nodes have a place. The others go beside their neighbours. */
    static Optional<Coordinates> of(IndexedGraph graph, Columns nodeColumns, Columns edgeColumns) {
        if (!GraphMap.mayBeIn(nodeColumns, edgeColumns)) {
            return Optional.empty();
        }
        Coordinates map = new Coordinates(new GraphMap(graph, nodeColumns, edgeColumns));
        if (2 * map.given.cardinality() <= graph.nodes.length || map.span() == 0) {
            return Optional.empty();
        }
        map.placeTheRest();
        return Optional.of(map);
    }

    /** Where a place of the map is drawn. */
    Point2D drawn(double east, double north) {
        return new Point2D.Double(east * squeeze, north);
    }

    /** For a unit as it is drawn, in the middle of the map; not a number if it is not placed on the Earth. */
    public double metresPerUnit() {
        Coordinate middle = source.box().centre();
        double step = span() / 1000;
        return !source.crs.isPlaced()
                ? Double.NaN
                : Surface.EARTH.length(Geometries.flat(
                                new Coordinate[] {middle, new Coordinate(middle.x + step / squeeze, middle.y)},
                                source.crs.toSurface()))
                        / step;
    }

    private DoubleSummaryStatistics range(double[] values) {
        return given.stream().mapToDouble(node -> values[node]).summaryStatistics();
    }

    private double span() {
        return Math.max(range(x).getMax() - range(x).getMin(), range(y).getMax() - range(y).getMin());
    }

    private void placeTheRest() {
        double step = span() / Math.sqrt(x.length) / 4;
        double east = range(x).getMax();
        double south = range(y).getMin();
        BitSet placed = (BitSet) given.clone();
        IntList queue = new IntList();
        given.stream().forEach(queue::add);
        for (int i = 0; i < queue.size() && queue.size() < x.length; i++) {
            for (int node : graph.neighbours(queue.get(i))
                    .filter(other -> !placed.get(other))
                    .distinct()
                    .toArray()) {
                int[] known = graph.neighbours(node).filter(placed::get).toArray();
                // A little aside, or it would hide an only neighbour.
                x[node] = Arrays.stream(known)
                                .mapToDouble(other -> x[other])
                                .average()
                                .orElseThrow()
                        + step * Math.cos(node);
                y[node] = Arrays.stream(known)
                                .mapToDouble(other -> y[other])
                                .average()
                                .orElseThrow()
                        + step * Math.sin(node);
                placed.set(node);
                queue.add(node);
            }
        }
        int columns = (int) Math.sqrt(x.length) + 1;
        for (int node = placed.nextClearBit(0), count = 0;
                node < x.length;
                node = placed.nextClearBit(node + 1), count++) {
            x[node] = east - step * Math.floorMod(count, columns);
            y[node] = south - step * (1 + Math.floorDiv(count, columns));
        }
    }

    /** How many nodes have no coordinates of their own. */
    public int missing() {
        return x.length - given.cardinality();
    }

    /** Whether the nodes stand where the map has them, at whatever scale. */
    boolean isShown() {
        return correlation(x, Node::x) > SAME && correlation(y, Node::y) > SAME;
    }

    private double correlation(double[] values, ToDoubleFunction<Node> position) {
        SimpleRegression line = new SimpleRegression();
        given.stream().forEach(node -> line.addData(values[node], position.applyAsDouble(graph.nodes[node])));
        return line.getR();
    }

    /** The points of an edge's own line; empty if it has none. */
    List<Point2D> course(int edge) {
        return source.ownShape(edge).stream()
                .flatMap(line -> Arrays.stream(line.getCoordinates()))
                .map(place -> drawn(place.x, place.y))
                .collect(Collectors.toList());
    }
}
