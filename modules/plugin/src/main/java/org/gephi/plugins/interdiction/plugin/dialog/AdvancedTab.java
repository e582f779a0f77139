package org.gephi.plugins.interdiction.plugin.dialog;

import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.plugin.common.Texts;

/** What few users need to touch. */
final class AdvancedTab extends JPanel {
    private final JComboBox<Method> method = Widgets.choice(Method.values(), value -> Texts.get("method." + value));
    private final JTextField timeLimit = new JTextField();
    private final JTextField threads = Widgets.hinted(new JTextField(), "threads");
    private final JTextField seed = Widgets.hinted(new JTextField(), "seed");
    private final JTextField emptyPrice = new JTextField();
    private final JTextField emptyProtection = new JTextField();
    private final JTextField emptyPlain = new JTextField();
    private final JTextField emptyGuarded = new JTextField();
    private final JCheckBox pullTogether = Widgets.checkBox("pullTogether");

    AdvancedTab(Exports exports, boolean ranks) {
        super(Widgets.form());
        if (!ranks) {
            Widgets.addRow(this, "method", method);
        }
        add(Widgets.label("timeLimit", timeLimit));
        add(timeLimit, "split 3, w 60");
        add(Widgets.label("threads", threads), "growx 0, gapleft 12");
        add(threads, "w 60, wrap");
        Widgets.addRow(this, "seed", seed);
        add(Widgets.heading("empty"), "span, gaptop 8");
        if (!ranks) {
            Widgets.addRow(this, "empty.price", emptyPrice);
            Widgets.addRow(this, "empty.protection", emptyProtection);
        }
        Widgets.addRow(this, "empty.plain", emptyPlain);
        Widgets.addRow(this, "empty.guarded", emptyGuarded);
        if (ranks) {
            return;
        }
        add(pullTogether, "span, gaptop 8");
        add(Widgets.button("export.model", event -> exports.saveModel(this)), "span, split 3");
        JButton curve = Widgets.button("export.curve", event -> exports.saveCurve(this));
        curve.setEnabled(exports.hasCurve());
        add(curve);
        JButton trips = Widgets.button("export.trips", event -> exports.saveTrips(this));
        trips.setEnabled(exports.hasTrips());
        add(trips);
    }

    void load(Settings settings) {
        method.setSelectedItem(settings.method);
        timeLimit.setText(settings.timeLimit);
        threads.setText(settings.threads);
        seed.setText(settings.seed);
        emptyPrice.setText(settings.price.fallback);
        emptyProtection.setText(settings.protectionPrice.fallback);
        emptyPlain.setText(settings.plain.fallback);
        emptyGuarded.setText(settings.guarded.fallback);
        pullTogether.setSelected(settings.pullTogether);
    }

    void store(Settings settings) {
        settings.method = Widgets.selected(method);
        settings.timeLimit = timeLimit.getText();
        settings.threads = threads.getText();
        settings.seed = seed.getText();
        settings.price.fallback = emptyPrice.getText();
        settings.protectionPrice.fallback = emptyProtection.getText();
        settings.plain.fallback = emptyPlain.getText();
        settings.guarded.fallback = emptyGuarded.getText();
        settings.pullTogether = pullTogether.isSelected();
    }
}
