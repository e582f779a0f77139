package org.gephi.plugins.interdiction.files.drawing;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/** Something to draw on, in points from its top left corner. */
public interface Canvas {
    /** With round ends. A dash of 0 is a solid line. */
    void stroke(Shape shape, Color color, double width, double dash);

    default void stroke(Shape shape, Color color, double width) {
        stroke(shape, color, width, 0);
    }

    void fill(Shape shape, Color color);

    /** One line, which stays text wherever the format allows. */
    void text(String text, double x, double baseline, double size, Color color);

    /** The same, with a white edge that lifts it off what is beneath. */
    default void label(String text, double x, double baseline, double size, Color color) {
        stroke(Typeface.outline(text, x, baseline, size), Color.WHITE, Typeface.HALO * size);
        text(text, x, baseline, size, color);
    }

    /** What the action draws is cut off at the frame. */
    void within(Rectangle2D frame, Runnable action);
}
