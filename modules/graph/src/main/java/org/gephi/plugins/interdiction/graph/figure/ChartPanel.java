package org.gephi.plugins.interdiction.graph.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.drawing.Canvas;
import org.gephi.plugins.interdiction.files.drawing.Drawing;
import org.gephi.plugins.interdiction.files.drawing.Typeface;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.answer.Wording;

/** A chart in a frame, with its axes and its legend. */
public final class ChartPanel {
    private static final Color GRID = new Color(0x999999);

    /** In sizes of the text. */
    private static final double LINE = 1.45;

    private static final double SAMPLE = 2.2;

    private final Chart chart;
    private final Rectangle2D frame;
    private final double size;
    private final Color ink;
    private final Rectangle2D plot;
    private final Axis across;
    private final Axis up;
    private final List<List<Chart.Series>> legend;
    /** In a low frame a long legend would leave no room for the lines, and goes into their upper right corner. */
    private final boolean isLegendInside;

    /** The size is that of its text, and the ink the colour of that and of the axes. */
    public ChartPanel(Chart chart, Rectangle2D frame, double size, Color ink) {
        this.chart = chart;
        this.frame = frame;
        this.size = size;
        this.ink = ink;
        legend = legendRows(chart, frame.getWidth(), size);
        isLegendInside = !isBars() && 2.2 * LINE * size * legend.size() > frame.getHeight();
        double top = frame.getY() + (isBars() ? 0 : 2 * size);
        double bottom = frame.getMaxY() - size * (3 + (isLegendInside ? 0 : LINE * legend.size()));
        DoubleSummaryStatistics heights =
                values(series -> series.kind == Chart.Kind.THRESHOLD ? new double[0] : series.y);
        up = new Axis(heights, (int) Math.max(2, Math.min(6, (bottom - top) / (2.5 * size))), bottom, top);
        double margin = isBars()
                ? Math.min(
                        0.5 * frame.getWidth(),
                        chart.bars.stream()
                                        .mapToDouble(name -> Typeface.width(Typeface.printable(name), size))
                                        .max()
                                        .orElse(0)
                                + size)
                : Arrays.stream(up.ticks())
                                .map(tick -> Typeface.width(up.label(tick), size))
                                .max()
                                .orElse(0)
                        + 0.6 * size;
        plot = new Rectangle2D.Double(frame.getX() + margin, top, frame.getWidth() - margin - 1.8 * size, bottom - top);
        if (isBars()) {
            heights.accept(0);
        }
        across = new Axis(
                isBars() ? heights : values(series -> series.x),
                (int) Math.max(2, Math.min(8, plot.getWidth() / (5 * size))),
                plot.getX(),
                plot.getMaxX());
    }

    /** A height that suits a width. */
    public static double heightFor(Chart chart, double width, double size) {
        return size * (3 + LINE * legendRows(chart, width, size).size())
                + (chart.bars.isEmpty() ? 0.66 * width : 1.9 * size * chart.bars.size());
    }

    /** On a page of its own. */
    public static Drawing alone(Chart chart, double width, double size) {
        double height = heightFor(chart, width, size);
        return new Drawing() {
            @Override
            public double width() {
                return width;
            }

            @Override
            public double height() {
                return height;
            }

            @Override
            public String description() {
                return chart.yLabel + " by " + chart.xLabel;
            }

            @Override
            public void paint(Canvas canvas) {
                new ChartPanel(chart, new Rectangle2D.Double(0, 0, width, height), size, Color.BLACK).paint(canvas);
            }
        };
    }

    private static List<List<Chart.Series>> legendRows(Chart chart, double width, double size) {
        List<List<Chart.Series>> rows = new ArrayList<>();
        double used = width;
        for (Chart.Series series : chart.series) {
            if (!series.name.isEmpty()) {
                used += entryWidth(series, size);
                if (used > width + size) {
                    rows.add(new ArrayList<>());
                    used = entryWidth(series, size);
                }
                rows.get(rows.size() - 1).add(series);
            }
        }
        return rows;
    }

    private static double entryWidth(Chart.Series series, double size) {
        return (SAMPLE + 1.7) * size + Typeface.width(series.name, size);
    }

