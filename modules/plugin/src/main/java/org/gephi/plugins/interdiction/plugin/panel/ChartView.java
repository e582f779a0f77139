package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javax.swing.JComponent;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.drawing.Canvas;
import org.gephi.plugins.interdiction.files.drawing.Png;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.figure.ChartPanel;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.gephi.plugins.interdiction.plugin.live.Ticks;

/**
 * A chart in the theme's colours. One of the slider's budgets has a dot at the chosen one, and a click chooses another.
 */
final class ChartView extends JComponent {
    private static final double TEXT = 10.5;

    private Optional<Chart> chart = Optional.empty();
    private Optional<Ticks> ticks = Optional.empty();
    private double budget;

    ChartView(Session session) {
        setName("panel.chart");
        setVisible(false);
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                ticks.flatMap(stops ->
                                panel().map(own -> stops.budget(stops.nearest(Math.max(0, own.xAt(event.getX()))))))
                        .ifPresent(chosen ->
                                session.change(form -> form.set(PlanOptions.BUDGET, Decimals.format(chosen))));
            }
        });
    }

    void show(Optional<Chart> latest, Optional<Ticks> stops, double chosen) {
        chart = latest;
        ticks = stops;
        budget = chosen;
        setToolTipText(stops.isPresent() ? Texts.get("panel.curve.tip") : null);
        setVisible(chart.isPresent());
        repaint();
    }

    private Optional<ChartPanel> panel() {
        return chart.map(own -> new ChartPanel(
                own, new Rectangle2D.Double(0, 0, getWidth(), getHeight()), TEXT, Widgets.textColor(false)));
    }

    @Override
    protected void paintComponent(Graphics plain) {
        Graphics2D graphics = (Graphics2D) plain.create();
        Canvas canvas = new Png(graphics);
        panel().ifPresent(own -> {
            own.paint(canvas);
            ticks.ifPresent(any -> own.markPoint(canvas, budget));
        });
        graphics.dispose();
    }
}
