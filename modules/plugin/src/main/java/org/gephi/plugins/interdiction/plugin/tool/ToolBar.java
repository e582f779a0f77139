package org.gephi.plugins.interdiction.plugin.tool;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.report.HtmlReport;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.statistic.InterdictionStatistic;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.workspace.WorkspaceWatcher;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.ui.components.SimpleHTMLReport;
import org.openide.util.Lookup;
import org.openide.windows.WindowManager;

/** The tool's bar above the graph: the budget, the report, and what to do next or what came out. */
final class ToolBar extends JPanel {
    private static final double FIRST_BUDGET = 3;

    private final SpinnerNumberModel budget =
            new SpinnerNumberModel(Double.valueOf(FIRST_BUDGET), Double.valueOf(0), null, Double.valueOf(1));
    private final JLabel status = new JLabel(Texts.get("tool.clickSource"));

    private final Runnable follower = this::follow;
    private final ClickSession session;
    private boolean following;

    ToolBar(ClickSession session) {
        super(new BorderLayout(8, 0));
        this.session = session;
        follow();
        budget.addChangeListener(event -> Workspaces.current()
                .filter(workspace -> !following)
                .ifPresent(workspace -> session.changeBudget(workspace, budget())));
        JSpinner spinner = new JSpinner(budget);
        JSpinner.NumberEditor editor = new JSpinner.NumberEditor(spinner, "0.#########");
        editor.getTextField().setColumns(4);
        spinner.setEditor(editor);
        JButton report = new JButton(Texts.get("tool.report"));
        report.addActionListener(event -> showReport());
        JPanel controls = new JPanel(new FlowLayout(FlowLayout.LEADING, 4, 0));
        controls.setOpaque(false);
        List.of(new JLabel(Texts.get("budget")), spinner, report).forEach(controls::add);
        status.putClientProperty("html.disable", true);
        // Gephi gives the bar the width that it asks for, even if the window is narrower.
        status.setPreferredSize(new Dimension(400, status.getPreferredSize().height));
        setOpaque(false);
        add(controls, BorderLayout.WEST);
        add(status, BorderLayout.CENTER);
    }

    @Override
    public void addNotify() {
        super.addNotify();
        WorkspaceWatcher.addListener(follower);
    }

    @Override
    public void removeNotify() {
        WorkspaceWatcher.removeListener(follower);
        super.removeNotify();
    }

    /** Shows the current question's budget without solving for it, and drops what was said of the last one. */
    void follow() {
        Workspace workspace = Workspaces.current().orElse(null);
        double saved = workspace == null
                ? Double.NaN
                : NumberStyle.parseAlone(WorkspaceState.of(workspace).settings().budget);
        following = true;
        budget.setValue(saved >= 0 && Double.isFinite(saved) ? saved : FIRST_BUDGET);
        following = false;
        session.forgetSource();
        showStatus(Texts.get("tool.clickSource"));
    }

    String budget() {
        return Decimals.format(budget.getNumber().doubleValue());
    }

    void showStatus(String text) {
        status.setText(text);
        status.setToolTipText("<html><p width=\"400\">" + HtmlReport.escape(text));
    }

    private static void showReport() {
        Workspaces.current()
                .map(workspace -> Lookup.getDefault()
                        .lookup(StatisticsController.class)
                        .getModel(workspace)
                        .getReport(InterdictionStatistic.class))
                .ifPresent(report ->
                        new SimpleHTMLReport(WindowManager.getDefault().getMainWindow(), report));
    }
}
