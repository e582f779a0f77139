package org.gephi.plugins.interdiction.plugin.form;

import java.awt.Component;
import java.util.Arrays;
import java.util.List;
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
import org.gephi.plugins.interdiction.graph.analysis.scenario.ScenarioType;
import org.gephi.plugins.interdiction.graph.option.Option;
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

    /** A host's own part, which follows a section for as long as some condition holds. */
    public static final class Extra {
        private final Section section;
        private final Predicate<Settings> shown;
        private final JComponent part;
        private final boolean isWide;

        private Extra(Section section, Predicate<Settings> shown, JComponent part, boolean isWide) {
            this.section = section;
            this.shown = shown;
            this.part = part;
            this.isWide = isWide;
        }

        public static Extra belowEnds(JComponent part) {
            return new Extra(Section.WHO, applies(TerminalOptions.SOURCES.names), part, false);
        }

        public static Extra belowBudget(JComponent part) {
            return new Extra(Section.GOAL, QuestionForm::hasOneBudget, part, true);
        }

        public static Extra belowScenarios(JComponent part) {
            return new Extra(Section.SCENARIOS, applies(ScenarioType.SCENARIOS), part, true);
        }

        private static Predicate<Settings> applies(Option<?> option) {
            return settings -> Option.applying(Registry.ROOTS, settings).contains(option);
        }
    }

    /** A host may offer only some analyses. */
    public QuestionForm(
            Catalogue catalogue, Predicate<AnalysisType> offered, Consumer<Settings> onEdit, List<Extra> extras) {
        super(new MigLayout("insets 0, fillx, wrap 1, hidemode 3, gapy 4", "[grow, fill]"));
        this.catalogue = catalogue;
        rows = new FormRows(
                Registry.ROOTS,
                catalogue.outline,
                each -> !(each instanceof AnalysisType) || offered.test((AnalysisType) each),
                () -> onEdit.accept(settings()));
        JPanel main = rows.newPanel(
                Section::isMain,
                catalogue.index,
                (section, panel) -> extras.stream()
                        .filter(extra -> extra.section.equals(section))
                        .forEach(extra -> panel.add(
                                rows.when(() -> extra.shown.test(rows.draft()), extra.part),
                                extra.isWide ? "span, growx, w 40:80:" : "skip, growx, w 40:80:, wrap")));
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
