package org.gephi.plugins.interdiction.files.disks;

/** Some segments in a plane, each a part of a numbered shape. A point is a segment of no length. */
final class Segments {
    final int[] shape;
    /** Four numbers for each. */
    private final double[] ends;

    Segments(int[] shape, double[] ends) {
        this.shape = shape;
        this.ends = ends;
    }

    double x(int segment, int end) {
        return ends[4 * segment + 2 * end];
    }

    double y(int segment, int end) {
        return ends[4 * segment + 2 * end + 1];
    }

    double distance(int segment, double x, double y) {
        double px = x - x(segment, 0);
        double py = y - y(segment, 0);
        double dx = x(segment, 1) - x(segment, 0);
        double dy = y(segment, 1) - y(segment, 0);
        double along = px * dx + py * dy;
        double square = dx * dx + dy * dy;
        double share = along <= 0 ? 0 : along >= square ? 1 : along / square;
        return Math.sqrt((px - share * dx) * (px - share * dx) + (py - share * dy) * (py - share * dy));
    }

    /** From a place to the shape that is farthest. The segments of one shape must be together. */
    double farthest(double x, double y) {
        double farthest = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < shape.length; i++) {
            nearest = Math.min(nearest, distance(i, x, y));
            if (i + 1 == shape.length || shape[i + 1] != shape[i]) {
                farthest = Math.max(farthest, nearest);
                nearest = Double.POSITIVE_INFINITY;
            }
        }
        return farthest;
    }
}
