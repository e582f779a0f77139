package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import javax.swing.JPanel;
import javax.swing.JSlider;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.live.Status;
import org.gephi.plugins.interdiction.plugin.live.Ticks;

/** A slider for the budget, over the curve of what each budget buys. */
final class BudgetSlider extends JPanel {
    private final JSlider slider = Widgets.tipped(new JSlider(0, 1, 0), "panel.slider");
    private final CurvePlot plot = new CurvePlot();
    private Optional<Ticks> ticks = Optional.empty();
    private double budget;
    private boolean setting;

    BudgetSlider(DoubleConsumer onDrag) {
        super(new MigLayout("insets 0, fillx, wrap 1, gap 0, hidemode 3", "[grow, fill]"));
        slider.getAccessibleContext().setAccessibleName(Texts.get("panel.slider"));
        slider.addChangeListener(event -> ticks.map(stops -> stops.budget(slider.getValue()))
                .filter(chosen -> !setting && chosen != budget)
                .ifPresent(onDrag::accept));
        MouseAdapter onCurve = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                slider.requestFocusInWindow();
                slider.setValueIsAdjusting(true);
                mouseDragged(event);
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                slider.setValue((int) Math.rint(plot.shareAt(event.getX()) * slider.getMaximum()));
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                slider.setValueIsAdjusting(false);
            }
        };
        plot.setToolTipText(Texts.get("panel.curve.tip"));
        plot.addMouseListener(onCurve);
        plot.addMouseMotionListener(onCurve);
        add(plot, "h 56!, wmin 60");
        add(slider, "wmin 60");
        plot.setVisible(false);
        slider.setVisible(false);
    }

    void setBudget(double typed) {
        budget = typed;
        setting = true;
        ticks.filter(stops -> typed >= 0).ifPresent(stops -> {
            slider.setMaximum(stops.last);
            slider.setValue(stops.nearest(typed));
        });
        setting = false;
        plot.setBudget(typed);
    }

    void show(Status status) {
        // The scale must not change under the hand.
        if (!slider.getValueIsAdjusting()) {
            ticks = status.ticks;
            setBudget(budget);
        }
        plot.setVisible(ticks.isPresent());
        slider.setVisible(ticks.isPresent());
        ticks.ifPresent(stops -> plot.setCurve(status.curve, stops));
    }
}
