package org.gephi.plugins.interdiction.files.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.geo.Surface;
import org.gephi.plugins.interdiction.files.source.Limits;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/**
 * The places at which lines may meet: their ends, and perhaps their crossings. Those within the tolerance of each other
 * are one junction. Lines have x and y in turn.
 */
final class Junctions {
    /** So many segments of a line are looked up together. */
    private static final int CHUNK = 8;

    private final List<double[]> lines;
    private final Surface surface;
    private final List<Coordinate> places = new ArrayList<>();
    private final HPRtree index = new HPRtree();
    /** By end, two for each line: its place. */
    private final int[] placeOfEnd;

    private final int[] leader;

    /** Where a junction comes nearest to a line. */
    static final class Contact {
        final int junction;
        final double distance;
        /** The number of a segment, plus the share of that. */
        final double along;

        Contact(int junction, double distance, double along) {
            this.junction = junction;
            this.distance = distance;
            this.along = along;
        }
    }

    Junctions(List<double[]> lines, Surface surface, double tolerance, boolean withCrossings, Progress progress) {
        this.lines = lines;
        this.surface = surface;
        Map<Coordinate, Integer> known = new HashMap<>();
        placeOfEnd = IntStream.range(0, 2 * lines.size())
                .map(end -> {
                    double[] line = lines.get(end / 2);
                    int at = end % 2 * (line.length - 2);
                    return number(new Coordinate(line[at], line[at + 1]), known);
                })
                .toArray();
        if (withCrossings) {
            findCrossings(place -> number(place, known));
        }
        leader = IntStream.range(0, places.size()).toArray();
        for (int place = 0; place < leader.length; place++) {
            progress.count(place, leader.length);
            int own = place;
            Coordinate here = places.get(own);
            index.query(surface.around(new Envelope(here), tolerance), item -> {
                int other = (Integer) item;
                if (other < own
                        && surface.distance(here.x, here.y, places.get(other).x, places.get(other).y) <= tolerance) {
                    leader[junctionOf(own)] = junctionOf(other);
                }
            });
        }
    }

    private int number(Coordinate place, Map<Coordinate, Integer> known) {
        return known.computeIfAbsent(place, any -> {
            Limits.checkCount(places.size());
            index.insert(new Envelope(place), places.size());
            places.add(place);
            return places.size() - 1;
        });
    }

    private void findCrossings(Consumer<Coordinate> found) {
        RobustLineIntersector crossing = new RobustLineIntersector();
        new MCIndexNoder(new SegmentIntersector() {
                    @Override
                    public void processIntersections(SegmentString one, int i, SegmentString other, int k) {
                        crossing.computeIntersection(
                                one.getCoordinate(i),
                                one.getCoordinate(i + 1),
                                other.getCoordinate(k),
                                other.getCoordinate(k + 1));
                        if (crossing.getIntersectionNum() == 1 && !one.equals(other)) {
                            found.accept(new Coordinate(crossing.getIntersection(0).x, crossing.getIntersection(0).y));
                        }
                    }

                    @Override
                    public boolean isDone() {
                        return false;
                    }
                })
                .computeNodes(lines.stream()
                        .map(line -> new BasicSegmentString(Geometries.places(line), null))
                        .collect(Collectors.toList()));
    }

    /** Junctions are numbered below this, with gaps. */
    int limit() {
        return leader.length;
    }

    private int junctionOf(int place) {
        int at = place;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }

    /** The side is 0 for the start. */
    int atEnd(int line, int side) {
        return junctionOf(placeOfEnd[2 * line + side]);
    }

    /** Those within a distance of a line, in order along it. Its own count only where it comes back to them. */
    List<Contact> near(int line, double reach) {
        double[] course = lines.get(line);
        Map<Integer, Contact> nearest = new TreeMap<>();
        for (int from = 0; from < course.length / 2 - 1; from += CHUNK) {
            int first = from;
            int last = Math.min(from + CHUNK, course.length / 2 - 1);
            Envelope box = new Envelope();
            IntStream.rangeClosed(first, last).forEach(i -> box.expandToInclude(course[2 * i], course[2 * i + 1]));
            index.query(surface.around(box, reach), item -> touch(line, first, last, (Integer) item, reach, nearest));
        }
        return nearest.values().stream()
                .sorted(Comparator.comparingDouble(contact -> contact.along))
                .collect(Collectors.toList());
    }

    private void touch(int line, int first, int last, int place, double reach, Map<Integer, Contact> nearest) {
        double[] course = lines.get(line);
        Coordinate at = places.get(place);
        int junction = junctionOf(place);
        double east = surface.east(at.y);
        double north = surface.north(at.y);
        for (int i = 2 * first; i < 2 * last; i += 2) {
            double x = (at.x - course[i]) * east;
            double y = (at.y - course[i + 1]) * north;
            double dx = (course[i + 2] - course[i]) * east;
            double dy = (course[i + 3] - course[i + 1]) * north;
            double share = dx == 0 && dy == 0 ? 0 : Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy)));
            double distance = Math.sqrt((x - share * dx) * (x - share * dx) + (y - share * dy) * (y - share * dy));
            double along = i / 2.0 + share;
            if (distance <= reach
                    && !(junction == atEnd(line, 0) && staysNear(course, 0, (int) along, at, reach))
                    && !(junction == atEnd(line, 1)
                            && staysNear(course, (int) Math.ceil(along), course.length / 2 - 1, at, reach))) {
                nearest.merge(
                        junction,
                        new Contact(junction, distance, along),
                        (one, other) -> other.distance < one.distance ? other : one);
            }
        }
    }

    /** Whether none of some vertices is far from a place. */
    private boolean staysNear(double[] course, int first, int last, Coordinate place, double reach) {
        for (int i = first; i <= last; i++) {
            if (surface.distance(course[2 * i], course[2 * i + 1], place.x, place.y) > 4 * reach
                    && i > 0
                    && i < course.length / 2 - 1) {
                return false;
            }
        }
        return true;
    }
}
