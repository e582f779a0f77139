package org.gephi.plugins.interdiction.graph.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Origin;
import org.gephi.plugins.interdiction.files.output.CsvWriter;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.analysis.curve.BudgetCurveType;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.games.supply.SupplyType;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.registry.LookOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsTest {
    private final TestGraph test = TestGraph.diamond();
    private final Results results = new Results(test.workspace);

    private List<Object> column(String id) {
        return Arrays.stream(test.graph.getEdges().toArray())
                .map(edge -> edge.getAttribute(id))
                .collect(Collectors.toList());
    }

    @Test
    void writesTheColumns() {
        test.set(test.graph.getEdge("sa"), "interdiction_cost", 1.0);
        Settings settings = TestGraph.settings(1);
        settings.set(SiteOptions.PRICE.fallback.orElseThrow(), "inf");
        test.solveAndShow(settings);
        assertThat(column("interdicted")).containsExactly(true, false, false, false, false);
        assertThat(column("invader_path")).containsExactly(false, false, true, true, false);
        assertThat(column("invader_path_step")).containsExactly(null, null, 1, 2, null);
        assertThat(column("baseline_path")).containsExactly(true, true, false, false, false);
        assertThat(column("effective_cost")).containsExactly(6.0, 1.0, 2.0, 2.0, 1.0);
        assertThat(column("interdiction_role"))
                .containsExactly("interdicted", "other", "invader path", "invader path", "other");
        assertThat(test.node("z").getAttribute("invader_distance")).isEqualTo(5.0);
        assertThat(test.graph.getEdge("sa").getColor()).isEqualTo(new Color(0xD55E00));
    }

    @Test
    void aNewRunEmptiesWhatIsHiddenAndWhatItDoesNotWrite() {
        Settings curve = TestGraph.settings(0);
        curve.set(Registry.ANALYSIS, "curve");
        curve.set(BudgetCurveType.BUDGETS, "0:4:1");
        test.solveAndShow(curve);
        assertThat(column("interdiction_first_budget")).contains(1.0, 2.0, 3.0, 4.0);
        test.hide("sa");
        test.solveAndShow(TestGraph.settings(0));
        assertThat(column("interdicted")).containsExactly(null, false, false, false, false);
        assertThat(column("interdiction_first_budget")).containsOnlyNulls();
    }

    @Test
    void removingBringsBackExactlyWhatWasThereAfterSeveralRuns() {
        test.graph.getEdge("sa").setColor(new Color(1, 2, 3, 4));
        test.graph.getEdge("at").setWeight(0.3);
        test.set(test.node("a"), "interdicted", true);
        List<String> before = test.state();
        for (int budget = 1; budget < 4; budget++) {
            Settings settings = TestGraph.settings(budget);
            settings.set(LookOptions.PULL_TOGETHER, budget > 1);
            test.solveAndShow(settings);
        }
        assertThat(test.graph.getEdge("at").getWeight()).isEqualTo(4);
        assertThat(test.node("s").size()).isEqualTo(18);
        results.remove();
        assertThat(test.state()).isEqualTo(before);
        assertThat(results.canRemove()).isFalse();
    }

    @Test
    void inALargeGraphTheResultGetsDotsThatCanBeSeen() {
        test.node("z").setX(30_000);
        List<String> before = test.state();
        test.solveAndShow(TestGraph.settings(1));
        assertThat(Stream.of("s", "b", "z").map(id -> test.node(id).size())).containsExactly(270f, 50f, 10f);
        test.solveAndShow(TestGraph.settings(4));
        assertThat(test.node("b").size()).isEqualTo(350);
        results.remove();
        assertThat(test.state()).isEqualTo(before);
    }

    @Test
    void aColourThatTheUserSetBetweenRunsIsNotLost() {
        test.solveAndShow(TestGraph.settings(1));
        test.node("z").setColor(Color.PINK);
        test.solveAndShow(TestGraph.settings(2));
        results.restoreAppearance();
        assertThat(test.node("z").getColor()).isEqualTo(Color.PINK);
    }

    @Test
    void weightsWrittenForLayoutsAreNeverReadAsCosts() {
        Settings settings = TestGraph.settings(1);
        settings.set(LookOptions.PULL_TOGETHER, true);
        test.solveAndShow(settings);
        settings.set(CostMeasure.COST, "weight");
        assertThatThrownBy(() -> test.solve(settings)).hasMessageContaining("Restore the original appearance");
    }

    @Test
    void aResultColumnThatIsAnInputIsNotReplaced() {
        test.solveAndShow(TestGraph.settings(1));
        List<String> before = test.state();
        Settings next = TestGraph.settings(1);
        next.set(SiteOptions.EXISTING, "interdicted");
        assertThatThrownBy(() -> test.solveAndShow(next)).hasMessageContaining("is an input of this run");
        assertThat(test.state()).isEqualTo(before);
    }

    @Test
    void aUsersColumnOfAnotherTypeIsNotReplaced() {
        test.set(test.graph.getEdge("sa"), "interdicted", "since May");
        List<String> before = test.state();
        assertThatThrownBy(() -> test.solveAndShow(TestGraph.settings(1)))
                .hasMessageContainingAll("\"interdicted\"", "String", "not be replaced");
        assertThat(test.state()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"swap an edge", "add a node", "change a cost", "drop a column"})
    void nothingIsWrittenToAGraphThatWasEditedMeanwhile(String edit) {
        Answer answer = test.solve(TestGraph.settings(1));
        if (edit.startsWith("swap")) {
            test.graph.removeEdge(test.graph.getEdge("sa"));
            test.edge("sa", "z", "s", true);
        } else if (edit.startsWith("add")) {
            test.node("new");
        } else if (edit.startsWith("change")) {
            test.set(test.graph.getEdge("sa"), "invader_cost", 3.0);
        } else {
            test.model.getEdgeTable().removeColumn("invader_cost");
        }
        List<String> before = test.state();
        assertThat(results.show(test.study, answer, true)).isFalse();
        assertThat(test.state()).isEqualTo(before);
    }

    @Test
    void everyColumnIsIndexedAndFinite() {
        test.set(test.graph.getEdge("tz"), "invader_cost", 1e50);
        Settings settings = TestGraph.settings(1);
        settings.set(CostMeasure.INSTANCE.effect, "closes");
        settings.set(PlanOptions.ESSENTIAL, true);
        test.solveAndShow(settings);
        assertThat(column("effective_cost")).containsExactlyInAnyOrder(null, 1.0, 2.0, 2.0, 1e50);
        assertThat(test.node("z").getAttribute("invader_distance")).isEqualTo(1e50);
        assertThat(test.model.getEdgeTable().toList())
                .filteredOn(column -> !column.isProperty())
                .hasSize(9)
                .allMatch(Column::isIndexed);
    }

    @Test
    void theColumnsOfFormatOneAreMendedOnOpening(@TempDir Path folder) throws IOException {
        test.solveAndShow(TestGraph.settings(1));
        test.model.getEdgeTable().removeColumn("effective_cost");
        test.model.getEdgeTable().addColumn("effective_cost", "Renamed", Double.class, Origin.DATA, null, false);
        test.set(test.graph.getEdge("sa"), "effective_cost", Double.POSITIVE_INFINITY);
        test.set(test.graph.getEdge("sb"), "effective_cost", 2.0);
        GraphModel model = new Results(TestGraph.saveAndOpen(test.workspace, folder)).model();
        Column column = model.getEdgeTable().getColumn("effective_cost");
        assertThat(column.getTitle()).isEqualTo("Renamed");
        assertThat(model.getEdgeIndex().getMaxValue(column)).isEqualTo(2.0);
        model = new Results(TestGraph.open(TestGraph.fourFilters())).model();
        Column roles = model.getNodeTable().getColumn("interdiction_role");
        assertThat(roles.isIndexed()).isTrue();
        assertThat(model.getNodeIndex().count(roles, "source")).isOne();
    }

    @Test
    void anEdgeThatIsDrawnOverThePlanTakesItsColourButNotItsRole() {
        test.set(test.graph.getEdge("sa"), "interdiction_cost", 1.0);
        Edge twin = test.edge("as", "a", "s", true);
        test.set(twin, "invader_cost", 1.0);
        test.set(twin, "invader_cost_interdicted", 1.0);
        Settings settings = TestGraph.settings(1);
        settings.set(SiteOptions.PRICE.fallback.orElseThrow(), "inf");
        test.solveAndShow(settings);
        assertThat(twin.getColor()).isEqualTo(Style.INTERDICTED.color());
        assertThat(twin.getAttribute("interdiction_role")).isEqualTo("other");
    }

    @Test
    void theOverviewNamesThePlacesThatGoShort() {
        Arrays.stream(test.graph.getNodes().toArray()).forEach(node -> {
            test.set(node, "supply", node.getId().equals("s") ? 1.0 : 0.0);
            test.set(node, "demand", node.getId().equals("t") ? 3.0 : 0.0);
        });
        OverviewLabels.write(
                test.model,
                test.solve(new Settings()
                        .set(Registry.GAME, "supply")
                        .set(SupplyType.SUPPLY, "supply")
                        .set(SupplyType.DEMAND, "demand")
                        .set(PlanOptions.BUDGET, "0")));
        assertThat(Stream.of("s", "a", "t").map(id -> test.graph.getNode(id).getAttribute(ResultColumn.LABEL.id)))
                .containsExactly("s", null, "t");
    }

    @Test
    void theOverviewsModeIsSetAndPutBack() {
        OriginalLook look = WorkspaceState.of(test.workspace).look();
        assertThat(look.edgeColorMode("SOURCE", look.isHighlighted(), false)).isEqualTo("SOURCE");
        test.solveAndShow(TestGraph.settings(1));
        assertThat(look.edgeColorMode("SOURCE", look.isHighlighted(), true)).isEqualTo("SELF");
        assertThat(look.edgeColorMode("SELF", look.isHighlighted(), true)).isEqualTo("SELF");
        assertThat(look.edgeColorMode("MIXED", look.isHighlighted(), false))
                .as("the user's own choice")
                .isEqualTo("MIXED");
        results.restoreAppearance();
        assertThat(look.edgeColorMode("SELF", look.isHighlighted(), false)).isEqualTo("SOURCE");
        assertThat(look.edgeColorMode("SELF", look.isHighlighted(), false)).isEqualTo("SELF");
    }

    @Test
    void aLargeGraphKeepsAnIndexOnlyWhereItsLackWouldHurt() {
        assertThat(Indexing.FOR_BROWSING.covers(Double.class, 300_000)).isTrue();
        assertThat(Indexing.FOR_BROWSING.covers(String.class, 300_000)).isFalse();
        assertThat(Indexing.FOR_BROWSING.covers(Double.class, 1_000_000)).isFalse();
        Results plain = new Results(test.workspace, Indexing.NONE);
        Study study = plain.prepare(Registry.question(TestGraph.settings(1)));
        plain.show(study, study.solve(() -> false, words -> {}), true);
        Column roles = test.model.getNodeTable().getColumn("interdiction_role");
        assertThat(roles.isIndexed()).isFalse();
        assertThat(test.model.getNodeIndex().count(roles, "source")).isOne();
    }

    @Test
    void aTableThatIsWrittenFromTheAnswerIsThatOfTheGraphWithItShown() throws IOException {
        Settings earlier = TestGraph.settings(2);
        earlier.set(PlanOptions.ESSENTIAL, true);
        test.solveAndShow(earlier);
        Study study = results.prepare(Registry.question(TestGraph.settings(1)));
        Answer answer = study.solve(() -> false, words -> {});
        StringWriter direct = new StringWriter();
        List<Double> shares = new ArrayList<>();
        results.writeEdges(study, answer, direct, shares::add);
        results.writeNodes(study, answer, direct, Progress.NONE);
        results.show(study, answer, false);
        StringWriter shown = new StringWriter();
        CsvWriter.writeEdges(test.model, Map.of(), shown, Progress.NONE);
        CsvWriter.writeNodes(test.model, Map.of(), shown, Progress.NONE);
        assertThat(direct.toString()).contains("interdiction_essential").isEqualTo(shown.toString());
        assertThat(shares).isNotEmpty();
    }
}
