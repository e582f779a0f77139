package org.gephi.plugins.interdiction.plugin.dialog;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.plugin.common.Texts;

/** All that the simple case needs. */
final class QuestionTab extends JPanel {
    private static final String FIRST_BUDGET = "3";

    private final Catalogue catalogue;
    private final NodePicker source;
    private final NodePicker sink;
    private final JComboBox<Settings.Find> question =
            Widgets.choice(Settings.Find.values(), value -> Texts.get("question." + value));
    private final JTextField budget = new JTextField();
    private final JTextField target = new JTextField();
    private final List<JTextField> range = List.of(new JTextField(), new JTextField(), new JTextField());
    private final Map<Settings.Find, List<JComponent>> rows = new EnumMap<>(Settings.Find.class);
    private final CostRows costs;
    private final JCheckBox highlight = Widgets.checkBox("highlight");

    QuestionTab(Catalogue catalogue) {
        super(Widgets.form());
        this.catalogue = catalogue;
        source = new NodePicker(catalogue.index);
        sink = new NodePicker(catalogue.index);
        Widgets.addRow(this, "source", source);
        Widgets.addRow(this, "sink", sink);
        Widgets.addRow(this, "question", question);
        addAmount(Settings.Find.BUDGET, "budget", budget);
        addAmount(Settings.Find.TARGET, "target", target);
        addAmount(Settings.Find.CURVE, "budgets", rangePanel());
        costs = new CostRows(catalogue, this);
        add(highlight, "span, gaptop 8");
        question.addItemListener(event -> showAmount());
    }

    /** Typing can begin at once. */
    @Override
    public void addNotify() {
        super.addNotify();
        SwingUtilities.invokeLater(source::requestFocusInWindow);
    }

    private JPanel rangePanel() {
        JPanel panel = new JPanel(new MigLayout("insets 0, fillx", "[grow, fill][][grow, fill][][grow, fill]"));
        panel.add(range.get(0), "w 50");
        panel.add(Widgets.label("budgets.to", range.get(1)));
        panel.add(range.get(1), "w 50");
        panel.add(Widgets.label("budgets.step", range.get(2)));
        panel.add(range.get(2), "w 50");
        return panel;
    }

    private void addAmount(Settings.Find kind, String key, JComponent field) {
        JLabel label = Widgets.label(key, field);
        add(label);
        add(field, "wrap");
        rows.put(kind, List.of(label, field));
    }

    private void showAmount() {
        rows.forEach((kind, row) -> row.forEach(part -> part.setVisible(kind == Widgets.selected(question))));
    }

    CostRows costs() {
        return costs;
    }

    /** Takes the first source and the first sink. */
    void load(Settings settings) {
        settings.sources.stream().limit(1).forEach(id -> source.show(catalogue.node(id), id));
        settings.sinks.stream().limit(1).forEach(id -> sink.show(catalogue.node(id), id));
        question.setSelectedItem(settings.question);
        budget.setText(settings.budget.isEmpty() ? FIRST_BUDGET : settings.budget);
        target.setText(settings.target);
        String[] parts = (settings.budgets.isEmpty() ? "1:10:1" : settings.budgets).split(":", -1);
        for (int i = 0; i < Math.min(parts.length, range.size()); i++) {
            range.get(i).setText(parts[i]);
        }
        costs.load(settings);
        highlight.setSelected(settings.highlight);
        showAmount();
    }

    void store(Settings settings) {
        Stream.of(source.value()).filter(name -> !name.isEmpty()).forEach(settings.sources::add);
        Stream.of(sink.value()).filter(name -> !name.isEmpty()).forEach(settings.sinks::add);
        settings.question = Widgets.selected(question);
        settings.budget = budget.getText();
        settings.target = target.getText();
        settings.budgets = range.stream().map(JTextField::getText).collect(Collectors.joining(":"));
        costs.store(settings);
        settings.highlight = highlight.isSelected();
    }
}
