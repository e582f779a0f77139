package org.gephi.plugins.interdiction.graph.read;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.disks.MaximalDisks;
import org.gephi.plugins.interdiction.files.geo.Crs;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.geo.Surface;
import org.gephi.plugins.interdiction.files.place.GraphMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The sites of a hazard with a place: the maximal sets of the basic sites that one disk can hit. */
public final class Disks {
    /** Beyond this, the Earth curves too much within a disk. */
    private static final double LARGEST_METRES = 500_000;

    private static final int MOST_LISTED = 500_000;

    private final Crs crs;
    private final double radius;
    private final Surface surface;
    private final MaximalDisks found;
    private final Map<Integer, Coordinate> centres = new ConcurrentHashMap<>();

    Disks(Snapshot snapshot, Sites sites, boolean ofNodes, double radius) {
        GraphMap map = snapshot.ground("A disk");
        this.radius = radius;
        crs = map.crs;
        surface = crs.isDegrees ? Surface.EARTH : Surface.PLANE;
        InputException.require(
                !crs.isDegrees || radius <= LARGEST_METRES,
                "The radius is in metres, and can be at most " + surface.words(LARGEST_METRES)
                        + ". Give a smaller one.");
        List<List<Coordinate[]>> shapes = IntStream.range(0, sites.count())
                .mapToObj(site -> Double.isInfinite(sites.price(site))
                        ? List.<Coordinate[]>of()
                        : snapshot.shapes(map, ofNodes ? sites.nodes(site) : sites.edges(site), ofNodes)
                                .flatMap(Geometries::partsOf)
                                .map(Geometry::getCoordinates)
                                .collect(Collectors.toList()))
                .collect(Collectors.toList());
        found = new MaximalDisks(shapes, surface, radius, snapshot.reader.question.get(RunOptions.THREADS));
    }

    List<int[]> members() {
        return found.disks.stream().map(disk -> disk.shapes).collect(Collectors.toList());
    }

    private Coordinate centre(int disk) {
        return centres.computeIfAbsent(disk, any -> found.disks.get(disk).centre());
    }

    /** Each is worked out when it is asked for. */
    List<String> names() {
        return new AbstractList<>() {
            @Override
            public String get(int disk) {
                return "Disk at " + Decimals.format(centre(disk).x) + ", " + Decimals.format(centre(disk).y);
            }

            @Override
            public int size() {
                return found.disks.size();
            }
        };
    }

    /** As in "of radius 200 m". */
    public String size() {
        return "of radius " + surface.words(radius);
    }

    String describe() {
        return Names.count(found.disks.size(), "set") + " that a disk " + size() + " can hit, "
                + (crs.isDegrees ? "by longitude and latitude" : "in the coordinates' own units");
    }

    /** A ranking lists each member of each. */
    public void requireFewEnoughToList() {
        InputException.require(
                members().stream().mapToLong(members -> members.length).sum() <= MOST_LISTED,
                "There are too many disks " + size()
                        + " to rank them all. Ask for the worst attacks (--top) with a budget of 1.");
    }

    public List<Map<String, Object>> facts(int... disks) {
        return Arrays.stream(disks)
                .mapToObj(disk -> new TreeMap<String, Object>(Map.of("x", centre(disk).x, "y", centre(disk).y)))
                .collect(Collectors.toList());
    }

    /** Each has x and y in turn. */
    public List<double[]> rims(int... disks) {
        return Arrays.stream(disks)
                .mapToObj(disk -> Geometries.flat(found.rim(centre(disk)), UnaryOperator.identity()))
                .collect(Collectors.toList());
    }
}
