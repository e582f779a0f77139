package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.BasicStroke;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.DoubleSummaryStatistics;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.Role;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.plugin.common.Texts;

/** The budget curve as steps, as far as it is known, with a dot at the chosen budget. */
final class CurvePlot extends JComponent {
    /** About half a slider's thumb, so that the two line up. */
    private static final int SIDE = 8;

    private static final int EDGE = 4;
    private static final int DIGITS = 7;

    private NavigableMap<Double, Figures> curve = new TreeMap<>();
    private double largest = 1;
    private double budget;

    void setCurve(NavigableMap<Double, Figures> points, double upTo) {
        curve = points.headMap(upTo, true);
        largest = upTo;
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
        Path2D steps = new Path2D.Double();
        steps.moveTo(
                across(curve.firstKey()), up.applyAsDouble(curve.firstEntry().getValue()));
        curve.forEach((at, point) -> {
            steps.lineTo(across(at), steps.getCurrentPoint().getY());
            steps.lineTo(across(at), up.applyAsDouble(point));
        });
        graphics.setColor(Role.INTERDICTED.color());
        graphics.setStroke(new BasicStroke(1.6f));
        graphics.draw(steps);
        graphics.setColor(UIManager.getColor("Label.foreground"));
        Optional.ofNullable(curve.get(budget))
                .ifPresent(point ->
                        graphics.fill(new Ellipse2D.Double(across(budget) - 3, up.applyAsDouble(point) - 3, 6, 6)));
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
