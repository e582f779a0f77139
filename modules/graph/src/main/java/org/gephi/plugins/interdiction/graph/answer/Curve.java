package org.gephi.plugins.interdiction.graph.answer;

import java.util.List;

/** Results over a range of budgets, for a chart and as a table. */
public final class Curve {
    public final List<Point> points;

    /** What the budgets are for, and what the values are. */
    public final String axis;

    public final String quantity;

    /** The names of the two lines. */
    public final String own;

    public final String rival;

    /** Whether a budget that cuts the other side off is marked as where that begins. */
    public final boolean marksCutOff;

    public final TextTable table;

    /** The plan for one budget, and what it is set beside. */
    public static final class Point {
        public final double budget;
        public final Figures figures;
        public final ObjectiveValue rival;

        public Point(double budget, Figures figures, ObjectiveValue rival) {
            this.budget = budget;
            this.figures = figures;
            this.rival = rival;
        }
    }

    public Curve(
            List<Point> points,
            String axis,
            String quantity,
            String own,
            String rival,
            boolean marksCutOff,
            TextTable table) {
        this.points = List.copyOf(points);
        this.axis = axis;
        this.quantity = quantity;
        this.own = own;
        this.rival = rival;
        this.marksCutOff = marksCutOff;
        this.table = table;
    }

    public static boolean strands(List<Point> points) {
        return points.stream().anyMatch(point -> point.figures.value.stranded > 0);
    }
}
