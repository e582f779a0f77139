package org.gephi.plugins.interdiction.plugin;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.statistic.InterdictionStatistic;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.dialog.SettingsPanel;
import org.gephi.plugins.interdiction.plugin.dialog.Validation;
import org.gephi.plugins.interdiction.plugin.filter.ResultFilter;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.lookup.ServiceProvider;

/**
 * The row in the Statistics panel. Gephi calls getSettingsPanel, setup and (after OK) unsetup for the dialog, and then
 * setup and unsetup again around the run, the last of them on the worker's thread.
 */
@ServiceProvider(service = StatisticsUI.class)
public class InterdictionUI implements StatisticsUI {
    private volatile @Nullable SettingsPanel panel;
    private volatile @Nullable InterdictionStatistic statistic;

    @Override
    public JPanel getSettingsPanel() {
        Workspace workspace = Workspaces.current().orElseThrow();
        SettingsPanel created =
                new SettingsPanel(workspace, WorkspaceState.of(workspace).settings(family()));
        panel = created;
        return Validation.wrap(created);
    }

    Family family() {
        return Family.PLANS;
    }

    @Override
    public void setup(Statistics statistics) {
        InterdictionStatistic run = (InterdictionStatistic) statistics;
        run.setKeepAfterCancel(InterdictionUI::askToKeep);
        run.setAtEnd(InterdictionUI::finishIn);
        statistic = run;
    }

    @Override
    public void unsetup() {
        SettingsPanel confirmed = panel;
        InterdictionStatistic run = statistic;
        if (confirmed != null && run != null && SwingUtilities.isEventDispatchThread()) {
            Workspaces.current().map(Session::of).ifPresent(Session::supersede);
            run.setSettings(confirmed.remember());
            panel = null;
        }
    }

    /** Gephi files the end of a run under whichever workspace is current, so the run ends only when its own is. */
    private static void finishIn(Workspace workspace) {
        while (Workspaces.isOpen(workspace)
                && !Workspaces.isCurrent(workspace)
                && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
        }
        ResultFilter.refresh(workspace);
        Session.of(workspace).publish();
    }

    private static boolean askToKeep(String progress) {
        Object keep = Texts.get("cancel.keep");
        Object discard = Texts.get("cancel.discard");
        NotifyDescriptor question = new NotifyDescriptor(
                Texts.get("cancel.question", progress),
                Texts.get("name"),
                NotifyDescriptor.YES_NO_OPTION,
                NotifyDescriptor.QUESTION_MESSAGE,
                new Object[] {keep, discard},
                discard);
        return keep.equals(DialogDisplayer.getDefault().notify(question));
    }

    @Override
    public Class<? extends Statistics> getStatisticsClass() {
        return InterdictionStatistic.class;
    }

    @Override
    public String getValue() {
        InterdictionStatistic run = statistic;
        return run == null ? "" : run.value();
    }

    @Override
    public String getDisplayName() {
        return Texts.get("name");
    }

    @Override
    public String getShortDescription() {
        return Texts.get("description");
    }

    @Override
    public String getCategory() {
        return CATEGORY_EDGE_OVERVIEW;
    }

    @Override
    public int getPosition() {
        return 900;
    }
}
