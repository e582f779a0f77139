package org.gephi.plugins.interdiction.graph.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.Extent;

/**
 * Decides what the main view shows, and which small ones go below it: the whole of a cropped map, and crowded places.
 */
final class Insets {
    /** Room at the edge for marks and their labels. */
    private static final double MARGIN = 13;

    private static final double GAP = 4;
    private static final double ROW_HEIGHT = 88;
    private static final double WIDEST = 130;
    private static final int MOST_DETAILS = 2;

    /** A result narrower than this share of the map is cropped to; but not to less than the second share. */
    private static final double TINY = 0.45;

    private static final double CLOSEST = 0.02;

    /** In points: marks so near touch, and so near belong in one detail. */
    private static final double TOUCHING = 5.5;

    private static final double TOGETHER = 16;
    private static final double LEAST_GAIN = 1.6;

    final View main;
    final Optional<View> locator;
    final List<View> details = new ArrayList<>();
    final double bottom;

    Insets(Scene scene, double left, double top, double width) {
        Rectangle2D whole = scene.whole();
        Optional<Rectangle2D> crop = scene.result()
                .filter(result ->
                        Extent.of(result) < TINY * Extent.of(whole) && scene.points.size() > LabelPlacer.FEW_NODES)
                .map(result -> Extent.grow(result, Math.max(0.08 * Extent.of(result), CLOSEST * Extent.of(whole))));
        Rectangle2D part = crop.orElse(whole);
        double height =
                2 * MARGIN + (width - 2 * MARGIN) * part.getHeight() / Math.max(Double.MIN_NORMAL, part.getWidth());
        main = new View(
                part, new Rectangle2D.Double(left, top, width, Math.max(width / 2.5, Math.min(width, height))), MARGIN);
        List<Rectangle2D> crowds = scene.isNumbered ? crowds(scene) : List.of();
        int count = crowds.size() + (crop.isPresent() ? 1 : 0);
        double each = Math.min(WIDEST, (width - GAP * (count - 1)) / Math.max(1, count));
        double start = left + (width - count * (each + GAP) + GAP) / 2;
        IntFunction<Rectangle2D> frame =
                i -> new Rectangle2D.Double(start + i * (each + GAP), main.frame.getMaxY() + GAP, each, ROW_HEIGHT);
        crowds.forEach(crowd -> details.add(new View(crowd, frame.apply(details.size()), MARGIN)));
        locator = crop.map(cropped -> new View(whole, frame.apply(count - 1), GAP));
        bottom = count == 0 ? main.frame.getMaxY() : frame.apply(0).getMaxY();
    }

    /** The largest groups of marks that touch each other or an end, where a closer look would part them. */
    private List<Rectangle2D> crowds(Scene scene) {
        List<Point2D> all = Stream.concat(
                        scene.spots.stream().map(spot -> spot.point),
                        Arrays.stream(scene.ends).mapToObj(scene.points::get))
                .collect(Collectors.toList());
        List<Scene.Spot> open = new ArrayList<>(scene.spots);
        List<List<Scene.Spot>> groups = new ArrayList<>();
        for (Scene.Spot seed : scene.spots) {
            if (all.stream()
                                    .filter(other -> other.distance(seed.point) * main.scale < TOUCHING)
                                    .count()
                            > 1
                    && open.contains(seed)) {
                groups.add(open.stream()
                        .filter(spot -> spot.point.distance(seed.point) * main.scale < TOGETHER)
                        .collect(Collectors.toList()));
                open.removeAll(groups.get(groups.size() - 1));
            }
        }
        return groups.stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .map(group -> Extent.around(group.stream()
                        .flatMap(spot -> spot.course.stream().map(point -> near(point, spot.point)))))
                .filter(box -> Extent.of(box) > 0 && Extent.of(box) * main.scale * LEAST_GAIN < ROW_HEIGHT - 2 * MARGIN)
                .limit(MOST_DETAILS)
                .sorted(Comparator.comparingDouble(Rectangle2D::getCenterX))
                .collect(Collectors.toList());
    }

    /** Only as much of a long edge as is near its mark. */
    private Point2D near(Point2D point, Point2D mark) {
        return point.distance(mark) * main.scale < TOGETHER / 2 ? point : mark;
    }
}
