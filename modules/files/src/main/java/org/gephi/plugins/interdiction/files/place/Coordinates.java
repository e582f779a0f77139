package org.gephi.plugins.interdiction.files.place;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.NumberStyle;

/** The map that a graph's columns hold: coordinates of its nodes, or the courses of its edges. */
public final class Coordinates {
    private static final List<List<String>> PAIRS = List.of(
            List.of("longitude", "latitude"),
            List.of("lon", "lat"),
            List.of("lng", "lat"),
            List.of("long", "lat"),
            List.of("x", "y"),
            List.of("x_coord", "y_coord"));
    private static final Pattern LINE =
            Pattern.compile("(?i)\\s*(?:SRID=\\d+;)?LINESTRING\\s*Z?\\s*\\(([^()]*)\\)\\s*");

    /** Positions that correlate so well with the coordinates were made from them. */
    private static final double SAME = 0.995;

    /** By node, east and north in the same units. */
    final double[] x;

    final double[] y;
    private final IndexedGraph graph;
    private final Optional<Column> geometry;
    private final BitSet given = new BitSet();
    private double squeeze = 1;

    private Coordinates(IndexedGraph graph, Columns nodeColumns, Columns edgeColumns) {
        this.graph = graph;
        geometry = titled(edgeColumns, "geometry").or(() -> titled(edgeColumns, "wkt"));
        List<String> pair = PAIRS.stream()
                .filter(names -> names.stream()
                        .allMatch(name -> titled(nodeColumns, name).isPresent()))
                .findFirst()
                .orElse(PAIRS.get(0));
        x = numbers(titled(nodeColumns, pair.get(0)));
        y = numbers(titled(nodeColumns, pair.get(1)));
        IntStream.range(0, x.length)
                .filter(node -> Double.isFinite(x[node] + y[node]))
                .forEach(given::set);
        boolean named = !given.isEmpty() && !pair.get(0).startsWith("x");
        if (given.isEmpty() && geometry.isPresent()) {
            takeEndsOfEdges();
        }
        if (named || looksLikeDegrees()) {
            squeeze = Math.abs(Math.cos(Math.toRadians(range(y).getAverage())));
            Arrays.setAll(x, node -> x[node] * squeeze);
        }
    }

    /** Empty unless most nodes have a place. The others go beside their neighbours. */
    static Optional<Coordinates> of(IndexedGraph graph, Columns nodeColumns, Columns edgeColumns) {
        Coordinates map = new Coordinates(graph, nodeColumns, edgeColumns);
        if (2 * map.given.cardinality() <= graph.nodes.length || map.span() == 0) {
            return Optional.empty();
        }
        map.placeTheRest();
        return Optional.of(map);
    }

    private static Optional<Column> titled(Columns columns, String name) {
        return columns.all().stream()
                .filter(column -> Columns.isTitled(column, name))
                .findFirst();
    }

    private double[] numbers(Optional<Column> column) {
        return Arrays.stream(graph.nodes)
                .mapToDouble(node -> column.map(node::getAttribute)
                        .map(cell -> cell instanceof Number
                                ? ((Number) cell).doubleValue()
                                : NumberStyle.POINT.parse(cell.toString()))
                        .orElse(Double.NaN))
                .toArray();
    }

    private void takeEndsOfEdges() {
        for (int edge = 0; edge < graph.edges.length; edge++) {
            List<Point2D> line = course(edge);
            for (int end = 0; end < 2 && !line.isEmpty(); end++) {
                int node = end == 0 ? graph.tail[edge] : graph.head[edge];
                x[node] = line.get(end * (line.size() - 1)).getX();
                y[node] = line.get(end * (line.size() - 1)).getY();
                given.set(node);
            }
        }
    }

    /** A drawing's own units seldom make a small patch far from the origin. */
    private boolean looksLikeDegrees() {
        double east = Math.max(-range(x).getMin(), range(x).getMax());
        double north = Math.max(-range(y).getMin(), range(y).getMax());
        return east <= 180 && north <= 90 && span() < Math.max(east, north) / 3;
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
        Matcher line = LINE.matcher(geometry.map(graph.edges[edge]::getAttribute)
                .map(String::valueOf)
                .orElse(""));
        List<Point2D> points = new ArrayList<>();
        for (String pair : line.matches() ? line.group(1).split(",", -1) : new String[0]) {
            double[] numbers = Arrays.stream(pair.trim().split("\\s+", -1))
                    .mapToDouble(NumberStyle.POINT::parse)
                    .toArray();
            if (numbers.length < 2 || !Double.isFinite(numbers[0] + numbers[1])) {
                return List.of();
            }
            points.add(new Point2D.Double(numbers[0] * squeeze, numbers[1]));
        }
        return points;
    }
}
