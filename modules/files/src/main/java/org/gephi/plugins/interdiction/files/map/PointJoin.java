package org.gephi.plugins.interdiction.files.map;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.geo.Surface;
import org.gephi.plugins.interdiction.files.place.GraphMap;
import org.gephi.plugins.interdiction.files.place.Placement;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Moves points to their nearest nodes, and gives those their attributes: numbers add up, and texts are listed. */
public final class PointJoin {
    /**
     * A point is suspiciously far if it moves more than so many times as far as most do, and as most edges are long.
     */
    private static final double FAR = 5;

    private static final int NAMED = 5;
    /** The graph's attribute that lists the columns of text which points have made. */
    private static final String TEXT_COLUMNS = "point_columns";

    private static final Pattern IDENTIFIER = Pattern.compile(".*(\\b(f?id|gid|objectid|osmid|code|no)|\\boid)");

    private final GraphModel model;
    private final GraphMap map;
    private final Surface surface;
    private final Coordinate[] places;
    private final HPRtree index = new HPRtree();
    private final double usualEdge;
    /** The cells so far, by the column's title. Layers that have the same column share it. */
    private final Map<String, Map<Node, List<Object>>> columns = new LinkedHashMap<>();

    private PointJoin(GraphModel model) {
        this.model = model;
        map = Placement.of(model)
                .coordinates()
                .orElseThrow(() ->
                        new InputException("Points need a network with coordinates, and this one has none. Give its"
                                + " nodes columns such as longitude and latitude."));
        surface = map.crs.surface();
        UnaryOperator<Coordinate> toSurface = map.crs.toSurface();
        places = new Coordinate[map.graph.nodes.length];
        IntStream.range(0, places.length).filter(map::hasPlace).forEach(node -> {
            places[node] = toSurface.apply(map.place(node));
            index.insert(new Envelope(places[node]), node);
        });
        usualEdge = median(IntStream.range(0, map.graph.edges.length)
                .filter(edge -> map.hasPlace(map.graph.tail[edge]) && map.hasPlace(map.graph.head[edge]))
                .mapToDouble(edge -> distance(places[map.graph.tail[edge]], map.graph.head[edge])));
    }

