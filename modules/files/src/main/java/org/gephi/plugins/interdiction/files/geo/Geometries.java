package org.gephi.plugins.interdiction.files.geo;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Shapes, and their well-known text. */
public final class Geometries {
    public static final GeometryFactory FACTORY = new GeometryFactory();
    private static final Pattern SRID = Pattern.compile("(?i)^\\s*SRID=\\d+;");
    private static final Pattern CURVED = Pattern.compile("(?i)CIRCULARSTRING|CURVE|SURFACE");
    public static final String CURVES = "It has curves. Save it with straight segments, as QGIS does with Segmentize.";

    private Geometries() {}

    /** Throws an {@link InputException} for text that is no shape. */
    public static Geometry parse(String text) {
        InputException.require(
                text.chars().filter(c -> c == 'C' || c == 'c').count() < Limits.MAX_NESTING,
                "Its collections are nested too deeply.");
        try {
            return new WKTReader(FACTORY).read(SRID.matcher(text).replaceFirst(""));
        } catch (ParseException | IllegalArgumentException e) {
            throw new InputException(
                    CURVED.matcher(text).find()
                            ? CURVES
                            : Names.some(List.of(text))
                                    + " is no well-known text of a shape. Mend it, or empty the cell.");
        }
    }

    /** With every digit, which JTS's own writer is ten times as slow to give. */
    public static String textOf(List<Coordinate[]> lines) {
        boolean hasHeights = lines.stream().flatMap(Arrays::stream).allMatch(place -> Double.isFinite(place.getZ()));
        StringBuilder text = new StringBuilder(lines.size() > 1 ? "MULTILINESTRING " : "LINESTRING ")
                .append(hasHeights ? "Z " : "")
                .append(lines.size() > 1 ? "(" : "");
        for (int part = 0; part < lines.size(); part++) {
            String before = part == 0 ? "(" : ", (";
            for (Coordinate place : lines.get(part)) {
                text.append(before).append(number(place.x)).append(' ').append(number(place.y));
                if (hasHeights) {
                    text.append(' ').append(number(place.getZ()));
                }
                before = ", ";
            }
            text.append(')');
        }
        return text.append(lines.size() > 1 ? ")" : "").toString();
    }

    public static String number(double number) {
        String text = Double.toString(number);
        return text.indexOf('E') >= 0
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** The points, lines and polygons that a shape is made of, but for empty ones. */
    public static Stream<Geometry> partsOf(Geometry shape) {
        return shape instanceof org.locationtech.jts.geom.GeometryCollection
                ? IntStream.range(0, shape.getNumGeometries())
                        .mapToObj(shape::getGeometryN)
                        .flatMap(Geometries::partsOf)
                : Stream.of(shape).filter(own -> !own.isEmpty());
    }

    public static Geometry moved(Geometry shape, UnaryOperator<Coordinate> move) {
        Geometry copy = shape.copy();
        copy.apply((CoordinateFilter) place -> {
            Coordinate moved = move.apply(place);
            place.x = moved.x;
            place.y = moved.y;
        });
        copy.geometryChanged();
        return copy;
    }

    /** With x and y in turn. */
    public static double[] flat(Coordinate[] line, UnaryOperator<Coordinate> move) {
        double[] flat = new double[2 * line.length];
        for (int i = 0; i < line.length; i++) {
            Coordinate moved = move.apply(line[i]);
            flat[2 * i] = moved.x;
            flat[2 * i + 1] = moved.y;
        }
        return flat;
    }

    /** The inverse of {@link #flat}. */
    public static Coordinate[] places(double[] line) {
        return IntStream.range(0, line.length / 2)
                .mapToObj(i -> new Coordinate(line[2 * i], line[2 * i + 1]))
                .toArray(Coordinate[]::new);
    }

    public static boolean fitsDegrees(Envelope box) {
        return box.getMinX() >= -180.5 && box.getMaxX() <= 360 && Math.max(-box.getMinY(), box.getMaxY()) <= 90;
    }

    /** A drawing's own units seldom make a small patch far from the origin. */
    public static boolean looksLikeDegrees(Envelope box) {
        double east = Math.max(-box.getMinX(), box.getMaxX());
        double north = Math.max(-box.getMinY(), box.getMaxY());
        return east <= 180 && north <= 90 && box.maxExtent() < Math.max(east, north) / 3;
    }
}
