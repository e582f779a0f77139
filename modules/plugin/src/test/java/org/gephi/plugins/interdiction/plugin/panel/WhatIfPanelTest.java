package org.gephi.plugins.interdiction.plugin.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JTable;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.analysis.scenario.ScenarioType;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.plugin.Ui;
import org.gephi.plugins.interdiction.plugin.live.HandMadeScenarios;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhatIfPanelTest extends PanelFixture {
    private void select(int row) {
        Ui.act(() -> Ui.find(panel, "panel.list", JTable.class).setRowSelectionInterval(row, row));
    }

    private void close(String... edges) {
        Ui.act(() -> Session.of(test.workspace)
                .change(form -> HandMadeScenarios.add(
                        form, Stream.of(edges).map(test.graph::getEdge).collect(Collectors.toList()))));
    }

    private void awaitInterdicted(String edge) {
        Ui.await(() -> test.model.getEdgeTable().hasColumn("interdicted")
                && Boolean.TRUE.equals(test.graph.getEdge(edge).getAttribute("interdicted")));
    }

    @Test
    void aScenarioByHandIsAnsweredListedAndSaved(@TempDir Path folder) throws IOException {
        fromSToT();
        close("sa");
        awaitText("panel.sentence", "\"Scenario 1\"");
        close("at", "bt");
        awaitText("panel.sentence", "from 2 to 7");
        select(0);
        awaitText("panel.sentence", "from 2 to 4");
        awaitInterdicted("sa");
        assertThat(test.graph.getEdge("bt").getAttribute("interdicted")).isEqualTo(false);
        assertThat(WorkspaceState.of(TestGraph.saveAndOpen(test.workspace, folder))
                        .settings(Family.PLANS)
                        .get(ScenarioType.SCENARIOS))
                .containsExactly("Scenario 1=edges{sa}", "Scenario 2=edges{at,bt}");
    }

    @Test
    void closingAnEdgeNeedsNoQuestionFirst() {
        close("tz");
        awaitText("panel.sentence", "separates");
        awaitInterdicted("tz");
    }

    @Test
    void aClickShowsAnotherOfTheWorstPlans() {
        fromSToT();
        drag(1);
        choose("analysis", "top");
        awaitText("panel.sentence", "The worst of 2 plans");
        String second = Boolean.TRUE.equals(test.graph.getEdge("sa").getAttribute("interdicted")) ? "at" : "sa";
        select(1);
        awaitInterdicted(second);
        assertThat(Stream.of("sa", "at")
                        .filter(id -> Boolean.TRUE.equals(test.graph.getEdge(id).getAttribute("interdicted"))))
                .containsExactly(second);
    }
}
