package org.gephi.plugins.interdiction.graph.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.files.drawing.Png;
import org.gephi.plugins.interdiction.graph.answer.Curve;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.StandardChartTheme;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.ui.RectangleAnchor;
import org.jfree.ui.TextAnchor;

/** The budget curve as a step chart, like the paper's Figure 6. */
final class CurveChart {
    static final int WIDTH = 620;
    static final int HEIGHT = 330;

    private CurveChart() {}

    static byte[] png(Curve curve) throws IOException {
        XYSeries best = new XYSeries(curve.own);
        XYSeries rival = new XYSeries(curve.rival);
        XYSeries unproved = new XYSeries("Not proved optimal");
        // What counts first is drawn.
        boolean strands = Curve.strands(curve.points);
        ToDoubleFunction<ObjectiveValue> height =
                value -> strands && !Double.isNaN(value.amount) ? value.stranded : value.amount;
        for (Curve.Point point : curve.points) {
            addFinite(best, point.budget, height.applyAsDouble(point.figures.value));
            addFinite(rival, point.budget, height.applyAsDouble(point.rival));
            if (point.figures.outcome != Outcome.OPTIMAL) {
                addFinite(unproved, point.budget, height.applyAsDouble(point.figures.value));
            }
        }
        XYSeriesCollection series = new XYSeriesCollection();
        series.addSeries(best);
        series.addSeries(rival);
        NumberAxis budgets = axis(curve.axis);
        XYPlot plot = new XYPlot(series, budgets, axis(strands ? "Stranded weight" : curve.quantity), null);
        JFreeChart chart = new JFreeChart(plot);
        StandardChartTheme theme = new StandardChartTheme("plain");
        theme.setLargeFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
        theme.setRegularFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
        theme.setPlotBackgroundPaint(Color.WHITE);
        theme.setDomainGridlinePaint(Color.LIGHT_GRAY);
        theme.setRangeGridlinePaint(Color.LIGHT_GRAY);
        theme.apply(chart);
        plot.setRenderer(steps());
        if (!unproved.isEmpty()) {
            plot.setDataset(1, new XYSeriesCollection(unproved));
            plot.setRenderer(1, rings());
        }
        double last = curve.points.get(curve.points.size() - 1).budget;
        double first = curve.points.get(0).budget;
        double margin = Math.max(0.03 * (last - first), curve.points.size() == 1 ? 1 : 0);
        budgets.setRange(first - margin, last + margin);
        curve.points.stream()
                .filter(point -> point.figures.value.isCutOff() && curve.marksCutOff)
                .findFirst()
                .ifPresent(point -> plot.addDomainMarker(cutOff(point.budget)));
        return Png.of(chart.createBufferedImage(WIDTH, HEIGHT));
    }

    private static void addFinite(XYSeries series, double budget, double value) {
        if (Double.isFinite(value)) {
            series.add(budget, value);
        }
    }

    private static NumberAxis axis(String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setAutoRangeIncludesZero(false);
        axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ENGLISH));
        return axis;
    }

    private static XYLineAndShapeRenderer rings() {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesPaint(0, Color.BLACK);
        renderer.setSeriesShape(0, new Ellipse2D.Double(-5, -5, 10, 10));
        renderer.setSeriesShapesFilled(0, false);
        return renderer;
    }

    private static XYStepRenderer steps() {
        XYStepRenderer renderer = new XYStepRenderer();
        renderer.setSeriesPaint(0, Style.INTERDICTED.color());
        renderer.setSeriesStroke(0, new BasicStroke(2.5f));
        renderer.setSeriesPaint(1, Style.USED.color());
        renderer.setSeriesStroke(
                1, new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {6, 4}, 0));
        return renderer;
    }

    private static ValueMarker cutOff(double budget) {
        ValueMarker marker = new ValueMarker(budget, Color.DARK_GRAY, new BasicStroke(1));
        marker.setLabel("cut off from here on");
        marker.setLabelFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
        marker.setLabelAnchor(RectangleAnchor.TOP_LEFT);
        marker.setLabelTextAnchor(TextAnchor.TOP_RIGHT);
        return marker;
    }
}
