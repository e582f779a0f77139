package org.gephi.plugins.interdiction.graph.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import org.gephi.plugins.interdiction.files.drawing.Canvas;
import org.gephi.plugins.interdiction.graph.answer.Style;

/** What marks a place. The shapes differ, so that they read in grey. */
enum Symbol {
    RING(24, 3.1, 0),
    DIAMOND(4, 4, 0),
    SQUARE(4, 3.3, Math.PI / 4),
    SHIELD(6, 3, 0),
    BAR(2, 3.6, Math.PI / 2) {
        @Override
        void draw(Canvas canvas, Point2D centre, double direction, Style role, double scale) {
            Shape bar = Symbol.polygon(centre, radius, 2, direction + Math.PI / 2);
            canvas.stroke(bar, Color.WHITE, 2.7);
            canvas.stroke(bar, Color.BLACK, 1.9);
            canvas.stroke(bar, role.color(), 1.2);
        }
    };

    final double radius;
    private final int corners;
    private final double turn;

    Symbol(int corners, double radius, double turn) {
        this.corners = corners;
        this.radius = radius;
        this.turn = turn;
    }

    static Symbol ofEnd(Style role) {
        return role == Style.SOURCE ? RING : DIAMOND;
    }

    static Symbol ofNode(Style role) {
        return role == Style.PROTECTED ? SHIELD : SQUARE;
    }

    /** The direction is that of the edge beneath. */
    void draw(Canvas canvas, Point2D centre, double direction, Style role, double scale) {
        Shape shape = polygon(centre, scale * radius, corners, turn);
        canvas.stroke(shape, Color.WHITE, 1.5);
        canvas.fill(shape, role.color());
        canvas.stroke(shape, Color.BLACK, 0.5);
        if (this == RING) {
            canvas.fill(disc(centre, radius / 2.5), Color.WHITE);
        }
    }

    static Ellipse2D disc(Point2D centre, double radius) {
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }

    private static Shape polygon(Point2D centre, double radius, int corners, double turn) {
        Path2D path = new Path2D.Double();
        path.moveTo(centre.getX() + radius * Math.cos(turn), centre.getY() + radius * Math.sin(turn));
        for (int corner = 1; corner < corners; corner++) {
            double angle = turn + 2 * Math.PI * corner / corners;
            path.lineTo(centre.getX() + radius * Math.cos(angle), centre.getY() + radius * Math.sin(angle));
        }
        path.closePath();
        return path;
    }
}
