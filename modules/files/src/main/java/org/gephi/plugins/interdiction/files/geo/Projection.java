package org.gephi.plugins.interdiction.files.geo;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * Proj4J's side of a coordinate system. It is a class apart, so that plain longitudes and latitudes do not load that
 * library.
 */
final class Projection {
    private final CoordinateReferenceSystem system;

    private Projection(CoordinateReferenceSystem system) {
        this.system = system;
    }

    static Projection wgs84() {
        return of("+proj=longlat +datum=WGS84").orElseThrow();
    }

    /** From a code or from parameters; empty if Proj4J does not know it, or cannot invert it. */
    static Optional<Projection> of(String text) {
        if (!text.matches("(?s)\\+.*|\\w+:\\d+")) {
            return Optional.empty();
        }
        try {
            CRSFactory factory = new CRSFactory();
            CoordinateReferenceSystem named = text.startsWith("+") ? null : factory.createFromName(text);
            return Optional.of(new Projection(factory.createFromParameters(
                            null, withoutGrids(named == null ? text : named.getParameterString()))))
                    .filter(own -> own.isDegrees() || own.system.getProjection().hasInverse());
        } catch (RuntimeException e) {
            // Bad parameters end in exceptions of many kinds.
            return Optional.empty();
        }
    }

    /** A grid names a file to be read, and none is shipped. NAD27 gets its mean shift for the United States. */
    private static String withoutGrids(String parameters) {
        return parameters
                .replace("+datum=NAD27", "+ellps=clrk66 +towgs84=-8,160,176")
                .replaceAll("\\+nadgrids=(?!@null(\\s|$))\\S*|\\+type=crs", "")
                .trim();
    }

    /** From Proj4J's copy of EPSG. */
    static Optional<String> textOf(String epsgCode) {
        try (BufferedReader lines = resource("wkt/epsg.properties")) {
            return lines.lines()
                    .filter(line -> line.startsWith(epsgCode + "="))
                    .findFirst()
                    .map(line -> line.substring(epsgCode.length() + 1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static BufferedReader resource(String name) {
        return new BufferedReader(new InputStreamReader(
                CRSFactory.class.getResourceAsStream("/proj4/" + name), StandardCharsets.ISO_8859_1));
    }

    boolean isDegrees() {
        return system.isGeographic();
    }

    UnaryOperator<Coordinate> to(Projection other) {
        CoordinateTransform transform = new CoordinateTransformFactory().createTransform(system, other.system);
        return place -> {
            try {
                ProjCoordinate moved = transform.transform(new ProjCoordinate(place.x, place.y), new ProjCoordinate());
                if (Double.isFinite(moved.x + moved.y) && (!other.isDegrees() || Math.abs(moved.y) <= 90)) {
                    return new Coordinate(moved.x, moved.y, place.getZ());
                }
            } catch (RuntimeException e) {
                throw outside(place);
            }
            throw outside(place);
        };
    }

    private static InputException outside(Coordinate place) {
        return new InputException(
                "The place " + place.x + ", " + place.y
                        + " lies outside the coordinate system. Check that each file names the system that it is in.",
                "--crs");
    }
}
