package org.gephi.plugins.interdiction.files.disks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.geo.Surface;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * The maximal sets of shapes that one disk can touch (Tapolcai and others 2017). The centres at which a disk touches a
 * shape form a region, and a maximal set's centres are bordered by such regions' borders, so a sweep along all of those
 * finds every set. On the Earth, each segment's surroundings are measured in its own tangent plane.
 */
public final class MaximalDisks {
    /** Longer segments are cut, since the Earth curves beneath them. */
    private static final double LONGEST_DEGREES = 0.25;

    private static final long MOST_MEMBERS = 40_000_000;
    private static final long MOST_PAIRS = 400_000_000;
    private static final int CORNERS = 72;

    /** The largest first. */
    public final List<Disk> disks;

    private final Surface surface;
    private final double radius;
    private final List<Piece> pieces = new ArrayList<>();
    /** By shape, where its pieces start. */
    private final IntList first = new IntList();

    private final HPRtree index = new HPRtree();

    /** A segment of a shape. */
    private final class Piece {
        final int shape;
        final Coordinate middle;
        final Envelope box;
        final double[] from;
        final double[] to;

        Piece(int shape, Coordinate from, Coordinate to) {
            this.shape = shape;
            middle = new Coordinate((from.x + to.x) / 2, (from.y + to.y) / 2);
            box = new Envelope(from, to);
            this.from = surface.inSpace(from);
            this.to = surface.inSpace(to);
        }
    }

    /** One set, and where a disk touches it. */
    public final class Disk {
        /** In ascending order. Nothing writes to it. */
        public final int[] shapes;

        private final Tangent plane;
        private final double x;
        private final double y;

        private Disk(int[] shapes, Tangent plane, double x, double y) {
            this.shapes = shapes;
            this.plane = plane;
            this.x = x;
            this.y = y;
        }

        /**
         * The sweep's centre barely touches, so it is moved to where the farthest shape is nearest; and rounded as far
         * as that leaves room.
         */
        public Coordinate centre() {
            Segments own = inPlane(
                    Arrays.stream(shapes)
                            .flatMap(shape -> IntStream.range(first.get(shape), first.get(shape + 1)))
                            .toArray(),
                    plane);
            double[] best = {x, y, own.farthest(x, y)};
            for (double step = radius / 2, turn = 0; step > radius * Tolerances.PROMISE; step *= 0.8) {
                for (int i = 0; i < 8; i++, turn += 2.4) {
                    double[] tried = {best[0] + step * Math.cos(turn), best[1] + step * Math.sin(turn), 0};
                    tried[2] = own.farthest(tried[0], tried[1]);
                    best = tried[2] < best[2] ? tried : best;
                }
            }
            Coordinate exact = plane.onGround(best[0], best[1]);
            double room = Math.min(radius - best[2], radius / 100) / 2;
            return IntStream.rangeClosed(1, 15)
                    .mapToObj(digits -> new Coordinate(Decimals.tidy(exact.x, digits), Decimals.tidy(exact.y, digits)))
                    .filter(place -> surface.distance(place.x, place.y, exact.x, exact.y) <= room)
                    .findFirst()
                    .orElse(exact);
        }
    }

    /**
     * Each shape is some lines, or points, on the surface. Throws an {@link InputException} if there are too many sets.
     */
    public MaximalDisks(List<List<Coordinate[]>> shapes, Surface surface, double radius, int threads) {
        this.surface = surface;
        this.radius = radius;
        for (List<Coordinate[]> shape : shapes) {
            first.add(pieces.size());
            shape.forEach(line -> IntStream.range(line.length > 1 ? 1 : 0, line.length)
                    .forEach(i -> add(line[Math.max(0, i - 1)], line[i])));
        }
        first.add(pieces.size());
        index.build();
        int step = 1 + pieces.size() / 100;
        checkSize(
                IntStream.iterate(0, i -> i < pieces.size(), i -> i + step)
                                .mapToLong(i -> around(i).length)
                                .sum()
                        * step,
                MOST_PAIRS);
        List<List<Disk>> found = new ArrayList<>(Collections.nCopies(shapes.size(), List.of()));
        AtomicLong members = new AtomicLong();
        ParallelFor.run(threads, shapes.size(), shape -> {
            checkSize(members.get(), MOST_MEMBERS);
            found.set(shape, touching(shape));
            members.addAndGet(found.get(shape).stream()
                    .mapToLong(disk -> disk.shapes.length)
                    .sum());
        });
        disks = maximal(found.stream().flatMap(List::stream).collect(Collectors.toList()));
    }

