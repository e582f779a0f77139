package org.gephi.plugins.interdiction.graph.figure;

import java.awt.Color;
import java.awt.Shape;
import java.util.Arrays;
import org.gephi.plugins.interdiction.files.drawing.Canvas;
import org.gephi.plugins.interdiction.graph.answer.Style;

/** How an edge is drawn, from the lowest layer to the top. The inks differ in darkness or pattern as well as in hue. */
enum EdgeStyle {
    NETWORK(Style.OTHER, 0.5),
    CUT_OFF(Style.CUT_OFF, 0.7) {
        @Override
        void draw(Canvas canvas, Shape lines, double width) {
            canvas.stroke(lines, Style.CUT_OFF.color().darker(), width);
        }
    },
    PIECE_1(Style.PIECE_1, 0.5),
    PIECE_2(Style.PIECE_2, 0.5),
    PIECE_3(Style.PIECE_3, 0.5),
    PIECE_4(Style.PIECE_4, 0.5),
    PIECE_5(Style.PIECE_5, 0.5),
    PIECE_6(Style.PIECE_6, 0.5),
    SMALL_PIECES(Style.SMALL_PIECES, 0.5),
    /** One of hundreds, as in a flood, where a casing would hide all that lies beneath. */
    INTERDICTED_IN_BULK(Style.INTERDICTED, 1),
    FORMER(Style.OTHER, 0.55) {
        @Override
        void draw(Canvas canvas, Shape lines, double width) {
            canvas.stroke(lines, Color.BLACK, width, 1.5);
        }
    },
    USED(Style.USED, 1.5),
    BOTTLENECK(Style.BOTTLENECK, 1.5),
    FORBIDDEN(Style.FORBIDDEN, 1.5) {
        @Override
        void draw(Canvas canvas, Shape lines, double width) {
            super.draw(canvas, lines, width);
            canvas.stroke(lines, Color.WHITE, width / 3, 1);
        }
    },
    PROTECTED(Style.PROTECTED, 2.2),
    RANKED_FOR_HELPING(Style.RANKED_FOR_HELPING, 2.2),
    RANKED(Style.RANKED, 2.2),
    RANKED_FOR_CUTTING_OFF(Style.RANKED_FOR_CUTTING_OFF, 2.2),
    INTERDICTED(Style.INTERDICTED, 2.2),
    INTERDICTED_AND_USED(Style.INTERDICTED_AND_USED, 2.2);

    /** Of an edge that carries the least, and the most. */
    private static final double THINNEST = 0.4;

    private static final double THICKEST = 2;
    private static final double CASING = 0.8;

    /** So many widths are told apart. */
    private static final int STEPS = 24;

    /** Where nothing is carried. */
    final double usualWidth;

    private final Style role;

    EdgeStyle(Style role, double usualWidth) {
        this.role = role;
        this.usualWidth = usualWidth;
    }

    static EdgeStyle of(Style role) {
        return role == Style.LIGHTLY_USED
                ? USED
                : Arrays.stream(values())
                        .filter(ink -> ink.name().equals(role.name()))
                        .findAny()
                        .orElse(NETWORK);
    }

    /** Whether it may cover most of the network. */
    boolean isBackground() {
        return compareTo(INTERDICTED_IN_BULK) < 0;
    }

    /** Whether it is a site of the answer, and so is drawn stronger than any load. */
    boolean isSite() {
        return compareTo(PROTECTED) >= 0;
    }

    /** For a share of the most that any edge carries. */
    static double width(double share) {
        return THINNEST + (THICKEST - THINNEST) * Math.rint(share * STEPS) / STEPS;
    }

    void draw(Canvas canvas, Shape lines, double width) {
        if (isSite() || this == BOTTLENECK) {
            canvas.stroke(lines, Color.BLACK, width + (isSite() ? CASING : CASING / 2));
        }
        canvas.stroke(lines, role.color(), width);
    }
}
