package org.gephi.plugins.interdiction.api;

import java.util.List;
import java.util.stream.Collectors;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.analysis.curve.CurvePoints;

/** The worst plans for a range of budgets. Its figures mean what those of the command line's {@code curve} do. */
public final class Curve {
    private final Solved solved;

    /** The worst plan for one budget. */
    public static final class Point {
        private final CurvePoints.Point point;

        private Point(CurvePoints.Point point) {
            this.point = point;
        }

        /** That of the attack, or on a curve of protections that of the protection. */
        public double budget() {
            return point.budget;
        }

        /** As {@link Plan#value}. */
        public double value() {
            return point.figures.value.amount;
        }

        /** The weight that is stranded, where that counts apart. */
        public double stranded() {
            return point.figures.value.stranded;
        }

        /** Whether it is proved that no plan does better. */
        public boolean isOptimal() {
            return point.figures.outcome == Outcome.OPTIMAL;
        }

        /** The edges or nodes that the plan interdicts. */
        public List<Element> interdicted() {
            return point.interdicted;
        }
    }

    Curve(Solved solved) {
        this.solved = solved;
    }

    /** In order of budget. */
    public List<Point> points() {
        return solved.answer.part(CurvePoints.class).orElseThrow().points.stream()
                .map(Point::new)
                .collect(Collectors.toUnmodifiableList());
    }

    /** The plan of the largest budget. It writes files as the whole curve: a {@code .csv} gets the points. */
    public Plan last() {
        return new Plan(solved);
    }

    /** The answer in a sentence. */
    @Override
    public String toString() {
        return solved.answer.headline;
    }
}