    /** Each name is FILE or FILE:LAYER. The graph gets new columns, and only once all have been read. */
    public static void apply(GraphModel model, List<String> names, ReadOptions options, Consumer<String> messages)
            throws IOException {
        PointJoin join = new PointJoin(model);
        for (String name : names) {
            join.add(
                    MapFiles.beside(
                            join.map, name, MapLayer.Kind.POINTS, options.with(options.progress.part(0, 0)), messages),
                    messages);
        }
        join.columns.forEach((title, cells) -> join.write(title, cells, messages));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    private double distance(Coordinate place, int node) {
        return surface.distance(place.x, place.y, places[node].x, places[node].y);
    }

    private int nearest(Coordinate place) {
        for (double reach = usualEdge > 0 ? usualEdge : 1; ; reach *= 2) {
            IntList near = new IntList();
            index.query(surface.around(new Envelope(place), reach), node -> near.add((Integer) node));
            int best = Arrays.stream(near.toArray())
                    .sorted()
                    .reduce((one, other) -> distance(place, other) < distance(place, one) ? other : one)
                    .orElse(-1);
            if (best >= 0 && distance(place, best) <= reach) {
                return best;
            }
        }
    }

    private void add(MapLayer layer, Consumer<String> messages) {
        UnaryOperator<Coordinate> toSurface = map.crs.toSurface();
        Map<Integer, Node> nodes = new TreeMap<>();
        double[] moves = new double[layer.shapes.size()];
        for (int row = 0; row < moves.length; row++) {
            Geometry shape = layer.shapes.get(row);
            if (shape != null) {
                Coordinate place = toSurface.apply(
                        Objects.requireNonNullElse(shape.getCentroid().getCoordinate(), shape.getCoordinate()));
                int node = nearest(place);
                nodes.put(row, map.graph.nodes[node]);
                moves[row] = distance(place, node);
            }
        }
        for (Field field : layer.cells.fields) {
            IntFunction<@Nullable Object> values =
                    IDENTIFIER.matcher(Names.words(field.title)).matches()
                            ? row -> field.get(row).isBlank() ? null : field.get(row)
                            : field.values();
            nodes.forEach((row, node) ->
                    Optional.ofNullable(values.apply(row)).ifPresent(value -> put(field.title, node, value)));
        }
        String mark = layer.title + (layer.cells.find(layer.title).isPresent() ? "_points" : "");
        nodes.values().forEach(node -> put(mark, node, true));
        layer.reportUnused(nodes::containsKey, messages);
        messages.accept(report(layer, nodes.keySet(), moves));
    }

    private void put(String title, Node node, Object value) {
        columns.computeIfAbsent(
                        columns.keySet().stream()
                                .filter(title::equalsIgnoreCase)
                                .findAny()
                                .orElse(title),
                        any -> new HashMap<>())
                .computeIfAbsent(node, any -> new ArrayList<>())
                .add(value);
    }

    private String report(MapLayer layer, Set<Integer> rows, double[] moves) {
        double limit = FAR
                * Math.max(usualEdge, Math.min(median(rows.stream().mapToDouble(row -> moves[row])), 2 * usualEdge));
        List<Integer> far = rows.stream()
                .filter(row -> moves[row] > limit)
                .sorted(Comparator.comparingDouble(row -> -moves[row]))
                .collect(Collectors.toList());
        Optional<Field> names = Stream.of("name", "label")
                .flatMap(title -> layer.cells.find(title).stream())
                .findFirst();
        return layer.name + ": " + Names.count(rows.size(), "point") + " went to the nearest node, the farthest by "
                + surface.words(Arrays.stream(moves).max().orElse(0)) + "."
                + (far.isEmpty()
                        ? ""
                        : " Suspiciously far: "
                                + far.stream()
                                        .limit(NAMED)
                                        .map(row -> names.map(field -> field.get(row))
                                                        .filter(name -> !name.isBlank())
                                                        .orElse("feature " + (row + 1))
                                                + " (" + surface.words(moves[row]) + ")")
                                        .collect(Collectors.joining(", "))
                                + (far.size() > NAMED ? " and " + (far.size() - NAMED) + " more" : "") + ".");
    }

    /**
     * Texts of earlier points are added to. Any other column that the graph has is left as it is, and the new one gets
     * another name.
     */
    private void write(String title, Map<Node, List<Object>> cells, Consumer<String> messages) {
        Columns existing = new Columns(model.getNodeTable());
        Set<String> ours =
                new TreeSet<>(List.of(Objects.toString(model.getGraph().getAttribute(TEXT_COLUMNS), "")
                        .split("\n", -1)));
        Optional<Column> earlier = existing.all().stream()
                .filter(column -> column.getTypeClass() == String.class
                        && column.getId().equalsIgnoreCase(title)
                        && ours.contains(column.getId()))
                .findAny();
        if (earlier.isPresent()) {
            cells.forEach((node, own) -> node.setAttribute(
                    earlier.get(),
                    listed(Stream.concat(
                            Stream.ofNullable(node.getAttribute(earlier.get()))
                                    .flatMap(text ->
                                            Arrays.stream(text.toString().split(Labels.SEVERAL))),
                            own.stream()))));
            return;
        }
        String free = Stream.iterate(title.isBlank() ? "point" : title, taken -> "point_" + taken)
                .filter(name -> !name.equalsIgnoreCase("timeset")
                        && Columns.COORDINATES.stream().noneMatch(pair -> pair.contains(name.toLowerCase(Locale.ROOT)))
                        && existing.all().stream()
                                .noneMatch(column ->
                                        column.getId().equalsIgnoreCase(name) || Columns.isTitled(column, name)))
                .findFirst()
                .orElseThrow();
        Class<?> type = Stream.<Class<?>>of(Number.class, Boolean.class)
                .filter(own -> cells.values().stream().flatMap(List::stream).allMatch(own::isInstance))
                .findFirst()
                .orElse(String.class);
        Column column = model.getNodeTable()
                .addColumn(free.toLowerCase(Locale.ROOT), free, type == Number.class ? Double.class : type, null);
        if (type == String.class) {
            ours.add(column.getId());
            model.getGraph().setAttribute(TEXT_COLUMNS, String.join("\n", ours).trim());
        }
        if (!free.equals(title)) {
            messages.accept(
                    "The points' column \"" + title + "\" is called \"" + free + "\" here, since that name is taken.");
        }
        for (Node node : map.graph.nodes) {
            List<Object> own = cells.getOrDefault(node, List.of());
            if (type == Number.class) {
                node.setAttribute(
                        column,
                        own.stream()
                                .mapToDouble(number -> ((Number) number).doubleValue())
                                .reduce(0, Decimals::add));
            } else if (type == Boolean.class) {
                node.setAttribute(column, own.contains(true));
            } else if (!own.isEmpty()) {
                node.setAttribute(column, listed(own.stream()));
            }
        }
    }

    private static String listed(Stream<?> texts) {
        return texts.map(String::valueOf).distinct().collect(Collectors.joining(Labels.SEVERAL));
    }
}
