package org.gephi.plugins.interdiction.files.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.sheet.Field;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Makes one edge of each feature, between the nodes that two of its columns name. */
final class NamedEnds {
    private static final Pattern WHOLE = Pattern.compile("(-?\\d+)\\.0+");

    final Pieces pieces = new Pieces();
    private final Map<String, Integer> nodes = new HashMap<>();

    /** Every line must have both cells. */
    NamedEnds(MapLayer layer, List<Field> ends) {
        UnaryOperator<Coordinate> toSurface = layer.crs.toSurface();
        for (int row = 0; row < layer.shapes.size(); row++) {
            List<Coordinate[]> shape = layer.partsOf(row, MapLayer.Kind.LINES)
                    .map(Geometry::getCoordinates)
                    .collect(Collectors.toList());
            if (!shape.isEmpty()) {
                pieces.add(
                        row,
                        shape,
                        shape.stream()
                                .mapToDouble(part -> layer.crs.surface().length(Geometries.flat(part, toSurface)))
                                .sum(),
                        node(idIn(ends.get(0), row), end(shape, 0)),
                        node(idIn(ends.get(1), row), end(shape, 1)));
            }
        }
        pieces.method = "between the nodes in " + Names.some(List.of(ends.get(0).title)) + " and "
                + Names.some(List.of(ends.get(1).title));
        placeNodes();
    }

    /** A GIS may hold whole numbers as reals. */
    static String idIn(Field field, int row) {
        String cell = field.get(row).trim();
        double number = field.declared == Double.class ? field.number(row) : Double.NaN;
        return Double.isFinite(number)
                ? Decimals.format(number)
                : cell.endsWith("0") ? WHOLE.matcher(cell).replaceFirst("$1") : cell;
    }

    private int node(String id, Coordinate place) {
        return nodes.computeIfAbsent(id, any -> pieces.addNode(id, place));
    }

    private static Coordinate end(List<Coordinate[]> shape, int side) {
        Coordinate[] part = shape.get(side * (shape.size() - 1));
        return part[side * (part.length - 1)];
    }

    private int nodeAt(int edge, int side) {
        return (side == 0 ? pieces.tails : pieces.heads).get(edge);
    }

    private double gap(Coordinate place, int edge) {
        return Math.min(
                place.distance(end(pieces.shapes.get(edge), 0)), place.distance(end(pieces.shapes.get(edge), 1)));
    }

    /**
     * A line may be drawn from its target to its source. So a node lies at that end of its first line which its other
     * lines share; and if they do not tell, at the end that its neighbour has not.
     */
    private void placeNodes() {
        int[] first = new int[pieces.ids.size()];
        Coordinate[] other = new Coordinate[first.length];
        double[] worse = new double[first.length];
        for (int edge = 0; edge < pieces.rows.size(); edge++) {
            for (int side = 0; side < 2; side++) {
                int node = nodeAt(edge, side);
                if (other[node] == null) {
                    first[node] = edge;
                    other[node] = end(pieces.shapes.get(edge), 1 - side);
                }
                worse[node] += gap(other[node], edge) - gap(pieces.places.get(node), edge);
            }
        }
        for (int node = 0; node < first.length; node++) {
            int neighbour = nodeAt(first[node], 0) + nodeAt(first[node], 1) - node;
            Coordinate there = worse[neighbour] < 0 ? other[neighbour] : pieces.places.get(neighbour);
            if (worse[node] < 0
                    || (worse[node] == 0
                            && worse[neighbour] != 0
                            && there.distance(other[node]) > there.distance(pieces.places.get(node)))) {
                pieces.places.set(node, other[node]);
            }
        }
    }

    /**
     * False for columns that only have such names, as those of house numbers do: lines of one node would lie apart, or
     * none would meet.
     */
    boolean fitsTheLines() {
        int count = pieces.rows.size();
        long astray = IntStream.range(0, count)
                .filter(edge ->
                        gap(pieces.places.get(nodeAt(edge, 0)), edge) + gap(pieces.places.get(nodeAt(edge, 1)), edge)
                                > end(pieces.shapes.get(edge), 0).distance(end(pieces.shapes.get(edge), 1)))
                .count();
        return 4 * astray <= count && (count == 1 || pieces.ids.size() < 2 * count);
    }
}
