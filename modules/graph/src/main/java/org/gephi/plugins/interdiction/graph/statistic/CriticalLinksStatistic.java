package org.gephi.plugins.interdiction.graph.statistic;

import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.openide.util.lookup.ServiceProvider;

/** A run that ranks. Gephi keeps one row and one report for each class, and saved projects name this one. */
public final class CriticalLinksStatistic extends InterdictionStatistic {
    private static final String TITLE = "Critical Links";

    @Override
    String title() {
        return TITLE;
    }

    @Override
    Settings settingsIn(WorkspaceState state) {
        return state.rankingSettings();
    }

    /** Registers the statistic with Gephi. */
    @ServiceProvider(service = StatisticsBuilder.class)
    public static final class Builder implements StatisticsBuilder {
        @Override
        public String getName() {
            return TITLE;
        }

        @Override
        public Statistics getStatistics() {
            return new CriticalLinksStatistic();
        }

        @Override
        public Class<? extends Statistics> getStatisticsClass() {
            return CriticalLinksStatistic.class;
        }
    }
}
