package org.gephi.plugins.interdiction.plugin;

import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.analysis.ranking.RankingType;
import org.gephi.plugins.interdiction.graph.statistic.CriticalLinksStatistic;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.openide.util.lookup.ServiceProvider;

/** The row for the ranking in the Statistics panel. */
@ServiceProvider(service = StatisticsUI.class)
public final class CriticalLinksUI extends InterdictionUI {
    @Override
    Family family() {
        return RankingType.FAMILY;
    }

    @Override
    public Class<? extends Statistics> getStatisticsClass() {
        return CriticalLinksStatistic.class;
    }

    @Override
    public String getDisplayName() {
        return Texts.get("ranking");
    }

    @Override
    public String getShortDescription() {
        return Texts.get("ranking.description");
    }

    @Override
    public int getPosition() {
        return super.getPosition() + 10;
    }
}
