package org.gephi.plugins.interdiction.plugin.form;

import java.awt.Component;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.graph.analysis.AnalysisType;
import org.gephi.plugins.interdiction.graph.analysis.plan.BudgetType;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.terminals.TerminalOptions;
import org.gephi.plugins.interdiction.plugin.common.Widgets;

/** The form for a question, made from the declared options. */
public final class QuestionForm extends JPanel {
    private final Catalogue catalogue;
    private final FormRows rows;

    /** A host may offer only some analyses, and may add a way to pick the ends and a way to set the budget. */
    public QuestionForm(
            Catalogue catalogue,
            Predicate<AnalysisType> offered,
            Consumer<Settings> onEdit,
            Optional<JComponent> belowEnds,
            Optional<JComponent> belowBudget) {
        super(new MigLayout("insets 0, fillx, wrap 1, hidemode 3, gapy 4", "[grow, fill]"));
        this.catalogue = catalogue;
        rows = new FormRows(
                Registry.ROOTS,
                catalogue.outline,
                each -> !(each instanceof AnalysisType) || offered.test((AnalysisType) each),
                () -> onEdit.accept(settings()));
        JPanel main = rows.newPanel(Section::isMain, catalogue.index, (section, panel) -> {
            belowEnds
                    .filter(any -> section.equals(Section.WHO))
                    .ifPresent(part -> panel.add(
                            rows.when(() -> rows.applies(TerminalOptions.SOURCES.names), part),
                            "skip, growx, w 40:80:, wrap"));
            belowBudget
                    .filter(any -> section.equals(Section.GOAL))
                    .ifPresent(part ->
                            panel.add(rows.when(() -> hasOneBudget(rows.draft()), part), "span, growx, w 40:80:"));
        });
        JPanel more = rows.newPanel(Section::isFolded, catalogue.index, (section, panel) -> {});

        JCheckBox unfold = Widgets.checkBox("more");
        unfold.setIcon(UIManager.getIcon("Tree.collapsedIcon"));
        unfold.setSelectedIcon(UIManager.getIcon("Tree.expandedIcon"));
        unfold.addItemListener(event -> more.setVisible(unfold.isSelected()));
        more.setVisible(false);
        add(main, "wmin 60");

        add(unfold, "wmin 60");
        add(more, "wmin 60");
    }

    /** Whether a slider can stand for what is asked. */
    public static boolean hasOneBudget(Settings settings) {
        return Registry.ANALYSIS
                .chosenIn(settings)
                .filter(BudgetType.class::isInstance)
                .isPresent();
    }

    public void load(Settings settings) {
        rows.load(catalogue.complete(settings));
    }

    /** As if the user had typed it. */
    public void setBudget(String budget) {
        rows.edit(settings -> settings.set(PlanOptions.BUDGET, budget));
    }

    /** For rows that depend on the workspace. */
    public void refresh() {
        rows.refresh();
    }

    public void focusFirstNode() {
        Arrays.stream(((JPanel) getComponent(0)).getComponents())
                .filter(NodePicker.class::isInstance)
                .findFirst()
                .ifPresent(Component::requestFocusInWindow);
    }

    public Settings settings() {
        Settings settings = rows.draft().copy();
        return catalogue.outline.isFiltered() ? settings : settings.clear(NetworkOptions.WHOLE_GRAPH);
    }
}