    private void checkSize(long size, long most) {
        if (size > most) {
            throw new InputException(
                    "Disks of radius " + surface.words(radius)
                            + " can hit too many different sets in this network. Give a smaller radius, or"
                            + " filter the network down to the part that matters.",
                    "--radius");
        }
    }

    private void add(Coordinate from, Coordinate to) {
        int parts = surface == Surface.PLANE || Math.abs(from.x - to.x) > 180
                ? 1
                : 1 + (int) (from.distance(to) / LONGEST_DEGREES);
        IntFunction<Coordinate> at = i -> i == parts
                ? to
                : new Coordinate(from.x + (to.x - from.x) * i / parts, from.y + (to.y - from.y) * i / parts);
        for (int i = 0; i < parts; i++) {
            pieces.add(new Piece(first.size() - 1, at.apply(i), at.apply(i + 1)));
            index.insert(pieces.get(pieces.size() - 1).box, pieces.size() - 1);
        }
    }

    /** The pieces that a disk can touch together with one, in ascending order. */
    private int[] around(int piece) {
        IntList near = new IntList();
        index.query(surface.around(pieces.get(piece).box, 2.01 * radius), other -> near.add((Integer) other));
        near.sort();
        return near.toArray();
    }

    private Segments inPlane(int[] some, Tangent plane) {
        double[] ends = new double[4 * some.length];
        int[] shapes = new int[some.length];
        for (int i = 0; i < some.length; i++) {
            Piece piece = pieces.get(some[i]);
            shapes[i] = piece.shape;
            ends[4 * i] = plane.x(piece.from);
            ends[4 * i + 1] = plane.y(piece.from);
            ends[4 * i + 2] = plane.x(piece.to);
            ends[4 * i + 3] = plane.y(piece.to);
        }
        return new Segments(shapes, ends);
    }

    private List<Disk> touching(int shape) {
        List<Disk> found = new ArrayList<>();
        for (int piece = first.get(shape); piece < first.get(shape + 1); piece++) {
            Tangent plane = new Tangent(surface, pieces.get(piece).middle);
            int[] near = around(piece);
            new Sweep(
                            inPlane(near, plane),
                            Arrays.binarySearch(near, piece),
                            radius,
                            (shapes, x, y) -> found.add(new Disk(shapes, plane, x, y)))
                    .run();
        }
        return maximal(found);
    }

    /** Those that no other contains. Only the sets that have a set's rarest shapes are compared with it. */
    private static List<Disk> maximal(List<Disk> all) {
        all.sort(Comparator.comparingInt(disk -> -disk.shapes.length));

        Map<Integer, IntList> holders = new HashMap<>();
        List<Disk> kept = new ArrayList<>();
        IntList none = new IntList();
        for (Disk disk : all) {
            IntList rarest = null;
            for (int shape : disk.shapes) {
                IntList own = holders.getOrDefault(shape, none);
                rarest = rarest == null || own.size() < rarest.size() ? own : rarest;
            }
            if (!isAmong(disk.shapes, Objects.requireNonNull(rarest), kept)) {
                Arrays.stream(disk.shapes)
                        .forEach(shape -> holders.computeIfAbsent(shape, any -> new IntList())
                                .add(kept.size()));
                kept.add(disk);
            }
        }
        return kept;
    }

    /** A shape that one set lacks is likely to be lacking in the next too, so it is tried first. */
    private static boolean isAmong(int[] shapes, IntList candidates, List<Disk> kept) {
        int[] order = shapes.clone();
        for (int k = 0; k < candidates.size(); k++) {
            int[] other = kept.get(candidates.get(k)).shapes;
            int i = 0;
            while (i < order.length && Arrays.binarySearch(other, order[i]) >= 0) {
                i++;
            }
            if (i == order.length) {
                return true;
            }
            int lacking = order[i];
            System.arraycopy(order, 0, order, 1, i);
            order[0] = lacking;
        }
        return false;
    }

    /** The rim of a disk on the surface, closed. */
    public Coordinate[] rim(Coordinate centre) {
        Tangent plane = new Tangent(surface, centre);
        return IntStream.rangeClosed(0, CORNERS)
                .mapToDouble(i -> 2 * Math.PI * (i % CORNERS) / CORNERS)
                .mapToObj(angle -> plane.onGround(radius * Math.cos(angle), radius * Math.sin(angle)))
                .toArray(Coordinate[]::new);
    }
}
