package org.gephi.plugins.interdiction.graph.preview;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines that mark a result, in Preview's coordinates. */
final class Shapes {
    private static final int SEGMENTS = 24;

    private Shapes() {}

    /** Follows an edge as Preview draws it: straight, or on an arc whose radius is its length over the curvature. */
    static List<Point2D> edge(Point2D from, Point2D to, double curvature) {
        double half = Math.asin(Math.min(1, curvature / 2));
        double dx = to.getX() - from.getX();
        double dy = to.getY() - from.getY();
        List<Point2D> points = new ArrayList<>();
        int segments = curvature > 0 ? SEGMENTS : 2;
        for (int i = 0; i <= segments; i++) {
            double share = 2.0 * i / segments - 1;
            double along = curvature > 0 ? 0.5 + Math.sin(half * share) / curvature : 0.5 + share / 2;
            double aside = curvature > 0 ? (Math.cos(half * share) - Math.cos(half)) / curvature : 0;
            points.add(
                    new Point2D.Double(from.getX() + along * dx + aside * dy, from.getY() + along * dy - aside * dx));
        }
        return points;
    }

    /** A bar across the middle of an edge. */
    static List<Point2D> barrier(List<Point2D> edge, double reach) {
        Point2D from = edge.get(0);
        Point2D to = edge.get(edge.size() - 1);
        Point2D middle = edge.get(edge.size() / 2);
        double angle = Math.atan2(to.getY() - from.getY(), to.getX() - from.getX()) + Math.PI / 2;
        return List.of(at(middle, angle, reach), at(middle, angle, -reach));
    }

    static List<Point2D> polygon(Point2D centre, double radius, int corners, double firstAngle) {
        return IntStream.rangeClosed(0, corners)
                .mapToObj(i -> at(centre, firstAngle + 2 * Math.PI * i / corners, radius))
                .collect(Collectors.toList());
    }

    private static Point2D at(Point2D origin, double angle, double distance) {
        return new Point2D.Double(
                origin.getX() + distance * Math.cos(angle), origin.getY() + distance * Math.sin(angle));
    }

    static Point2D middle(List<Point2D> line) {
        Point2D before = line.get((line.size() - 1) / 2);
        Point2D after = line.get(line.size() / 2);
        return new Point2D.Double((before.getX() + after.getX()) / 2, (before.getY() + after.getY()) / 2);
    }
}
