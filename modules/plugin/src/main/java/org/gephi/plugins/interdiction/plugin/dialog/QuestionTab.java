package org.gephi.plugins.interdiction.plugin.dialog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
            new Settings.Find[] {
                Settings.Find.BUDGET, Settings.Find.TARGET, Settings.Find.CURVE, Settings.Find.PROTECTION_CURVE
            },
            value -> Texts.get("question." + value));
    private final JTextField budget = new JTextField();
    private final JTextField target = new JTextField();
    private final RangeField budgets = new RangeField();
    private final RangeField protects = new RangeField();
    private final JTextField protect = Widgets.hinted(new JTextField(), "protect");
    private final Map<JComponent, Set<Settings.Find>> shownFor = new HashMap<>();
    private final CostRows costs;
    private final JCheckBox highlight;
    private final JCheckBox bothWays = Widgets.checkBox("bothWays.offer");

    QuestionTab(Catalogue catalogue, boolean ranks) {
        super(Widgets.form());
        this.ranks = ranks;
        travellers = new TravellerRows(catalogue, this);
        if (!ranks) {
            Widgets.addRow(this, "question", question);
            addAmount("budget", budget, Settings.Find.BUDGET, Settings.Find.PROTECTION_CURVE);
            addAmount("target", target, Settings.Find.TARGET);
            addAmount("budgets", budgets.panel, Settings.Find.CURVE);
            addAmount("protect", protect, Settings.Find.BUDGET, Settings.Find.CURVE);
            addAmount("protects", protects.panel, Settings.Find.PROTECTION_CURVE);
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

    private void addAmount(String key, JComponent field, Settings.Find... kinds) {
        List.of(Widgets.addRow(this, key, field), field).forEach(part -> shownFor.put(part, Set.of(kinds)));
    }

    private void showAmount() {
        shownFor.forEach((part, kinds) -> part.setVisible(kinds.contains(Widgets.selected(question))));
    }

    TravellerRows travellers() {
        return travellers;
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
        budgets.setText(settings.budgets, "1:10:1");
        protects.setText(settings.protects, "0:5:1");
        protect.setText(settings.protect);
        costs.load(settings);
        highlight.setSelected(settings.highlight);
        showAmount();
    }

    void store(Settings settings) {
        travellers.store(settings);
        settings.question = ranks ? Settings.Find.RANKING : Widgets.selected(question);
        settings.budget = budget.getText();
        settings.target = target.getText();
        settings.budgets = budgets.getText();
        settings.protects = protects.getText();
        settings.protect = ranks || settings.question == Settings.Find.TARGET ? "" : protect.getText();
        costs.store(settings);
        settings.highlight = highlight.isSelected();
    }
}
