package org.gephi.plugins.interdiction.files.drawing;

/** A picture on white. Its sizes are in points. */
public interface Drawing {
    double width();

    double height();

    /** For those who cannot see it. */
    String description();

    void paint(Canvas canvas);
}
