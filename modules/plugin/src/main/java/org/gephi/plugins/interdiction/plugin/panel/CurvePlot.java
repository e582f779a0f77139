package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.BasicStroke;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.live.Ticks;

/**
 * The budget curve, as far as it is known, with a dot at the chosen budget. Steps join proved points that leave nothing
 * open between them; a dashed line crosses budgets that are not solved; a ring marks a point that is not proved.
 */
final class CurvePlot extends JComponent {
    /** About half a slider's thumb, so that the two line up. */
    private static final int SIDE = 8;

    private static final int EDGE = 6;
    private static final int DIGITS = 7;

    private NavigableMap<Double, Figures> curve = new TreeMap<>();
    private Optional<Ticks> ticks = Optional.empty();
    private double largest = 1;
    private double budget;

    void setCurve(NavigableMap<Double, Figures> points, Ticks stops) {
        ticks = Optional.of(stops);
        largest = stops.budget(stops.last);
        curve = points.headMap(largest, true);
        repaint();
    }

    void setBudget(double chosen) {
        budget = chosen;
        repaint();
    }

    double shareAt(int x) {
        return (x - SIDE) / (getWidth() - 2.0 * SIDE);
    }

    private double across(double amount) {
        return SIDE + (getWidth() - 2 * SIDE) * Math.min(1, amount / largest);
    }

    @Override
    protected void paintComponent(Graphics plain) {
        Graphics2D graphics = (Graphics2D) plain.create();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(UIManager.getColor("Table.background"));
        graphics.fillRect(0, 0, getWidth(), getHeight());

        if (curve.size() > 1) {
            paintCurve(graphics);
        }
        graphics.dispose();
    }

    private void paintCurve(Graphics2D graphics) {
        // What counts first is drawn.
        boolean strands = curve.values().stream().anyMatch(point -> point.value.stranded > 0);
        ToDoubleFunction<Figures> amount = point -> strands ? point.value.stranded : point.value.amount;
        DoubleSummaryStatistics finite = curve.values().stream()
                .mapToDouble(amount)
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean endless = finite.getCount() < curve.size();
        double range = Math.max(Double.MIN_NORMAL, finite.getMax() - finite.getMin()) * (endless ? 1.4 : 1);
        ToDoubleFunction<Figures> up = point -> Double.isFinite(amount.applyAsDouble(point))
                ? getHeight()
                        - EDGE
                        - (getHeight() - 2 * EDGE) * (amount.applyAsDouble(point) - finite.getMin()) / range
                : EDGE;
        paintLines(graphics, up);
        graphics.setColor(UIManager.getColor("Label.foreground"));
        Optional.ofNullable(curve.get(budget))
                .ifPresent(point ->
                        graphics.fill(new Ellipse2D.Double(across(budget) - 3, up.applyAsDouble(point) - 3, 6, 6)));
        paintCaption(graphics, up, strands);
    }

    private void paintLines(Graphics2D graphics, ToDoubleFunction<Figures> up) {
        Path2D solid = new Path2D.Double();
        Path2D dashed = new Path2D.Double();
        Path2D rings = new Path2D.Double();
        curve.forEach((at, point) -> {
            Map.Entry<Double, Figures> before = curve.lowerEntry(at);
            double y = up.applyAsDouble(point);
            if (before != null) {
                boolean known = isKnownBetween(before.getKey(), at);
                Path2D line = known ? solid : dashed;
                line.moveTo(across(before.getKey()), up.applyAsDouble(before.getValue()));
                line.lineTo(across(at), known ? up.applyAsDouble(before.getValue()) : y);
                line.lineTo(across(at), y);
            }
            if (point.outcome != Outcome.OPTIMAL) {
                // The chosen budget's ring goes around its dot.
                double radius = at == budget ? 5 : 2;
                rings.append(new Ellipse2D.Double(across(at) - radius, y - radius, 2 * radius, 2 * radius), false);
            }
        });
        graphics.setColor(Style.INTERDICTED.color());
        graphics.setStroke(new BasicStroke(1.6f));
        graphics.draw(solid);
        graphics.setStroke(new BasicStroke(1));
        graphics.draw(rings);
        graphics.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {3, 3}, 0));
        graphics.draw(dashed);
    }

    /** Whether two neighbouring points are proved, and either are equal or have no stop of the slider between them. */
    boolean isKnownBetween(double from, double to) {
        Figures low = curve.floorEntry(from).getValue();
        Figures high = curve.floorEntry(to).getValue();
        return low.outcome == Outcome.OPTIMAL
                && high.outcome == Outcome.OPTIMAL
                && (low.value.words().equals(high.value.words())
                        || ticks.filter(stops -> !stops.hasStopBetween(from, to))
                                .isPresent());
    }

    private void paintCaption(Graphics2D graphics, ToDoubleFunction<Figures> up, boolean strands) {
        Figures first = curve.firstEntry().getValue();
        Figures last = curve.lastEntry().getValue();
        double reached = curve.keySet().stream()
                .filter(at -> words(curve.floorEntry(at).getValue(), strands).equals(words(last, strands)))
                .findFirst()
                .orElseThrow();
        // In the corner that the curve leaves empty.
        String words = Texts.get("panel.curve", words(first, strands), words(last, strands), Wording.number(reached));
        FontMetrics metrics = graphics.getFontMetrics();
        boolean rises = up.applyAsDouble(last) < up.applyAsDouble(first);
        graphics.drawString(
                words,
                getWidth() - EDGE - metrics.stringWidth(words),
                rises ? getHeight() - EDGE : EDGE + metrics.getAscent());
    }

    private static String words(Figures point, boolean strands) {
        return strands
                ? Texts.get("panel.stranded", Wording.number(Decimals.tidy(point.value.stranded, DIGITS)))
                : Double.isFinite(point.value.amount)
                        ? Wording.number(Decimals.tidy(point.value.amount, DIGITS))
                        : point.value.words();
    }
}
