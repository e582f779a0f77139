package org.gephi.plugins.interdiction.plugin;

import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.analysis.robustness.RobustnessType;
import org.gephi.plugins.interdiction.graph.statistic.RobustnessStatistic;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.openide.util.lookup.ServiceProvider;

/** The row for the robustness curve in the Statistics panel. */
@ServiceProvider(service = StatisticsUI.class)
public final class RobustnessUI extends InterdictionUI {
    @Override
    Family family() {
        return RobustnessType.FAMILY;
    }

    @Override
    public Class<? extends Statistics> getStatisticsClass() {
        return RobustnessStatistic.class;
    }

    @Override
    public String getDisplayName() {
        return Texts.get("robustness");
    }

    @Override
    public String getShortDescription() {
        return Texts.get("robustness.description");
    }

    @Override
    public int getPosition() {
        return super.getPosition() + 20;
    }
}
