package org.gephi.plugins.interdiction.files.map;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.geo.Crs;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.place.GraphMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Holds what a layer says of its coordinate system against its coordinates. */
final class LayerCrs {
    private static final String SWAP = " Swap them, as QGIS does with Swap X and Y Coordinates.";

    private LayerCrs() {}

    /** For a layer of lines. Where it names no system, degrees are known by their looks. */
    static void settle(MapLayer layer, Optional<Crs> given, Consumer<String> warnings) {
        layer.crs = given.orElse(layer.crs);
        boolean wasNamed = !layer.crs.definition.isEmpty();
        check(layer, warnings);
        if (!wasNamed) {
            boolean isFine = layer.shapes.stream()
                    .filter(Objects::nonNull)
                    .limit(100)
                    .anyMatch(
                            shape -> Geometries.number(shape.getCoordinate().x).matches(".*\\.\\d{4,}"));
            layer.crs = Geometries.fitsDegrees(layer.box()) && (isFine || Geometries.looksLikeDegrees(layer.box()))
                    ? Crs.WGS84
                    : Crs.UNKNOWN;
            warnings.accept(layer.name + " names no coordinate system, and was taken to be "
                    + (layer.crs.isDegrees ? "in longitude and latitude." : "a plane, with lengths in its own units.")
                    + " If it is not, give --crs.");
        } else if (!layer.crs.isPlaced() && !layer.crs.definition.isEmpty()) {
            warnings.accept(layer.name + " is in " + layer.crs.name()
                    + ", which is not supported, so lengths are in its own units. Give its EPSG code"
                    + " as --crs, or save it in another system.");
        }
    }

    private static void check(MapLayer layer, Consumer<String> warnings) {
        Envelope box = layer.box();
        if (layer.crs.isDegrees && !Geometries.fitsDegrees(box)) {
            InputException.require(
                    !Geometries.fitsDegrees(swapped(box)),
                    layer.name
                            + " has latitudes beyond 90 degrees, so its axes seem to be"
                            + " swapped: longitude must come first."
                            + SWAP);
            warnings.accept(layer.name
                    + " should be in longitude and latitude, but its coordinates are far too large. It"
                    + " was taken to be a plane, with lengths in its own units. Give its coordinate"
                    + " system as --crs.");
            layer.crs = Crs.UNKNOWN;
        } else if (layer.crs.isPlaced() && !layer.crs.isDegrees && Geometries.looksLikeDegrees(box)) {
            warnings.accept(layer.name + " says that it is in " + layer.crs.name()
                    + ", but its coordinates are those of longitude and latitude, and were taken for that.");
            layer.crs = Crs.WGS84;
        }
    }

    /** Moves a layer's shapes into the network's system, and refuses one that lies elsewhere. */
    static void bringTo(MapLayer layer, GraphMap network, Consumer<String> warnings) {
        // GeoJSON counts as degrees even where it holds a plane's coordinates.
        if (network.crs.isPlaced() || !layer.crs.isDegrees) {
            check(layer, warnings);
        }
        boolean areDegrees = layer.crs.definition.isEmpty()
                && network.crs.isPlaced()
                && !network.crs.isDegrees
                && Geometries.looksLikeDegrees(layer.box());
        Crs own = areDegrees ? Crs.WGS84 : layer.crs;
        if (own.isPlaced()
                && network.crs.isPlaced()
                && !(own.hasDatum && network.crs.hasDatum)
                && !own.definition.equals(network.crs.definition)) {
            warnings.accept("The datum of " + (own.hasDatum ? network.crs : own).name() + " is not known, so "
                    + layer.name + " may lie some hundred metres off. Save both in one system.");
        }
        UnaryOperator<Coordinate> move = own.to(network.crs);
        layer.shapes.replaceAll(shape -> shape == null ? null : Geometries.moved(shape, move));
        Envelope box = new Envelope();
        layer.shapes.stream()
                .filter(Objects::nonNull)
                .forEach(shape -> box.expandToInclude(shape.getEnvelopeInternal()));
        Envelope near = network.box();
        near.expandBy(near.maxExtent());
        if (!near.intersects(box)) {
            throw new InputException(
                    layer.name + " lies far from the network: around " + centre(box) + ", and not " + centre(near) + "."
                            + (near.intersects(swapped(box))
                                    ? " The axes of one of them seem to be swapped." + SWAP
                                    : own.isPlaced() && network.crs.isPlaced()
                                            ? " Check that it is the right file, and names the right coordinate system."
                                            : " One of them names no coordinate system that is known. Give"
                                                    + " it one, or save both in the same."));
        }
    }

    private static String centre(Envelope box) {
        return Decimals.format(Decimals.tidy(box.centre().x, 4)) + ", "
                + Decimals.format(Decimals.tidy(box.centre().y, 4));
    }

    private static Envelope swapped(Envelope box) {
        return new Envelope(box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX());
    }
}
