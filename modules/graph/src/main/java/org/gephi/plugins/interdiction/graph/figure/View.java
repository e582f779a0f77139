package org.gephi.plugins.interdiction.graph.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;

/** A part of the map in a frame on the page. */
final class View {
    final Rectangle2D frame;

    /** Points to a unit of the map. */
    final double scale;

    private final Point2D centre;

    /** As large as leaves a margin between the part and the frame. */
    View(Rectangle2D part, Rectangle2D frame, double margin) {
        this.frame = frame;
        double fit = Math.min(
                (frame.getWidth() - 2 * margin) / part.getWidth(), (frame.getHeight() - 2 * margin) / part.getHeight());
        scale = Double.isFinite(fit) ? fit : 1;
        centre = new Point2D.Double(part.getCenterX(), part.getCenterY());
    }

    Point2D onPage(Point2D point) {
        return new Point2D.Double(
                frame.getCenterX() + scale * (point.getX() - centre.getX()),
                frame.getCenterY() + scale * (point.getY() - centre.getY()));
    }

    List<Point2D> onPage(List<Point2D> line) {
        return line.stream().map(this::onPage).collect(Collectors.toList());
    }

    boolean shows(Point2D point) {
        return frame.contains(onPage(point));
    }

    /** What another view shows, on this one. */
    Rectangle2D outline(View other) {
        Point2D middle = onPage(other.centre);
        double width = other.frame.getWidth() * scale / other.scale;
        double height = other.frame.getHeight() * scale / other.scale;
        return new Rectangle2D.Double(middle.getX() - width / 2, middle.getY() - height / 2, width, height);
    }
}
