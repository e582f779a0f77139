package org.gephi.plugins.interdiction.graph.figure;

import java.awt.Color;
import java.awt.Shape;
import org.gephi.plugins.interdiction.files.drawing.Canvas;
import org.gephi.plugins.interdiction.graph.answer.Style;

/** How an edge is drawn, from the lowest layer to the top. The inks differ in darkness or pattern as well as in hue. */
enum EdgeStyle {
    NETWORK(Style.OTHER, 0.5),
    PROTECTED(Style.PROTECTED, 1.5),
    INTERDICTED(Style.INTERDICTED, 1.1),
    FORMER(Style.OTHER, 0.55) {
        @Override
        void draw(Canvas canvas, Shape lines, double width) {
            canvas.stroke(lines, Color.BLACK, width, 1.5);
        }
    },
    USED(Style.USED, 1.7),
    BOTTLENECK(Style.BOTTLENECK, 1.7) {
        @Override
        void draw(Canvas canvas, Shape lines, double width) {
            canvas.stroke(lines, Color.BLACK, width + 0.7);
            super.draw(canvas, lines, width);
        }
    };

    /** Of an edge that carries the least, and the most. */
    private static final double THINNEST = 0.5;

    private static final double THICKEST = 3.2;

    /** So many widths are told apart. */
    private static final int STEPS = 24;

    /** Where nothing is carried. */
    final double usualWidth;

    private final Style role;

    EdgeStyle(Style role, double usualWidth) {
        this.role = role;
        this.usualWidth = usualWidth;
    }

    /** An edge that is interdicted and used shows that it is used; its bar tells the rest. */
    static EdgeStyle of(Style role) {
        if (role == Style.BOTTLENECK || role == Style.PROTECTED) {
            return role == Style.BOTTLENECK ? BOTTLENECK : PROTECTED;
        }
        return role.isUsed() ? USED : role.isInterdicted() ? INTERDICTED : NETWORK;
    }

    /** For a share of the most that any edge carries. */
    static double width(double share) {
        return THINNEST + (THICKEST - THINNEST) * Math.rint(share * STEPS) / STEPS;
    }

    void draw(Canvas canvas, Shape lines, double width) {
        canvas.stroke(lines, role.color(), width);
    }
}
