package org.gephi.plugins.interdiction.graph.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.files.output.AtomicFile;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.analysis.curve.BudgetCurveType;
import org.gephi.plugins.interdiction.graph.analysis.plan.InterdictedElements;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.weighted.CapacityMeasure;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.gephi.plugins.interdiction.graph.weighted.Effect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Forced and forbidden sensors against brute force, which values each plan as sensors that are there already. */
class ForcedSitesTest {
    private static final int EDGES = 7;

    private static Settings form(int game) {
        return TestGraph.settings(0)
                .set(Registry.GAME, List.of("route", "trips", "flow").get(game))
                .set(SiteOptions.PRICE, "c")
                .set(CostMeasure.COST, "g")
                .set(CostMeasure.INSTANCE.effect, "factor")
                .set(CapacityMeasure.CAPACITY, "g")
                .set(CapacityMeasure.INSTANCE.effect, "factor")
                .set(Effect.FACTOR, game == 2 ? "0.5" : "factor");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theBestPlanWithThemIsFound(int game) {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            TestGraph test = new TestGraph();
            int[] prices = random.ints(EDGES, 1, 4).toArray();
            for (int i = 0; i < EDGES; i++) {
                String ends = List.of("sa", "at", "sb", "bt", "ab", "st", "ac").get(i);
                Edge edge = test.edge("e" + i, ends.substring(0, 1), ends.substring(1), false);
                test.set(edge, "g", 1 + random.nextInt(6));
                test.set(edge, "factor", 1 + random.nextInt(3));
                test.set(edge, "c", prices[i]);
            }
            int forced = random.nextInt(EDGES);
            int banned = (forced + 1 + random.nextInt(EDGES - 1)) % EDGES;
            Settings form = form(game);
            form.set(PlanOptions.BUDGET, "6");
            form.add(SiteOptions.FORCE, List.of("e" + forced));
            form.add(SiteOptions.FORBID, List.of("e" + banned));
            Answer answer = test.solve(form);
            int plan = answer.part(InterdictedElements.class).orElseThrow().elements.stream()
                    .mapToInt(edge -> 1 << (edge.getId().toString().charAt(1) - '0'))
                    .sum();
            IntUnaryOperator price = set -> IntStream.range(0, EDGES)
                    .map(i -> (set >> i & 1) * prices[i])
                    .sum();
            IntPredicate allowed =
                    set -> (set >> forced & 1) == 1 && (set >> banned & 1) == 0 && price.applyAsInt(set) <= 6;
            DoubleSummaryStatistics values = IntStream.range(0, 1 << EDGES)
                    .filter(allowed)
                    .mapToDouble(set -> value(test, game, set))
                    .summaryStatistics();

            Figures figures = answer.part(Figures.class).orElseThrow();
            assertThat(allowed.test(plan)).isTrue();
            assertThat(figures.spent).isEqualTo(price.applyAsInt(plan));
            assertThat(figures.value.amount)
                    .isEqualTo(value(test, game, plan))
                    .isEqualTo(game == 2 ? values.getMin() : values.getMax());
            assertThat(answer.baseline).isEqualTo(value(test, game, 0));
        }
    }

    private static double value(TestGraph test, int game, int set) {
        IntStream.range(0, EDGES).forEach(i -> test.set(test.graph.getEdge("e" + i), "there", (set >> i & 1) == 1));
        Settings form = form(game);
        form.set(SiteOptions.EXISTING, "there");
        return test.solve(form).part(Figures.class).orElseThrow().value.amount;
    }

    @Test
    void theyCountInTargetsCurvesAndProtection() {
        TestGraph test = TestGraph.diamond();
        Settings form = TestGraph.settings(3);
        form.add(SiteOptions.FORCE, List.of("tz"));
        form.set(Registry.ANALYSIS, "protection").set(ProtectionOptions.PROTECT, "9");
        assertThat(test.solve(form).part(InterdictedElements.class).orElseThrow().elements)
                .extracting(Element::getId)
                .containsExactly("tz");
        form.set(ProtectionOptions.PROTECT, "");
        form.set(Registry.ANALYSIS, "target");
        form.set(PlanOptions.TARGET, "7");
        assertThat(test.solve(form).headline).contains("from 2 to 7", "for a price of 3", "with t → z forced");
        form.set(Registry.ANALYSIS, "curve");
        form.set(BudgetCurveType.BUDGETS, "1:3:1");
        assertThat(AtomicFile.asString(
                        test.solve(form).files.values().iterator().next()))
                .contains("\n1,2,", "\n2,4,", "\n3,7,");
        form.set(BudgetCurveType.BUDGETS, "0:3:1");
        assertThatThrownBy(() -> test.solve(form)).hasMessageContaining("What is forced costs 1");
        form.add(SiteOptions.FORBID, List.of("tz"));
        assertThatThrownBy(() -> test.solve(form)).hasMessageContaining("forced to have what cannot be interdicted");
        form.add(SiteOptions.FORBID, List.of("nowhere"));
        assertThatThrownBy(() -> test.solve(form)).hasMessageContaining("has the id \"nowhere\"");
    }
}
