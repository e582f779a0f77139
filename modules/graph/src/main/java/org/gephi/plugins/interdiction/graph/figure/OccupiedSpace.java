package org.gephi.plugins.interdiction.graph.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.gephi.plugins.interdiction.files.common.Extent;

/** The free space in a frame. Nothing that is given a place there overlaps anything else that was. */
final class OccupiedSpace {
    private static final int DIRECTIONS = 16;
    private static final double STEP = 2;

    /** Crossing one point of a marked line is as bad as standing so many points farther off. */
    private static final double CROSSING = 1.5;

    private final Rectangle2D frame;
    private final List<Rectangle2D> taken = new ArrayList<>();

    /** The marked lines, as whole points row by row. */
    private final BitSet lines = new BitSet();

    OccupiedSpace(Rectangle2D frame) {
        this.frame = Extent.grow(frame, -1);
    }

    void take(Rectangle2D box) {
        taken.add(box);
    }

    /** A line that had better stay clear. */
    void avoid(List<Point2D> line) {
        for (int i = 1; i < line.size(); i++) {
            Point2D from = line.get(i - 1);
            Point2D to = line.get(i);
            int steps = (int) Math.min(10 * Extent.of(frame), from.distance(to)) + 1;
            for (int step = 0; step <= steps; step++) {
                double x = from.getX() + (to.getX() - from.getX()) * step / steps;
                double y = from.getY() + (to.getY() - from.getY()) * step / steps;
                if (frame.contains(x, y)) {
                    lines.set(cell(x, y));
                }
            }
        }
    }

    private int cell(double x, double y) {
        int row = (int) (y - frame.getY());
        return row * ((int) frame.getWidth() + 1) + (int) (x - frame.getX());
    }

    /**
     * Takes the best free box whose edge is between two distances from a point; empty if all are worse than the far
     * one.
     */
    Optional<Rectangle2D> place(Point2D anchor, double width, double height, double near, double far) {
        Rectangle2D best = null;
        double least = far + STEP;
        for (double distance = near; distance < least; distance += STEP) {
            for (int i = 0; i < DIRECTIONS; i++) {
                // Beside the point first, then ever more above or below it.
                double angle = Math.PI
                        * (i % 2 + (i / 2 % 2 == 0 ? 1 : -1) * Math.ceil(Math.floorDiv(i, 2) / 2.0) * 2 / DIRECTIONS);
                double cos = Math.cos(angle);
                double sin = Math.sin(angle);
                double edge = Math.max(Math.abs(cos), Math.abs(sin));
                Rectangle2D box = new Rectangle2D.Double(
                        anchor.getX() + distance * cos + width / 2 * (cos / edge - 1),
                        anchor.getY() + distance * sin + height / 2 * (sin / edge - 1),
                        width,
                        height);
                double badness = frame.contains(box) ? distance + CROSSING * crossings(box) : least;
                if (badness < least && taken.stream().noneMatch(box::intersects)) {
                    least = badness;
                    best = box;
                }
            }
        }
        Optional.ofNullable(best).ifPresent(this::take);
        return Optional.ofNullable(best);
    }

    private int crossings(Rectangle2D box) {
        int count = 0;
        for (double y = box.getY(); y < box.getMaxY(); y++) {
            count += lines.get(cell(box.getX(), y), cell(box.getMaxX(), y) + 1).cardinality();
        }
        return count;
    }
}
