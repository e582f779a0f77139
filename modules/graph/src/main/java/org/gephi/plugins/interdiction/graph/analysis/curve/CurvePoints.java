package org.gephi.plugins.interdiction.graph.analysis.curve;

import java.util.List;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.graph.answer.Figures;

/** The points of a curve. A part of an answer. */
public final class CurvePoints {
    public final List<Point> points;

    /** One budget, with the figures and the nodes or edges of its plan. */
    public static final class Point {
        public final double budget;
        public final Figures figures;
        public final List<Element> interdicted;

        Point(double budget, Figures figures, List<Element> interdicted) {
            this.budget = budget;
            this.figures = figures;
            this.interdicted = List.copyOf(interdicted);
        }
    }

    CurvePoints(List<Point> points) {
        this.points = List.copyOf(points);
    }
}
