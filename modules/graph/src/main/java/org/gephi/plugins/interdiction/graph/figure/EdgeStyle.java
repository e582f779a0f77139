package org.gephi.plugins.interdiction.graph.figure;

import java.awt.Color;
import java.awt.Shape;
import org.gephi.plugins.interdiction.files.drawing.Canvas;
import org.gephi.plugins.interdiction.graph.answer.Role;

/** How an edge is drawn, from the lowest layer to the top. The inks differ in darkness or pattern as well as in hue. */
enum EdgeStyle {
    NETWORK(Role.OTHER, 0.5),
    PROTECTED(Role.PROTECTED, 1.5),
    GUARDED(Role.INTERDICTED, 1.1),
    FORMER(Role.OTHER, 0.55) {
        @Override
        void draw(Canvas canvas, Shape lines, double width) {
            canvas.stroke(lines, Color.BLACK, width, 1.5);
        }
    },
    USED(Role.PATH, 1.7),
    BOTTLENECK(Role.BOTTLENECK, 1.7) {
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

    private final Role role;

    EdgeStyle(Role role, double usualWidth) {
        this.role = role;
        this.usualWidth = usualWidth;
    }

    /** An edge that has a sensor and is used shows that it is used; its bar tells the rest. */
    static EdgeStyle of(Role role) {
        if (role == Role.BOTTLENECK || role == Role.PROTECTED) {
            return role == Role.BOTTLENECK ? BOTTLENECK : PROTECTED;
        }
        return role.isOnPath() ? USED : role.hasSensor() ? GUARDED : NETWORK;
    }

    /** For a share of the most that any edge carries. */
    static double width(double share) {
        return THINNEST + (THICKEST - THINNEST) * Math.rint(share * STEPS) / STEPS;
    }

    void draw(Canvas canvas, Shape lines, double width) {
        canvas.stroke(lines, role.color(), width);
    }
}
