package org.gephi.plugins.interdiction.plugin.tool;

import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.graph.api.GraphController;

import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.statistic.InterdictionStatistic;
import org.gephi.plugins.interdiction.host.GephiVersion;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.plugins.interdiction.plugin.filter.ResultFilter;
import org.gephi.plugins.interdiction.plugin.workspace.WorkspaceWatcher;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.spi.Statistics;
import org.gephi.utils.progress.ProgressTicketProvider;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;

/** What the tool does with clicks and budgets. It reads and writes the workspace's settings, as the dialog does. */
final class ClickSession {
    private final Consumer<String> status;
    private final RequestProcessor runs = new RequestProcessor(ClickSession.class.getName());
    private @Nullable Node source;
    private @Nullable InterdictionStatistic running;

    /** The status comes from any thread. */
    ClickSession(Consumer<String> status) {
        this.status = status;
    }

    /** The first click is the source, the second the sink, and a third starts again. */
    synchronized void click(Workspace workspace, Node node, String budget) {
        Node first = source;
        if (first == null
                || first.equals(node)
                || !first.equals(new Results(workspace).model().getGraph().getNode(first.getId()))) {
            stop();
            source = node;
            status.accept(Texts.get("tool.clickSink", Labels.usual(Lookup.getDefault().lookup(GraphController.class).getGraphModel()).of(node)));
            return;
        }
        source = null;
        Settings settings = WorkspaceState.of(workspace).settings();
        settings.sources = List.of(String.valueOf(first.getId()));
        settings.sinks = List.of(String.valueOf(node.getId()));
        settings.who = settings.who.hasEnds() ? settings.who : Settings.Who.INVADER;
        settings.strandedCost = "";
        settings.sample = "";
        settings.sourcesWhere = "";
        settings.sinksWhere = "";
        solve(workspace, settings, budget);
    }

    synchronized void changeBudget(Workspace workspace, String budget) {
        Settings settings = WorkspaceState.of(workspace).settings();
        if (source == null && !(settings.sources.isEmpty() && settings.sourcesWhere.isEmpty())) {
            solve(workspace, settings, budget);
        }
    }

    synchronized void forgetSource() {
        source = null;
    }

    synchronized void stop() {
        forgetSource();
        if (running != null) {
            running.cancel();
            running = null;
        }
    }

    private void solve(Workspace workspace, Settings settings, String budget) {
        stop();
        settings.question = Settings.Find.BUDGET;
        settings.budget = budget;
        WorkspaceWatcher.store(workspace, settings);
        // There is no room here to ask, and what the last result's filter leaves is never what is meant.
        settings.wholeGraph = ResultFilter.isActive(workspace);
        settings.highlight = true;
        InterdictionStatistic statistic = new InterdictionStatistic();
        statistic.setSettings(settings);
        statistic.setAtEnd(ResultFilter::refresh);
        running = statistic;
        status.accept(Texts.get("tool.solving"));
        runs.execute(() -> run(workspace, statistic));
    }

    private void run(Workspace workspace, InterdictionStatistic statistic) {
        if (!isLatest(statistic) || !Workspaces.isCurrent(workspace)) {
            return;
        }
        ProgressTicketProvider tickets = Lookup.getDefault().lookup(ProgressTicketProvider.class);
        if (tickets != null) {
            statistic.setProgressTicket(tickets.createTicket(Texts.get("name"), statistic::cancel));
        }
        Lookup.getDefault().lookup(StatisticsController.class).execute(statistic);
        if (isLatest(statistic)) {
            status.accept(statistic.sentence());
            showInStatistics(workspace, statistic);
        }
    }

    /**
     * Only a run that goes through Gephi's Statistics panel renews its row, and that module cannot be built against.
     */
    private static void showInStatistics(Workspace workspace, InterdictionStatistic finished) {
        SwingUtilities.invokeLater(() -> GephiVersion.find("org.gephi.desktop.statistics.api.StatisticsControllerUI")
                .filter(type -> Workspaces.isCurrent(workspace))
                .ifPresent(type -> {
                    try {
                        type.getMethod("execute", Statistics.class)
                                .invoke(Lookup.getDefault().lookup(type), finished);
                    } catch (ReflectiveOperationException e) {
                        Logger.getLogger(ClickSession.class.getName())
                                .log(Level.FINE, "The Statistics panel is not open", e);
                    }
                }));
    }

    private synchronized boolean isLatest(InterdictionStatistic statistic) {
        return statistic.equals(running);
    }
}
