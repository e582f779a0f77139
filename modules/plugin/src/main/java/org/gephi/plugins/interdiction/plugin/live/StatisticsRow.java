package org.gephi.plugins.interdiction.plugin.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.SwingUtilities;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.statistic.InterdictionStatistic;
import org.gephi.plugins.interdiction.host.GephiVersion;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.spi.Statistics;
import org.openide.util.Lookup;

/**
 * Puts an answer's report where a run from the Statistics panel leaves its own, so that it is saved with the project.
 */
final class StatisticsRow {
    private StatisticsRow() {}

    static void show(Workspace workspace, Answer answer, boolean highlighted) {
        try {
            InterdictionStatistic finished = InterdictionStatistic.finished(answer, workspace, highlighted);
            // Gephi files a report under whichever workspace is current.
            if (Workspaces.isCurrent(workspace)) {
                Lookup.getDefault().lookup(StatisticsController.class).execute(finished);
                SwingUtilities.invokeLater(() -> renew(workspace, finished));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Only a run that goes through Gephi's Statistics panel renews its row, and that module cannot be built against.
     */
    private static void renew(Workspace workspace, InterdictionStatistic finished) {
        GephiVersion.find("org.gephi.desktop.statistics.api.StatisticsControllerUI")
                .filter(type -> Workspaces.isCurrent(workspace))
                .ifPresent(type -> {
                    try {
                        type.getMethod("execute", Statistics.class)
                                .invoke(Lookup.getDefault().lookup(type), finished);
                    } catch (ReflectiveOperationException e) {
                        Logger.getLogger(StatisticsRow.class.getName())
                                .log(Level.FINE, "The Statistics panel is not open", e);
                    }
                });
    }
}