    private boolean isBars() {
        return !chart.bars.isEmpty();
    }

    private DoubleSummaryStatistics values(Function<Chart.Series, double[]> which) {
        return chart.series.stream()
                .map(which)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /** The value on the horizontal axis at a place on the page. */
    public double xAt(double coordinate) {
        return across.valueAt(coordinate);
    }

    /** Puts a dot on the first point that has this x. */
    public void markPoint(Canvas canvas, double x) {
        chart.series.stream()
                .filter(series -> series.kind != Chart.Kind.THRESHOLD && !isBars())
                .flatMap(series -> IntStream.range(0, series.x.length)
                        .filter(i -> series.x[i] == x && Double.isFinite(series.y[i]))
                        .mapToObj(i -> onPage(series, i)))
                .findFirst()
                .ifPresent(point -> canvas.fill(Symbol.disc(point, 0.35 * size), ink));
    }

    private Point2D onPage(Chart.Series series, int i) {
        return new Point2D.Double(across.onPage(series.x[i]), up.onPage(series.y[i]));
    }

    public void paint(Canvas canvas) {
        paintAxes(canvas);
        for (int i = chart.series.size() - 1; i >= 0; i--) {
            draw(canvas, chart.series.get(i), shapeOf(chart.series.get(i)));
        }
        chart.series.stream()
                .filter(series -> series.kind == Chart.Kind.BARS)
                .forEach(series -> paintValues(canvas, series));
        double widest = chart.series.stream()
                .mapToDouble(series -> entryWidth(series, size))
                .max()
                .orElse(0);
        double line = isLegendInside ? 1.1 * size : LINE * size;
        double y = isLegendInside ? plot.getY() : plot.getMaxY() + 3 * size;
        for (List<Chart.Series> row : legend) {
            double x = isLegendInside ? frame.getMaxX() + size - widest : frame.getX();
            y += line / 2;
            for (Chart.Series series : row) {
                draw(canvas, series, sampleOf(series.kind, x + size / 4, y));
                canvas.text(series.name, x + (SAMPLE + 0.7) * size, y + 0.33 * size, size, ink);
                x += entryWidth(series, size);
            }
            y += line / 2;
        }
    }

    private void paintValues(Canvas canvas, Chart.Series bars) {
        for (int i = 0; i < bars.x.length; i++) {
            if (Double.isFinite(bars.y[i])) {
                String text = Wording.rounded(Decimals.tidy(bars.y[i], bars.y[i] < 100 ? 2 : 3));
                double end = across.onPage(bars.y[i]);
                double width = Typeface.width(text, size) + size / 4;
                boolean fitsAfter = end + width <= frame.getMaxX();
                canvas.text(
                        text,
                        fitsAfter ? end + size / 4 : end - width,
                        middleOf(bars.x[i]) + 0.33 * size,
                        size,
                        fitsAfter ? ink : Color.WHITE);
            }
        }
    }

    private void paintAxes(Canvas canvas) {
        for (double tick : across.ticks()) {
            double x = across.onPage(tick);
            canvas.stroke(
                    new Line2D.Double(x, isBars() ? plot.getY() : plot.getMaxY(), x, plot.getMaxY() + 0.3 * size),
                    isBars() ? GRID : ink,
                    size / 24);
            centred(canvas, across.label(tick), x, plot.getMaxY() + 1.3 * size);
        }
        for (double tick : isBars() ? new double[0] : up.ticks()) {
            canvas.stroke(
                    new Line2D.Double(plot.getX(), up.onPage(tick), plot.getMaxX(), up.onPage(tick)), GRID, size / 32);
            leftOfPlot(canvas, up.label(tick), up.onPage(tick));
        }
        for (int bar = 0; bar < chart.bars.size(); bar++) {
            canvas.text(
                    Typeface.shorten(chart.bars.get(bar), size, plot.getX() - frame.getX() - size / 2),
                    frame.getX(),
                    middleOf(bar) + 0.33 * size,
                    size,
                    ink);
        }
        canvas.stroke(new Line2D.Double(plot.getX(), plot.getMaxY(), plot.getMaxX(), plot.getMaxY()), ink, size / 16);
        canvas.stroke(new Line2D.Double(plot.getX(), plot.getY(), plot.getX(), plot.getMaxY()), ink, size / 16);
        centred(
                canvas,
                Typeface.shorten(chart.xLabel, size, frame.getWidth()),
                plot.getCenterX(),
                plot.getMaxY() + 2.6 * size);
        if (!isBars()) {
            canvas.text(
                    Typeface.shorten(chart.yLabel, size, frame.getWidth()),
                    frame.getX(),
                    frame.getY() + size,
                    size,
                    ink);
        }
    }

    private void centred(Canvas canvas, String text, double x, double baseline) {
        double width = Typeface.width(text, size);
        canvas.text(
                text, Math.max(frame.getX(), Math.min(frame.getMaxX() - width, x - width / 2)), baseline, size, ink);
    }

    private void leftOfPlot(Canvas canvas, String text, double y) {
        canvas.text(text, plot.getX() - 0.4 * size - Typeface.width(text, size), y + 0.33 * size, size, ink);
    }

    private double middleOf(double bar) {
        return plot.getY() + plot.getHeight() * (bar + 0.5) / chart.bars.size();
    }

    private Shape shapeOf(Chart.Series series) {
        Path2D path = new Path2D.Double();
        boolean isSteps = series.kind == Chart.Kind.STEPS || series.kind == Chart.Kind.DASHED_STEPS;
        for (int i = 0; i < series.x.length; i++) {
            Point2D point = onPage(series, i);
            boolean continues = i > 0 && Double.isFinite(series.y[i - 1]);
            if (series.kind == Chart.Kind.THRESHOLD) {
                path.append(new Line2D.Double(point.getX(), plot.getY(), point.getX(), plot.getMaxY()), false);
            } else if (series.kind == Chart.Kind.BARS) {
                double thickness = 0.62 * plot.getHeight() / chart.bars.size();
                path.append(
                        new Rectangle2D.Double(
                                plot.getX(),
                                middleOf(series.x[i]) - thickness / 2,
                                across.onPage(series.y[i]) - plot.getX(),
                                thickness),
                        false);
            } else if (series.kind == Chart.Kind.RINGS) {
                path.append(Double.isFinite(series.y[i]) ? Symbol.disc(point, 0.3 * size) : new Path2D.Double(), false);
            } else {
                if (continues && isSteps) {
                    path.lineTo(point.getX(), up.onPage(series.y[i - 1]));
                }
                if (Double.isFinite(series.y[i]) && !continues) {
                    path.moveTo(point.getX(), point.getY());
                }
                if (Double.isFinite(series.y[i])) {
                    path.lineTo(point.getX(), point.getY());
                }
            }
        }
        return path;
    }

    private Shape sampleOf(Chart.Kind kind, double x, double y) {
        double middle = x + SAMPLE * size / 2;
        return kind == Chart.Kind.BARS
                ? new Rectangle2D.Double(x, y - 0.35 * size, SAMPLE * size, 0.7 * size)
                : kind == Chart.Kind.RINGS
                        ? Symbol.disc(new Point2D.Double(middle, y), 0.3 * size)
                        : kind == Chart.Kind.THRESHOLD
                                ? new Line2D.Double(middle, y - size / 2, middle, y + size / 2)
                                : new Line2D.Double(x, y, x + SAMPLE * size, y);
    }

    private void draw(Canvas canvas, Chart.Series series, Shape shape) {
        boolean isDashed = series.kind == Chart.Kind.DASHED_STEPS || series.kind == Chart.Kind.DASHED_LINE;
        if (series.kind == Chart.Kind.BARS) {
            canvas.fill(shape, series.style.color());
        } else if (series.kind == Chart.Kind.RINGS || series.kind == Chart.Kind.THRESHOLD) {
            canvas.stroke(shape, ink, size / 12);
        } else {
            canvas.stroke(
                    shape,
                    series.style.color(),
                    size / (series.style == Style.INTERDICTED && !isDashed ? 4.5 : 7.5),
                    isDashed ? 0.4 * size : 0);
        }
    }
}
