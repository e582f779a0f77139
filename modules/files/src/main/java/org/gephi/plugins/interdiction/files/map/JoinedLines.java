package org.gephi.plugins.interdiction.files.map;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.algorithms.Components;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.geo.Geometries;
import org.gephi.plugins.interdiction.files.geo.Surface;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.locationtech.jts.geom.Coordinate;

/**
 * Makes edges of lines that have no node ids: ends that are near each other are joined, and a line is split where
 * another ends on it.
 */
final class JoinedLines {
    /** In metres. On an unknown plane it is also no more than a hundredth of the usual line. */
    private static final double USUAL_SNAP = 1;
    /** What rounding can move a place on a line by, in metres. */
    private static final double LEAST_SNAP = 0.000001;
    /**
     * A gap counts as a near miss up to this share of the usual line's length, or on the Earth up to so many metres.
     */
    private static final double NEAR_SHARE = 0.1;

    private static final double NEAR_METRES = 25;

    final Pieces pieces = new Pieces();
    private final MapLayer layer;
    private final Surface surface;
    private final UnaryOperator<Coordinate> toSurface;
    private final List<double[]> courses = new ArrayList<>();
    private final Junctions junctions;
    private final double snap;
    private final double usualLength;
    /** By junction, its node; or -1. */
    private final int[] nodeOf;

    JoinedLines(MapLayer layer, ReadOptions options, Progress progress) {
        this.layer = layer;
        surface = layer.crs.surface();
        toSurface = layer.crs.toSurface();
        IntList rows = new IntList();
        List<Coordinate[]> lines = new ArrayList<>();
        IntStream.range(0, layer.shapes.size())
                .forEach(row -> layer.partsOf(row, MapLayer.Kind.LINES).forEach(part -> {
                    rows.add(row);
                    lines.add(part.getCoordinates());
                    courses.add(Geometries.flat(part.getCoordinates(), toSurface));
                }));
        double[] lengths = courses.stream().mapToDouble(surface::length).toArray();
        usualLength = Arrays.stream(lengths)
                .sorted()
                .skip(lengths.length / 2)
                .findFirst()
                .orElseThrow();
        snap = !Double.isNaN(options.snap)
                ? options.snap
                : surface == Surface.EARTH ? USUAL_SNAP : Math.min(USUAL_SNAP, Decimals.tidy(usualLength / 100, 1));
        if (options.snap > 10 * usualLength) {
            throw new InputException(
                    "A tolerance of " + surface.words(snap)
                            + " would join nearly everything, since half of the lines are no longer than "
                            + surface.words(usualLength) + ". Give a smaller one.",
                    "--snap");
        }
        double tolerance = Math.max(snap, LEAST_SNAP);
        junctions = new Junctions(courses, surface, tolerance, options.joinsCrossings, progress.part(0, 0.4));
        nodeOf = new int[junctions.limit()];
        Arrays.fill(nodeOf, -1);
        for (int line = 0; line < lines.size(); line++) {
            progress.part(0.4, 1).count(line, lines.size());
            split(rows.get(line), line, lines.get(line), junctions.near(line, tolerance), lengths[line]);
        }
        pieces.method = "joined within " + surface.words(snap) + (options.joinsCrossings ? " and at crossings" : "");
    }

    private int node(int junction, Coordinate place) {
        nodeOf[junction] = nodeOf[junction] >= 0 ? nodeOf[junction] : pieces.addNode("n" + pieces.ids.size(), place);
        return nodeOf[junction];
    }

    private void split(int row, int line, Coordinate[] course, List<Junctions.Contact> contacts, double length) {
        int tail = node(junctions.atEnd(line, 0), course[0]);
        double from = 0;
        for (int i = 0; i <= contacts.size(); i++) {
            double to = i < contacts.size() ? contacts.get(i).along : course.length - 1;
            Coordinate[] part = contacts.isEmpty() ? course : between(course, from, to);
            int head = node(
                    i < contacts.size() ? contacts.get(i).junction : junctions.atEnd(line, 1), part[part.length - 1]);
            pieces.add(
                    row,
                    Collections.singletonList(part),
                    contacts.isEmpty() ? length : surface.length(Geometries.flat(part, toSurface)),
                    tail,
                    head);
            tail = head;
            from = to;
        }
    }

