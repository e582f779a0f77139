package org.gephi.plugins.interdiction.plugin.panel;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.plugins.interdiction.plugin.live.Ticks;

/** A slider for the budget. It is in view once the prices are known. */
final class BudgetSlider extends JPanel {
    private final JSlider slider = Widgets.tipped(new JSlider(0, 1, 0), "panel.slider");
    private Optional<Ticks> ticks = Optional.empty();
    private double budget;
    private boolean setting;

    BudgetSlider(DoubleConsumer onDrag) {
        super(new BorderLayout());
        slider.getAccessibleContext().setAccessibleName(Texts.get("panel.slider"));
        slider.addChangeListener(event -> ticks.map(stops -> stops.budget(slider.getValue()))
                .filter(chosen -> !setting && chosen != budget)
                .ifPresent(onDrag::accept));
        add(slider);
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
    }

    void show(Optional<Ticks> latest) {
        // The scale must not change under the hand.
        if (!slider.getValueIsAdjusting()) {
            ticks = latest;
            setBudget(budget);
        }
        slider.setVisible(ticks.isPresent());
    }
}
