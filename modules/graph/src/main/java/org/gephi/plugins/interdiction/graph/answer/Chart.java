package org.gephi.plugins.interdiction.graph.answer;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.Collectors;

/** A chart as plain data: lines over a numeric axis, or bars with names. Saved projects hold it as it stands. */
public final class Chart {
    public final String xLabel;
    public final String yLabel;
    public final List<Series> series;

    /** For a bar chart, the names of the bars, which a series refers to by their numbers; else empty. */
    public final List<String> bars;

    /** How a series is drawn. */
    public enum Kind {
        /** Each value holds until the next. */
        STEPS,
        DASHED_STEPS,
        LINE,
        DASHED_LINE,
        /** A ring at each point. */
        RINGS,
        /** A vertical line at the first x, with the series' name. */
        THRESHOLD,
        BARS
    }

    /** A line breaks where a value is not finite. One with no name is left out of the legend. */
    public static final class Series {
        public final String name;
        public final Kind kind;
        public final Style style;
        public final double[] x;
        public final double[] y;

        public Series(String name, Kind kind, Style style, List<Point2D> points) {
            this.name = name;
            this.kind = kind;
            this.style = style;
            x = points.stream().mapToDouble(Point2D::getX).toArray();
            y = points.stream().mapToDouble(Point2D::getY).toArray();
        }
    }

    public Chart(String xLabel, String yLabel, List<Series> series, List<String> bars) {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
        this.series = series.stream().filter(each -> each.x.length > 0).collect(Collectors.toList());
        this.bars = List.copyOf(bars);
    }
}
