package org.gephi.plugins.interdiction.graph.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.analysis.curve.BudgetCurveType;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.analysis.scenario.ScenarioType;
import org.gephi.plugins.interdiction.graph.analysis.top.TopType;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.demand.Travellers;
import org.gephi.plugins.interdiction.graph.demand.TripOptions;
import org.gephi.plugins.interdiction.graph.figure.Figure;
import org.gephi.plugins.interdiction.graph.figure.FigureFormat;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.report.HtmlReport;
import org.gephi.plugins.interdiction.graph.weighted.CapacityMeasure;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredAnswerTest {
    private final TestGraph test = TestGraph.diamond();

    @TempDir
    Path folder;

    private static String page(Answer answer, Workspace workspace) throws IOException {
        return HtmlReport.standalone(
                answer, List.of(), new Figure(answer, new Results(workspace).model(), true, FigureFormat.USUAL));
    }

    @ParameterizedTest
    @CsvSource({
        "route,budget",
        "route,ranking",
        "trips,budget",
        "trips,curve",
        "trips,ranking",
        "flow,protection",
        "route,top",
        "trips,scenarios"
    })
    void theReportAndTheFigureAreTheSameAfterReopening(String game, String analysis) throws IOException {
        List.of("s", "a", "b", "t", "z")
                .forEach(id -> test.node(id).setPosition(id.charAt(0) * 7 % 11 * 50, id.charAt(0) % 7 * 50));
        Answer answer = test.solveAndShow(TestGraph.settings(2)
                .set(Registry.GAME, game)
                .set(Registry.ANALYSIS, analysis)
                .set(BudgetCurveType.BUDGETS, "0:2:1")
                .set(ProtectionOptions.PROTECT, "1")
                .set(TopType.TOP, "3")
                .set(ScenarioType.SCENARIOS, "invader_cost>1", "One=edges{sa}")
                .set(CapacityMeasure.CAPACITY, "invader_cost")
                .set(SiteOptions.FORBID, "tz"));
        String before = page(answer, test.workspace);
        Workspace reopened = TestGraph.saveAndOpen(test.workspace, folder);
        Shown shown = WorkspaceState.of(reopened).shown().orElseThrow();
        assertThat(page(shown.answer, reopened)).isEqualTo(before);
        assertThat(shown.reader.isCurrent(false)).isTrue();
        new Results(reopened).model().getGraph().getEdge("sa").setAttribute("invader_cost", 7.0);
        assertThat(shown.reader.isCurrent(false)).isFalse();
    }

    @Test
    void anAnswerThatIsOutOfDateIsNotSaved() throws IOException {
        test.solveAndShow(TestGraph.settings(2));
        test.set(test.graph.getEdge("sa"), "invader_cost", 3.0);
        assertThat(WorkspaceState.of(TestGraph.saveAndOpen(test.workspace, folder))
                        .shown())
                .isEmpty();
    }

    @Test
    void anAnswerOutlivesItsTripFileButNotAChangeToIt() throws IOException {
        Path trips = Files.writeString(folder.resolve("od.csv"), "Origin,Destination\ns,t\n");
        test.solveAndShow(TestGraph.settings(2)
                .set(Registry.GAME, "trips")
                .set(Travellers.SOURCE, "file")
                .set(TripOptions.FILE, trips.toString()));
        Path project = TestGraph.saveAndOpen(test.workspace, folder)
                .getProject()
                .getFile()
                .toPath();
        Files.writeString(trips, "Origin,Destination\ns,z\n");
        assertThat(WorkspaceState.of(TestGraph.open(project)).shown()).isEmpty();
        Files.delete(trips);
        assertThat(WorkspaceState.of(TestGraph.open(project)).shown()).isPresent();
    }
}
