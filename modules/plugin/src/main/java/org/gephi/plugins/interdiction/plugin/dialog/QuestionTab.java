package org.gephi.plugins.interdiction.plugin.dialog;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.ButtonModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.plugin.common.Texts;

/** All that the simple case needs. */
final class QuestionTab extends JPanel {
    private static final String FIRST_BUDGET = "3";

    private final TravellerRows travellers;
    private final boolean ranks;
    private final JComboBox<Settings.Find> question = Widgets.choice(
            new Settings.Find[] {Settings.Find.BUDGET, Settings.Find.TARGET, Settings.Find.CURVE},
            value -> Texts.get("question." + value));
    private final JTextField budget = new JTextField();
    private final JTextField target = new JTextField();
    private final List<JTextField> range = List.of(new JTextField(), new JTextField(), new JTextField());
    private final Map<Settings.Find, List<JComponent>> rows = new EnumMap<>(Settings.Find.class);
    private final CostRows costs;
    private final JCheckBox highlight;
    private final JCheckBox bothWays = Widgets.checkBox("bothWays.offer");

    QuestionTab(Catalogue catalogue, boolean ranks) {
        super(Widgets.form());
        this.ranks = ranks;
        travellers = new TravellerRows(catalogue, this);
        if (!ranks) {
            Widgets.addRow(this, "question", question);
            addAmount(Settings.Find.BUDGET, "budget", budget);
            addAmount(Settings.Find.TARGET, "target", target);
            addAmount(
                    Settings.Find.CURVE,
                    "budgets",
                    Widgets.line(
                            range.get(0),
                            Widgets.label("budgets.to", range.get(1)),
                            range.get(1),
                            Widgets.label("budgets.step", range.get(2)),
                            range.get(2)));
        }
        costs = new CostRows(catalogue, this, ranks);
        bothWays.setVisible(catalogue.isMostlyTwoWay());
        add(bothWays, "span, gaptop 8");
        highlight = Widgets.checkBox(ranks ? "highlight.ranking" : "highlight");
        add(highlight, "span, gaptop 8");
        question.addItemListener(event -> showAmount());
    }

    /** Typing can begin at once. */
    @Override
    public void addNotify() {
        super.addNotify();
        SwingUtilities.invokeLater(travellers.source::requestFocusInWindow);
    }

    private void addAmount(Settings.Find kind, String key, JComponent field) {
        rows.put(kind, List.of(Widgets.addRow(this, key, field), field));
    }

    private void showAmount() {
        rows.forEach((kind, row) -> row.forEach(part -> part.setVisible(kind == Widgets.selected(question))));
    }

    CostRows costs() {
        return costs;
    }

    /** The box here is only an offer, and is the same as the one among the variants. */
    ButtonModel bothWays() {
        return bothWays.getModel();
    }

    void load(Settings settings) {
        travellers.load(settings);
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
        travellers.store(settings);
        settings.question = ranks ? Settings.Find.RANKING : Widgets.selected(question);
        settings.budget = budget.getText();
        settings.target = target.getText();
        settings.budgets = range.stream().map(JTextField::getText).collect(Collectors.joining(":"));
        costs.store(settings);
        settings.highlight = highlight.isSelected();
    }
}
