package org.gephi.plugins.interdiction.graph.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.analysis.curve.BudgetCurveType;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.weighted.CapacityMeasure;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
