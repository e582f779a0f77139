package org.gephi.plugins.interdiction.plugin.form;

import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.plugin.common.Widgets;
import org.gephi.project.api.Workspace;

/** The form, for a plan or for a ranking. */
public final class QuestionForm extends JPanel {
    private final Rows rows;
    private final MainRows main;

    /** A host may add a way to pick the ends, and a way to set the budget. */
    public QuestionForm(
            Workspace workspace,
            Catalogue catalogue,
            Consumer<Settings> onEdit,
            Optional<JComponent> belowEnds,
            Optional<JComponent> belowBudget) {
        super(new MigLayout("insets 0, fillx, wrap 1, hidemode 3, gapy 4", "[grow, fill]"));
        rows = new Rows(catalogue, () -> onEdit.accept(settings()));
        main = new MainRows(rows, belowEnds);
        JPanel more = new MoreRows(rows, main, new Exports(workspace, this::settings)).panel;
        JCheckBox unfold = Widgets.checkBox("more");
        unfold.setIcon(UIManager.getIcon("Tree.collapsedIcon"));
        unfold.setSelectedIcon(UIManager.getIcon("Tree.expandedIcon"));
        unfold.addItemListener(event -> more.setVisible(unfold.isSelected()));
        more.setVisible(false);
        add(main.panel, "wmin 60");
        belowBudget.ifPresent(part -> add(rows.when(form -> form.question == Settings.Find.BUDGET, part), "wmin 60"));
        add(unfold, "wmin 60");
        add(more, "wmin 60");
    }

    public void load(Settings settings) {
        rows.load(rows.catalogue.complete(settings));
    }

    /** As if the user had typed it. */
    public void setBudget(String budget) {
        rows.rework(form -> form.budget = budget);
    }

    /** For rows that depend on the workspace. */
    public void refresh() {
        rows.refresh();
    }

    public void focusSource() {
        main.source.requestFocusInWindow();
    }

    /** What the rows in view say. */
    public Settings settings() {
        Settings form = rows.draft().copy();
        boolean ends = form.who.hasEnds();
        form.sources.removeIf(name -> !ends || name.isEmpty());
        form.sinks.removeIf(name -> !ends || name.isEmpty());
        form.sourcesWhere = ends && !form.sourcesWhere.startsWith("=") ? form.sourcesWhere : "";
        form.sinksWhere = ends && !form.sinksWhere.startsWith("=") ? form.sinksWhere : "";
        form.strandedCost = ends ? "" : form.strandedCost;
        form.sample = ends ? "" : form.sample;
        form.protect =
                form.question == Settings.Find.BUDGET || form.question == Settings.Find.CURVE ? form.protect : "";
        form.wholeGraph &= rows.catalogue.isFiltered();
        return form;
    }
}
