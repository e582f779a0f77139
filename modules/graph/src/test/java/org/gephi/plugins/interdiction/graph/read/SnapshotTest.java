package org.gephi.plugins.interdiction.graph.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.types.IntervalDoubleMap;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.terminals.TerminalOptions;
import org.gephi.plugins.interdiction.graph.weighted.ChanceMeasure;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.gephi.plugins.interdiction.graph.weighted.WeightedOptions;
import org.junit.jupiter.api.Test;

class SnapshotTest {
    private final TestGraph test = TestGraph.diamond();
    private final Settings settings = TestGraph.settings(1);

    private void assertRefused(String... words) {
        assertThatThrownBy(() -> test.solve(settings))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }

    private void fill(String column, Object... cells) {
        Edge[] edges = test.graph.getEdges().toArray();
        IntStream.range(0, cells.length).forEach(i -> test.set(edges[i], column, cells[i]));
        settings.set(CostMeasure.COST, column);
        settings.set(CostMeasure.INSTANCE.effect, "closes");
    }

    @Test
    void aCostBelowThePlainOneAsksAboutTheDelay() {
        test.set(test.graph.getEdge("sb"), "invader_cost_interdicted", 0.5);
        assertRefused("s → b (id sb)", "extra delay");
    }

    @Test
    void badCellsAreCountedAndNamed() {
        fill("minutes", "1", "-2", "closed", "?", "x");
        assertRefused("\"minutes\"", "4 edges", "a → t (id at) has \"-2\"", "and more");
    }

    @Test
    void emptyCellsNeedAFallback() {
        fill("minutes", 1.0, 1.0, 7.0);
        assertRefused("\"minutes\" is empty on 2 edges", "b → t");
        settings.set(CostMeasure.COST.fallback.orElseThrow(), "3");
        assertThat(test.solve(settings).part(Figures.class).orElseThrow().value.amount)
                .isEqualTo(10);
    }

    @Test
    void textColumnsHoldNumbersInEitherStyleButAreNotGuessedAt() {
        fill("german", " 0,1", "0,2 ", "1.000", "∞", "3");
        assertThat(test.solve(settings).baseline).isEqualTo(0.3);
        fill("doubtful", "1,234", "1", "1", "1", "1");
        assertRefused("1,234");
    }

    @Test
    void floatsAndImportedWeightsLoseTheirNoise() {
        fill("single", 0.1f, 0.2f, 5f, 5f, 5f);
        assertThat(test.solve(settings).baseline).isEqualTo(0.3);
        fill("weight", (double) 0.1f, (double) 0.2f, 5.0, 4.0, 5.0);
        assertThat(test.solve(settings).baseline).isEqualTo(0.3);
        settings.set(CostMeasure.COST, "1/Weight");
        assertThat(test.solve(settings).baseline).isEqualTo(0.45);
    }

    @Test
    void aLargeImportedWeightLosesItsNoiseToo() {
        fill("weight", (double) 5000.1f, 0.25, 9000.0, 9000.0, 1.0);
        assertThat(test.solve(settings).baseline).isEqualTo(5000.35);
    }

    @Test
    void dynamicColumnsAreReadForTheTimelinesWindow() {
        Interval[] periods = {new Interval(1995, 2004), new Interval(2005, 2015)};
        fill(
                "changing",
                Stream.generate(IntervalDoubleMap::new)
                        .limit(5)
                        .peek(cell -> {
                            cell.put(periods[0], 1.0);
                            cell.put(periods[1], 7.0);
                        })
                        .toArray());
        test.hide();
        test.model.setTimeInterval(test.model.getVisibleView(), new Interval(2005, 2015));
        Answer answer = test.solve(settings);
        assertThat(answer.baseline).isEqualTo(14);
        assertThat(answer.used.toString()).contains("timeline's window, 2005 to 2015");
    }

    @Test
    void aColumnWhoseNameIsANumberCanBeNamed() {
        fill("2020", 3.0, 3.0, 9.0, 9.0, 9.0);
        settings.set(
                CostMeasure.COST,
                new Columns(test.model.getEdgeTable())
                        .nameOf(test.model.getEdgeTable().getColumn("2020")));
        assertThat(test.solve(settings).baseline).isEqualTo(6);
    }

    @Test
    void unknownNamesGetTheNearest() {
        settings.set(CostMeasure.COST, "invadr_cost");
        assertRefused("no edge column \"invadr_cost\"", "nearest names are \"invader_cost\"");
        test.node("a").setLabel("Alexandria");
        settings.set(TerminalOptions.SOURCES.names, "alexandrea");
        assertRefused("nearest names are \"Alexandria\"");
    }

    @Test
    void anIdGoesBeforeALabelAndEqualLabelsAreRefused() {
        test.node("z").setLabel("s");
        assertThat(test.solve(settings).baseline).isEqualTo(2);
        List.of("a", "b").forEach(id -> test.node(id).setLabel("Twin"));
        settings.set(TerminalOptions.SOURCES.names, "Twin");
        assertRefused("2 nodes have the label", "a, b");
    }

    @Test
    void endsThatMakeNoGameAreExplained() {
        settings.set(TerminalOptions.SOURCES.names, "t");
        assertRefused("both a source and a sink");
        settings.set(TerminalOptions.SINKS.names, "s");
        assertRefused("only against the direction");
        settings.set(TerminalOptions.SINKS.names, (String) test.node("island").getId());
        assertRefused("no route from t to island", "2 pieces");
    }

    @Test
    void settingsThatMakeNoSenseAreRefused() {
        settings.set(WeightedOptions.MEASURE, ChanceMeasure.INSTANCE).set(ChanceMeasure.CHANCE, "invader_cost");
        assertRefused("from 0 to 1");
        settings.set(ChanceMeasure.CHANCE, "0.5").set(ChanceMeasure.INTERDICTED_CHANCE, "0.9");
        assertRefused("chance of being detected");
        settings.set(ChanceMeasure.INSTANCE.effect, "delay");
        assertRefused("cannot be added to a probability");
        settings.clear(WeightedOptions.MEASURE).set(SiteOptions.EXISTING, "invader_cost");
        assertRefused("neither true nor false");
        settings.clear(SiteOptions.EXISTING)
                .set(SiteOptions.KIND, SiteKind.NODES)
                .set(CostMeasure.INSTANCE.effect, "factor");
        assertRefused("Give a delay instead");
    }

    @Test
    void onlyTheVisibleGraphIsUsedUnlessTheWholeIsAskedFor() {
        test.hide("sa");
        assertThat(test.solve(settings).baseline).isEqualTo(4);
        assertThat(test.solve(settings).used.get("Graph")).contains("4 edges that the filter leaves visible");
        settings.set(NetworkOptions.WHOLE_GRAPH, true);
        assertThat(test.solve(settings).baseline).isEqualTo(2);
    }
}
