package org.gephi.plugins.interdiction.graph.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.assertj.core.data.Percentage;
import org.gephi.graph.api.Edge;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.analysis.curve.BudgetCurveType;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.analysis.ranking.RankingType;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.RunOptions;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.weighted.CapacityMeasure;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressTest {
    /** An unlimited flow and stranded trips have huge scores inside the search. */
    @ParameterizedTest
    @CsvSource({
        "route,budget",
        "trips,budget",
        "trips,protection",
        "trips,target",
        "trips,curve",
        "flow,budget",
        "flow,protection",
        "flow,target"
    })
    void progressIsInTheUsersTerms(String game, String analysis) {
        TestGraph test = TestGraph.diamond();
        Settings settings = TestGraph.settings(2)
                .set(Registry.GAME, game)
                .set(Registry.ANALYSIS, analysis)
                .set(PlanOptions.TARGET, "inf")
                .set(BudgetCurveType.BUDGETS, "0:2:1")
                .set(ProtectionOptions.PROTECT, "1")
                .set(CapacityMeasure.CAPACITY, "inf")
                .set(CostMeasure.INSTANCE.effect, "closes");
        List<String> lines = new CopyOnWriteArrayList<>();
        Study.of(test.model, Registry.question(settings)).solve(() -> false, lines::add);
        assertThat(lines)
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line).doesNotContainPattern("-\\d|\\d{3},|illion|\\de\\d|NaN|inf"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "road"})
    void aRankingOfAllPairsHasEstimatesWhileItRuns(String group) {
        TestGraph test = new TestGraph();
        int nodes = 300;
        for (int node = 0; node < nodes; node++) {
            for (int step : new int[] {1, 7}) {
                Edge edge = test.edge(node + "+" + step, "n" + node, "n" + (node + step) % nodes, false);
                test.set(edge, "road", "r" + node / 2);
            }
        }
        Study study = Study.of(
                test.model,
                Registry.question(Registry.blank(RankingType.FAMILY)
                        .set(RunOptions.THREADS, "1")
                        .set(SiteOptions.GROUP, group)));
        List<Answer> estimates = new ArrayList<>();

        Answer exact = study.solve(() -> false, words -> {
            if (words.equals("50% done")) {
                study.bestSoFar().ifPresent(estimates::add);
            }
        });

        assertThat(study.givesEstimates()).isTrue();
        assertThat(estimates).isNotEmpty().allSatisfy(estimate -> {
            assertThat(estimate.outcome).isEqualTo(Outcome.RUNNING);
            assertThat(estimate.headline).startsWith("By estimate");
            assertThat(estimate.baseline).isCloseTo(exact.baseline, Percentage.withPercentage(1));
        });
        Results results = new Results(test.workspace);
        int columns = test.model.getEdgeTable().countColumns();
        assertThat(results.showEstimate(study, estimates.get(0), true)).isTrue();
        assertThat(WorkspaceState.of(test.workspace).shown().orElseThrow().answer)
                .isSameAs(estimates.get(0));
        assertThat(results.canRestore()).isTrue();
        assertThat(test.model.getEdgeTable().countColumns()).isEqualTo(columns);
        assertThat(exact.outcome).isEqualTo(Outcome.OPTIMAL);
        assertThat(study.bestSoFar()).isEmpty();
    }

    @Test
    void longWorkSaysHowLongIsLeft() {
        Pace pace = new Pace();

        assertThat(pace.describe(0, 7)).isEqualTo("0% done");
        assertThat(pace.describe(0.001, 8)).isEqualTo("0% done");
        assertThat(pace.describe(0.005, 13)).isEqualTo("0.5% done, 20 min left");
        assertThat(pace.describe(0.5, 607)).isEqualTo("50% done, 10 min left");
        assertThat(pace.describe(0.99, 1195)).isEqualTo("99% done");
    }
}
