package org.gephi.plugins.interdiction.graph.statistic;

import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.analysis.robustness.RobustnessType;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.openide.util.lookup.ServiceProvider;

/**
 * A run for the robustness curve. Gephi keeps one row and one report for each class, and saved projects name this one.
 */
public final class RobustnessStatistic extends InterdictionStatistic {
    @Override
    Family family() {
        return RobustnessType.FAMILY;
    }

    /** Registers the statistic with Gephi. */
    @ServiceProvider(service = StatisticsBuilder.class)
    public static final class Builder implements StatisticsBuilder {
        @Override
        public String getName() {
            return RobustnessType.FAMILY.title;
        }

        @Override
        public Statistics getStatistics() {
            return new RobustnessStatistic();
        }

        @Override
        public Class<? extends Statistics> getStatisticsClass() {
            return RobustnessStatistic.class;
        }
    }
}
