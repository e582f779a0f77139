package org.gephi.plugins.interdiction.plugin.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gephi.filters.api.FilterController;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.analysis.ranking.RankingType;
import org.gephi.plugins.interdiction.graph.demand.TripOptions;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.statistic.CriticalLinksStatistic;
import org.gephi.plugins.interdiction.graph.statistic.InterdictionStatistic;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.Lookup;

/**
 * Projects that release 1.1.0 saved from Gephi 0.10.1, one for each game and one with a ranking. They are never written
 * again.
 */
class ReleasedProjectsTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "route|BOTTLENECK|from 0.5832 to 0.1944|to 19%. It was 58%|--source Harbour;--sink"
                        + " Castle;--sources-where"
                        + " region=coast;--sinks-where label=Abbey;--budget 5;"
                        + "--interdiction-cost interdiction_cost;--interdiction-cost-fallback"
                        + " 2;--pass-probability pass_probability;--pass-probability-fallback 0.9;"
                        + "--interdicted-pass-probability"
                        + " pass_probability_interdicted;--interdicted-pass-probability-fallback"
                        + " 0.1;--both-ways;--undirected;"
                        + "--merge-duplicates;--existing has_camera;--forbidden private_road;--no-through"
                        + " label=Market;--force e2;--forbid e6;--essential;"
                        + "--method mip;--time-limit 30;--threads 1;--node-label label;--edge-label label",
                "trips|PROTECTED|41868.12|to 41,870|river-town-trips.csv;--stranded-cost 90;--sample 8;--seed"
                        + " 7;--budget 2;--protect 1;--protection-cost 1;--factor 3;--both-ways",
                "flow|INTERDICTED|from 3 to 1|from 3 to 1|--target 1;--capacity invader_cost;--interdict"
                        + " nodes;--reverse-cost invader_cost_interdicted"
            })
    void itOpensWithItsSettingsReportFilterAndLook(
            String name, String part, String result, String sentence, String options) throws IOException {
        Workspace workspace = GraphFiles.open(
                ROOT.resolve("modules/cli/src/test/resources/released/projects/" + name + ".gephi"),
                new ReadOptions(),
                warning -> {});
        Settings settings = WorkspaceState.of(workspace).settings();
        assertThat(Registry.invocation(settings, List.of()).forShell()).contains(options.split(";"));
        assertThat(Lookup.getDefault()
                        .lookup(StatisticsController.class)
                        .getModel(workspace)
                        .getReport(InterdictionStatistic.class))
                .contains(result);
        assertThat(Lookup.getDefault()
                        .lookup(FilterController.class)
                        .getModel(workspace)
                        .getQueries())
                .extracting(query -> ((ResultFilter) query.getFilter()).getPart())
                .containsExactly(part);

        // The trip file is not in the project, only its name.
        settings.set(
                TripOptions.FILE,
                ROOT.resolve("sample-graphs/river-town-trips.csv").toString());
        Results results = new Results(workspace);
        assertThat(results.prepare(Registry.question(settings)).solve(() -> false, words -> {}).sentence)
                .contains(sentence);

        results.remove();
        assertThat(results.model().getGraph().getEdges().toArray())
                .allMatch(edge -> edge.alpha() == 0
                        && edge.getWeight() == 1
                        && !edge.getAttributeKeys().contains("interdiction_role"));
    }

    @Test
    void aRankingKeepsItsOwnSettingsAndItsReport() throws IOException {
        Workspace workspace = GraphFiles.open(
                ROOT.resolve("modules/cli/src/test/resources/released/projects/ranking.gephi"),
                new ReadOptions(),
                warning -> {});
        Settings settings = WorkspaceState.of(workspace).settings(RankingType.FAMILY);
        assertThat(Registry.invocation(settings, List.of()).forShell())
                .contains("rank", "--direction-column oneway", "--invader-cost km");
        assertThat(Registry.highlights(Registry.question(settings))).isTrue();
        assertThat(Lookup.getDefault()
                        .lookup(StatisticsController.class)
                        .getModel(workspace)
                        .getReport(CriticalLinksStatistic.class))
                .contains("+24");
        Results results = new Results(workspace);
        assertThat(results.prepare(Registry.question(settings)).solve(() -> false, words -> {}).sentence)
                .contains("b → c");
        results.remove();
        assertThat(results.model().getEdgeTable().hasColumn("interdiction_rank"))
                .isFalse();
    }
}
