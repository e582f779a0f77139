package org.gephi.plugins.interdiction.graph.statistic;

import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.openide.util.lookup.ServiceProvider;

/** Registers the statistic with Gephi. */
@ServiceProvider(service = StatisticsBuilder.class)
public final class InterdictionBuilder implements StatisticsBuilder {
    @Override
    public String getName() {
        return Family.PLANS.title;
    }

    @Override
    public Statistics getStatistics() {
        return new InterdictionStatistic();
    }

    @Override
    public Class<? extends Statistics> getStatisticsClass() {
        return InterdictionStatistic.class;
    }
}
