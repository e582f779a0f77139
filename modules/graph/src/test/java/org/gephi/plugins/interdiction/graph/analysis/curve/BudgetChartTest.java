package org.gephi.plugins.interdiction.graph.analysis.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.answer.Chart;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.junit.jupiter.api.Test;

class BudgetChartTest {
    @Test
    void stepsJoinOnlyWhatIsKnown() {
        TestGraph test = TestGraph.diamond();
        NavigableMap<Double, Figures> points = new TreeMap<>();
        DoubleStream.of(0, 1, 4, 10)
                .forEach(budget -> points.put(
                        budget,
                        test.solve(TestGraph.settings(budget))
                                .part(Figures.class)
                                .orElseThrow()));
        Chart chart = new BudgetChart(test.study.adapter, points).partial((from, to) -> to - from > 1);
        assertThat(chart.series)
                .extracting(series -> series.kind)
                .containsExactly(Chart.Kind.STEPS, Chart.Kind.DASHED_LINE);
        assertThat(chart.series.get(1).x).containsExactly(1, 4, 4);
    }
}
