package org.gephi.plugins.interdiction.files.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.files.geo.Crs;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Where a graph's nodes and edges lie, in the coordinates that its columns have. */
public final class GraphMap {
    public static final String GEOMETRY = "geometry";
    public static final String LENGTH = "length";
    /** As the graph's coordinate system, it says that x and y are no degrees. */
    public static final String PLANE = "plane";

    public final IndexedGraph graph;
    public final Crs crs;
    public final boolean isLayout;
    /** Those that it reads. */
    public final List<Column> columns = new ArrayList<>();
    /** By node; not numbers where it has none. */
    final double[] x;

    final double[] y;
    final BitSet given = new BitSet();
    private final Optional<Column> geometry;

    GraphMap(IndexedGraph graph, Columns nodeColumns, Columns edgeColumns) {
        this.graph = graph;
        isLayout = false;
        Optional<Column> shapes = titled(edgeColumns, GEOMETRY).or(() -> titled(edgeColumns, "wkt"));
        List<String> pair = Columns.COORDINATES.stream()
                .filter(names -> names.stream()
                        .allMatch(name -> titled(nodeColumns, name).isPresent()))
                .findFirst()
                .orElse(Columns.COORDINATES.get(0));
        x = numbers(titled(nodeColumns, pair.get(0)));
        y = numbers(titled(nodeColumns, pair.get(1)));
        IntStream.range(0, x.length)
                .filter(node -> Double.isFinite(x[node] + y[node]))
                .forEach(given::set);
        boolean named = !given.isEmpty() && !pair.get(0).startsWith("x");
        geometry = shapes.filter(column -> given.isEmpty() || liesAmongTheNodes(column));
        if (given.isEmpty() && geometry.isPresent()) {
            takeEndsOfEdges();
        }
        geometry.ifPresent(columns::add);
        Object stated =
                given.isEmpty() ? null : graph.nodes[0].getTable().getGraph().getAttribute(Crs.ATTRIBUTE);
        crs = given.isEmpty() ? Crs.UNKNOWN : systemOf(Objects.toString(stated, ""), named);
    }

    /** The layout as a plane. */
    GraphMap(IndexedGraph graph) {
        this.graph = graph;
        isLayout = true;
        crs = Crs.UNKNOWN;
        geometry = Optional.empty();
        x = Arrays.stream(graph.nodes).mapToDouble(Node::x).toArray();
        y = Arrays.stream(graph.nodes).mapToDouble(Node::y).toArray();
        given.set(0, x.length);
    }

    /** Whether a graph has columns that may be a map. */
    public static boolean mayBeIn(Columns nodeColumns, Columns edgeColumns) {
        return titled(edgeColumns, GEOMETRY)
                        .or(() -> titled(edgeColumns, "wkt"))
                        .isPresent()
                || Columns.COORDINATES.stream()
                        .anyMatch(names -> names.stream()
                                .allMatch(name -> titled(nodeColumns, name).isPresent()));
    }

    /** A projected graph of OSMnx has lon and lat beside its x and y. */
    private Crs systemOf(String stated, boolean areNamedDegrees) {
        Crs own = stated.equals(PLANE) ? Crs.UNKNOWN : Crs.of(stated);
        boolean areDegrees = Geometries.fitsDegrees(box())
                && (areNamedDegrees || own.isDegrees || (stated.isEmpty() && Geometries.looksLikeDegrees(box())));
        return areDegrees == own.isDegrees ? own : areDegrees ? Crs.WGS84 : Crs.UNKNOWN;
    }

    private static Optional<Column> titled(Columns columns, String name) {
        return columns.all().stream()
                .filter(column -> Columns.isTitled(column, name))
                .findFirst();
    }

    private double[] numbers(Optional<Column> column) {
        column.ifPresent(columns::add);
        return Arrays.stream(graph.nodes)
                .mapToDouble(node -> column.map(node::getAttribute)
                        .map(cell -> cell instanceof Number
                                ? ((Number) cell).doubleValue()
                                : NumberStyle.POINT.parse(cell.toString()))
                        .orElse(Double.NaN))
                .toArray();
    }

    /** Lines in other units than the nodes' do not. */
    private boolean liesAmongTheNodes(Column column) {
        Envelope near = box();
        near.expandBy(near.maxExtent());
        return IntStream.range(0, graph.edges.length)
                .boxed()
                .flatMap(edge -> read(column, edge).stream())
                .limit(1)
                .allMatch(line -> near.intersects(line.getEnvelopeInternal()));
    }

    private void takeEndsOfEdges() {
        for (int edge = 0; edge < graph.edges.length; edge++) {
            Coordinate[] line = ownShape(edge).map(Geometry::getCoordinates).orElse(new Coordinate[0]);
            for (int end = 0; end < 2 && line.length > 0; end++) {
                int node = end == 0 ? graph.tail[edge] : graph.head[edge];
                x[node] = line[end * (line.length - 1)].x;
                y[node] = line[end * (line.length - 1)].y;
                given.set(node);
            }
        }
    }

    private Optional<Geometry> read(Column column, int edge) {
        try {
            return Optional.ofNullable(graph.edges[edge].getAttribute(column))
                    .map(cell -> Geometries.parse(cell.toString()))
                    .filter(line -> line.getDimension() == 1 && !line.isEmpty() && Double.isFinite(line.getLength()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Empty if the edge has no line of its own. */
    Optional<Geometry> ownShape(int edge) {
        return geometry.flatMap(column -> read(column, edge));
    }

    /** Its own line, or else the straight one; empty if an end has no place. */
    public Optional<Geometry> shape(int edge) {
        return ownShape(edge)
                .or(() -> hasPlace(graph.tail[edge]) && hasPlace(graph.head[edge])
                        ? Optional.of(Geometries.FACTORY.createLineString(
                                new Coordinate[] {place(graph.tail[edge]), place(graph.head[edge])}))
                        : Optional.empty());
    }

    /** Empty if it has no place. */
    public Optional<Geometry> point(int node) {
        return hasPlace(node) ? Optional.of(Geometries.FACTORY.createPoint(place(node))) : Optional.empty();
    }

    public boolean hasPlace(int node) {
        return given.get(node);
    }

    public Coordinate place(int node) {
        return new Coordinate(x[node], y[node]);
    }

    /** Around the nodes. */
    public Envelope box() {
        Envelope box = new Envelope();
        given.stream().forEach(node -> box.expandToInclude(x[node], y[node]));
        return box;
    }

    /** By edge, in metres if the map is placed on the Earth; not a number for one that has no place. */
    public double[] lengths() {
        UnaryOperator<Coordinate> toSurface = crs.toSurface();
        return IntStream.range(0, graph.edges.length)
                .mapToDouble(edge -> shape(edge)
                        .map(line -> rounded(
                                Geometries.partsOf(line)
                                        .mapToDouble(part ->
                                                crs.surface().length(Geometries.flat(part.getCoordinates(), toSurface)))
                                        .sum(),
                                crs))
                        .orElse(Double.NaN))
                .toArray();
    }

    /** To the millimetre, so that sums of lengths are exact. */
    public static double rounded(double length, Crs crs) {
        return crs.isPlaced() || length >= 1000 ? Math.rint(1000 * length) / 1000 : Decimals.tidy(length, 6);
    }
}
