package org.gephi.plugins.interdiction.files.disks;

import java.util.Arrays;

/**
 * A part of the border of the region in which a disk touches a segment: the circle around one end, or a line beside it.
 * Its parameter runs from 0 to 4.
 */
abstract class Outline {
    static final double END = 4;

    final double x;
    final double y;
    final double radius;
    private final double[] crossings = new double[10];
    private int count;

    /** Takes a stretch of the parameter. */
    @FunctionalInterface
    interface Stretches {
        void add(double from, double to);
    }

    private Outline(double x, double y, double radius) {
        this.x = x;
        this.y = y;
        this.radius = radius;
    }

    abstract double xAt(double t);

    abstract double yAt(double t);

    /** Notes where it crosses a circle. */
    abstract void crossCircle(double cx, double cy, double r);

    /** Notes where it crosses the line of the places whose product with a unit normal is this offset. */
    abstract void crossLine(double nx, double ny, double offset);

    final void note(double t) {
        crossings[count++] = t;
    }

    /** Gives the stretches between two parameters that lie within some distance of a segment, in order. */
    final void cover(Segments segments, int segment, double reach, double from, double to, Stretches found) {
        count = 0;
        double ax = segments.x(segment, 0);
        double ay = segments.y(segment, 0);
        double dx = segments.x(segment, 1) - ax;
        double dy = segments.y(segment, 1) - ay;
        double length = Math.sqrt(dx * dx + dy * dy);
        crossCircle(ax, ay, reach);
        if (length > 0) {
            crossCircle(ax + dx, ay + dy, reach);
            crossLine(dy / length, -dx / length, (ax * dy - ay * dx) / length + reach);
            crossLine(dy / length, -dx / length, (ax * dy - ay * dx) / length - reach);
        }
        note(to);
        Arrays.sort(crossings, 0, count);
        double start = Double.NaN;
        double last = from;
        for (int i = 0; i < count && last < to; i++) {
            double next = Math.min(to, crossings[i]);
            if (next > last) {
                boolean inside = segments.distance(segment, xAt((last + next) / 2), yAt((last + next) / 2)) <= reach;
                if (!inside && !Double.isNaN(start)) {
                    found.add(start, last);
                }
                start = !inside ? Double.NaN : Double.isNaN(start) ? last : start;
                last = next;
            }
        }
        if (!Double.isNaN(start)) {
            found.add(start, last);
        }
    }

    /** Its parameter goes once round a diamond, which needs no trigonometry. */
    static final class Circle extends Outline {
        Circle(double x, double y, double radius) {
            super(x, y, radius);
        }

        private static double across(double t) {
            return Math.abs(t - 2) - 1;
        }

        private static double up(double t) {
            return t < 1 ? t : t < 3 ? 2 - t : t - 4;
        }

        private double scale(double t) {
            return radius / Math.sqrt(across(t) * across(t) + up(t) * up(t));
        }

        @Override
        double xAt(double t) {
            return x + across(t) * scale(t);
        }

        @Override
        double yAt(double t) {
            return y + up(t) * scale(t);
        }

        @Override
        void crossCircle(double cx, double cy, double r) {
            double distance = Math.sqrt((cx - x) * (cx - x) + (cy - y) * (cy - y));
            if (distance > 0) {
                cross(
                        (cx - x) / distance,
                        (cy - y) / distance,
                        (distance + (radius - r) * (radius + r) / distance) / 2);
            }
        }

        @Override
        void crossLine(double nx, double ny, double offset) {
            cross(nx, ny, offset - nx * x - ny * y);
        }

        private void cross(double nx, double ny, double along) {
            double aside = Math.sqrt((radius - along) * (radius + along));
            for (int side = -1; side <= 1 && aside >= 0; side += 2) {
                double east = along * nx - side * aside * ny;
                double north = along * ny + side * aside * nx;
                double share = east / (Math.abs(east) + Math.abs(north));
                note(north >= 0 ? 1 - share : 3 + share);
            }
        }
    }

    /** From a place, by a step for each unit of the parameter. */
    static final class Side extends Outline {
        private final double dx;
        private final double dy;

        Side(double x, double y, double dx, double dy, double radius) {
            super(x, y, radius);
            this.dx = dx / END;
            this.dy = dy / END;
        }

        @Override
        double xAt(double t) {
            return x + t * dx;
        }

        @Override
        double yAt(double t) {
            return y + t * dy;
        }

        @Override
        void crossCircle(double cx, double cy, double r) {
            double step = Math.sqrt(dx * dx + dy * dy);
            double along = ((cx - x) * dx + (cy - y) * dy) / step;
            double aside = ((cx - x) * dy - (cy - y) * dx) / step;
            double half = Math.sqrt((r - aside) * (r + aside));
            if (half >= 0) {
                note((along - half) / step);
                note((along + half) / step);
            }
        }

        @Override
        void crossLine(double nx, double ny, double offset) {
            if (nx * dx + ny * dy != 0) {
                note((offset - nx * x - ny * y) / (nx * dx + ny * dy));
            }
        }
    }
}