    private static Coordinate[] between(Coordinate[] course, double from, double to) {
        return Stream.of(
                        Stream.of(at(course, from)),
                        IntStream.range((int) from + 1, (int) Math.ceil(to)).mapToObj(i -> course[i]),
                        Stream.of(at(course, to)))
                .flatMap(places -> places)
                .toArray(Coordinate[]::new);
    }

    private static Coordinate at(Coordinate[] course, double along) {
        Coordinate before = course[(int) along];
        Coordinate after = course[(int) Math.ceil(along)];
        double share = along % 1;
        return share == 0
                ? before
                : new Coordinate(
                        before.x + share * (after.x - before.x),
                        before.y + share * (after.y - before.y),
                        before.getZ() + share * (after.getZ() - before.getZ()));
    }

    /** Says so if the network is in pieces that a larger tolerance, or their crossings, would join. */
    void reportGaps(boolean joinsCrossings, Consumer<String> warnings) {
        int[] tails = pieces.tails.toArray();
        int[] heads = pieces.heads.toArray();
        Components parts = new Components(pieces.ids.size(), tails, heads, edge -> true);
        if (parts.count() == 1) {
            return;
        }
        int[] partOf = new int[pieces.ids.size()];
        List<int[]> members = parts.members();
        IntStream.range(0, members.size())
                .forEach(part -> Arrays.stream(members.get(part)).forEach(node -> partOf[node] = part));
        IntUnaryOperator partOfLine = line -> partOf[nodeOf[junctions.atEnd(line, 0)]];
        String start = layer.name + " falls into " + Names.count(parts.count(), "piece") + ".";
        nearMisses(partOf, partOfLine, parts.count()).ifPresent(advice -> warnings.accept(start + advice));
        if (!joinsCrossings && shareAVertex(partOfLine)) {
            warnings.accept(start
                    + " Some of them cross at a shared vertex, which was taken for a bridge. To join"
                    + " lines wherever they cross, give --join-crossings.");
        }
    }

    /** The gaps are closed from the smallest on, as by Kruskal's rule. */
    private Optional<String> nearMisses(int[] partOf, IntUnaryOperator partOfLine, int count) {
        double reach =
                Math.max(NEAR_SHARE * usualLength, surface == Surface.EARTH ? Math.min(NEAR_METRES, usualLength) : 0);
        Map<List<Integer>, Double> gaps = new HashMap<>();
        for (int line = 0; line < courses.size() && reach > snap; line++) {
            int own = partOfLine.applyAsInt(line);
            junctions.near(line, reach).stream()
                    .filter(contact -> nodeOf[contact.junction] >= 0 && partOf[nodeOf[contact.junction]] != own)
                    .forEach(contact ->
                            gaps.merge(List.of(own, partOf[nodeOf[contact.junction]]), contact.distance, Math::min));
        }
        List<List<Integer>> pairs = new ArrayList<>(gaps.keySet());
        int[] ones = pairs.stream().mapToInt(pair -> pair.get(0)).toArray();
        int[] others = pairs.stream().mapToInt(pair -> pair.get(1)).toArray();
        java.util.function.DoubleToIntFunction left = tolerance ->
                new Components(count, ones, others, i -> gaps.getOrDefault(pairs.get(i), 0.0) <= tolerance).count();
        int fewest = left.applyAsInt(reach);
        return gaps.values().stream()
                .map(gap -> new BigDecimal(1.01 * gap)
                        .round(new MathContext(1, RoundingMode.CEILING))
                        .doubleValue())
                .distinct()
                .sorted()
                .filter(tolerance -> left.applyAsInt(tolerance) == fewest)
                .findFirst()
                .map(tolerance -> " There are near misses between them: --snap " + Decimals.format(tolerance)
                        + " would " + (fewest == 1 ? "join them all." : "leave " + fewest + "."));
    }

    private boolean shareAVertex(IntUnaryOperator partOfLine) {
        Map<Coordinate, Integer> apart = new HashMap<>();
        // The largest piece comes last, and need not be remembered.
        for (boolean isLargest : new boolean[] {false, true}) {
            for (int line = 0; line < courses.size(); line++) {
                int own = partOfLine.applyAsInt(line);
                double[] course = courses.get(line);
                for (int i = 2; i < course.length - 2 && isLargest == (own == 0); i += 2) {
                    Coordinate place = new Coordinate(course[i], course[i + 1]);
                    Integer other = isLargest ? apart.get(place) : apart.putIfAbsent(place, own);
                    if (other != null && other != own) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
