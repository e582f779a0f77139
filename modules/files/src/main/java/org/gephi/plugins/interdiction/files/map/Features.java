package org.gephi.plugins.interdiction.files.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Makes shapes of a file's coordinates, which need not keep to all rules. */
final class Features {
    private Features() {}

    /** Empty if it has a single point. */
    static LineString line(Coordinate[] places) {
        return Geometries.FACTORY.createLineString(places.length < 2 ? new Coordinate[0] : places);
    }

    /** The first ring is the outer one. */
    static Polygon polygon(List<Coordinate[]> rings) {
        LinearRing[] closed = rings.stream().map(Features::ring).toArray(LinearRing[]::new);
        return closed.length == 0 || closed[0].isEmpty()
                ? Geometries.FACTORY.createPolygon()
                : Geometries.FACTORY.createPolygon(
                        closed[0],
                        Arrays.stream(closed)
                                .skip(1)
                                .filter(hole -> !hole.isEmpty())
                                .toArray(LinearRing[]::new));
    }

    private static LinearRing ring(Coordinate[] places) {
        CoordinateList ring = new CoordinateList(places);
        ring.closeRing();
        return Geometries.FACTORY.createLinearRing(
                ring.size() < 4 || !ring.get(0).equals2D(ring.get(0)) ? new Coordinate[0] : ring.toCoordinateArray());
    }

    /**
     * As a shapefile has them, in any order: outer rings run clockwise, and a hole belongs to the smallest one around
     * it.
     */
    static Geometry polygons(List<Coordinate[]> places) {
        Map<Boolean, List<LinearRing>> byTurn = places.stream()
                .map(Features::ring)
                .filter(ring -> !ring.isEmpty())
                .collect(Collectors.partitioningBy(ring -> Orientation.isCCW(ring.getCoordinates())));
        List<LinearRing> outer = new ArrayList<>(byTurn.getOrDefault(false, List.of()));
        outer.sort(Comparator.comparingDouble(ring -> ring.getEnvelopeInternal().getArea()));
        List<List<Coordinate[]>> polygons = outer.stream()
                .map(ring -> new ArrayList<>(Collections.singleton(ring.getCoordinates())))
                .collect(Collectors.toCollection(ArrayList::new));
        for (LinearRing hole : byTurn.getOrDefault(true, List.of())) {
            IntStream.range(0, outer.size())
                    .filter(i -> outer.get(i).getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                            && PointLocation.isInRing(
                                    hole.getCoordinateN(0), outer.get(i).getCoordinates()))
                    .findFirst()
                    .ifPresentOrElse(
                            i -> polygons.get(i).add(hole.getCoordinates()),
                            () -> polygons.add(Collections.singletonList(hole.getCoordinates())));
        }
        return Geometries.FACTORY.buildGeometry(
                polygons.stream().map(Features::polygon).collect(Collectors.toList()));
    }
}
