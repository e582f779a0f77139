package org.gephi.plugins.interdiction.graph.statistic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.api.CriticalLinks;
import org.gephi.plugins.interdiction.api.Interdiction;
import org.gephi.plugins.interdiction.api.Plan;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.analysis.ranking.RankingType;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.junit.jupiter.api.Test;

class CriticalLinksTest {
    private final TestGraph test = TestGraph.diamond();

    @Test
    void itRunsWithNothingFilledInAndLeavesAPlanAndItsColoursAlone() {
        test.solveAndShow(TestGraph.settings(1));
        int colour = test.graph.getEdge("sb").getRGBA();
        CriticalLinksStatistic statistic = new CriticalLinksStatistic();
        statistic.execute(test.model);
        assertThat(statistic.getReport()).contains("Critical Links", "Slowing t → z alone");
        assertThat(test.graph.getEdge("tz").getAttribute("interdiction_harm")).isEqualTo(20.0);
        assertThat(test.graph.getEdge("sb").getAttribute("invader_path")).isEqualTo(true);
        assertThat(test.graph.getEdge("sb").getRGBA()).isEqualTo(colour);
        test.solveAndShow(TestGraph.settings(0));
        assertThat(test.graph.getEdge("tz").getAttribute("interdiction_rank")).isEqualTo(1);
        new Results(test.workspace).remove();
        assertThat(test.model.getEdgeTable().hasColumn("interdiction_rank")).isFalse();
    }

    @Test
    void aProjectOfFormatOneHasItsDefaults() {
        WorkspaceState state = WorkspaceState.of(TestGraph.open(TestGraph.fourFilters()));
        assertThat(state.settings().get(Registry.GAME).key).isEqualTo("route");
        assertThat(state.settings(RankingType.FAMILY).get(Registry.GAME).key).isEqualTo("trips");
        assertThat(Registry.files())
                .isNotEmpty()
                .allMatch(kind -> state.file(kind).isEmpty());
    }

    @Test
    void theApiRanksAndTakesTripsFromASecondEdgeType() {
        CriticalLinks links = Interdiction.on(test.workspace).rank();
        assertThat(links.isExact()).isTrue();
        assertThat(links.ranking().get(0).element().getId()).isEqualTo("tz");
        assertThat(links.ranking().get(0).value() - links.baseline()).isEqualTo(20);
        test.graph.addEdge(test.model
                .factory()
                .newEdge("trip", test.node("s"), test.node("z"), test.model.addEdgeType("trip"), 3, true));
        Plan plan = Interdiction.on(test.workspace)
                .tripsOfType("trip")
                .interdictedCost("inf")
                .solveForBudget(1);
        assertThat(List.of(plan.baseline(), plan.stranded(), plan.value())).containsExactly(9.0, 3.0, 0.0);
    }

    @Test
    void aCancelledRankingIsNotCalledExact() {
        Study study = new Results(test.workspace)
                .prepare(Registry.question(WorkspaceState.of(test.workspace).settings(RankingType.FAMILY)));
        Answer answer = study.solve(() -> true, progress -> {});
        assertThat(answer.facts).containsEntry("status", "cancelled");
        assertThat(answer.notes.get(0)).contains("40% done", "estimates");
    }

    @Test
    void theApiProtectsAFlow() {
        Plan plan = Interdiction.on(test.workspace)
                .from("s")
                .to("t")
                .capacity("invader_cost")
                .protect(2)
                .solveForBudget(1);
        assertThat(List.of(
                        plan.baseline(),
                        plan.valueUnprotected(),
                        plan.value(),
                        plan.guarantee().orElseThrow()))
                .containsExactly(3.0, 1.0, 2.0, 2.0);
        assertThat(plan.protectedSites()).extracting(Element::getId).containsExactly("sb", "bt");
        assertThat(plan.bottleneck()).hasSize(2);
    }
}
