package org.gephi.plugins.interdiction.plugin.dialog;

import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.plugin.common.Texts;

/** Other kinds of game, and what is there already. */
final class VariantsTab extends JPanel {
    private final Catalogue catalogue;
    private final JCheckBox onNodes = Widgets.checkBox("onNodes");
    private final JCheckBox probabilities = Widgets.checkBox("probabilities");
    private final JCheckBox essential = Widgets.checkBox("essential");
    private final JCheckBox bothWays = Widgets.checkBox("bothWays");
    private final JComboBox<String> noThrough = Widgets.textChoice();
    private final JComboBox<String> existing = Widgets.textChoice();
    private final JComboBox<String> forbidden = Widgets.textChoice();

    /** The costs on the first tab start afresh when the kind of game changes, since they then mean something else. */
    VariantsTab(Catalogue catalogue, QuestionTab question, boolean ranks) {
        super(Widgets.form());
        this.catalogue = catalogue;
        CostRows costs = question.costs();
        bothWays.setModel(question.bothWays());
        essential.setVisible(!ranks);
        add(onNodes, "span");
        add(probabilities, "span");
        add(Widgets.prose(Texts.get("variants.hint")), "span, growx, wmin 60, gapleft 22");
        add(bothWays, "span");
        add(essential, "span");
        if (!ranks) {
            Widgets.addRow(this, "protectionPrice", costs.protectionPrice());
        }
        add(Widgets.heading("already"), "span, gaptop 8");
        Widgets.addRow(this, "existing", existing);
        Widgets.addRow(this, "forbidden", forbidden);
        Widgets.addRow(this, "noThrough", noThrough);

        onNodes.addItemListener(event -> offerFlags("", ""));
        onNodes.addActionListener(event -> startAfresh(question, false));
        probabilities.addActionListener(event -> startAfresh(question, true));
        question.travellers().onFlowChange(() -> {
            probabilities.setEnabled(!question.travellers().isFlow());
            startAfresh(question, true);
        });
    }

    /** Each switch leaves either the prices their meaning, or the edges' own costs. */
    private void startAfresh(QuestionTab question, boolean keepsPrices) {
        Settings current = new Settings();
        question.costs().store(current);
        Settings fresh = new Settings();
        store(fresh);
        fresh.who = question.travellers().isFlow() ? Settings.Who.FLOW : fresh.who;
        fresh.plain = keepsPrices ? fresh.plain : current.plain;
        fresh.price = keepsPrices ? current.price : fresh.price;
        fresh.protectionPrice = keepsPrices ? current.protectionPrice : fresh.protectionPrice;
        question.costs().load(fresh);
    }

    private void offerFlags(String chosenExisting, String chosenForbidden) {
        Widgets.offer(existing, catalogue.flags(onNodes.isSelected()), chosenExisting);
        Widgets.offer(forbidden, catalogue.flags(onNodes.isSelected()), chosenForbidden);
    }

    void load(Settings settings) {
        onNodes.setSelected(settings.sensorsOnNodes);
        probabilities.setSelected(settings.probabilities);
        essential.setSelected(settings.essential);
        bothWays.setSelected(settings.bothWays);
        Widgets.offer(
                noThrough,
                catalogue.flags(true),
                settings.noThrough.isEmpty()
                        ? catalogue.conventional(true, Columns.NO_THROUGH).orElse("")
                        : settings.noThrough);
        offerFlags(settings.existing, settings.forbidden);
    }

    void store(Settings settings) {
        settings.sensorsOnNodes = onNodes.isSelected();
        settings.probabilities = probabilities.isSelected() && probabilities.isEnabled();
        settings.essential = essential.isSelected();
        settings.bothWays = bothWays.isSelected();
        settings.noThrough = Widgets.selected(noThrough);
        settings.existing = Widgets.selected(existing);
        settings.forbidden = Widgets.selected(forbidden);
    }
}
