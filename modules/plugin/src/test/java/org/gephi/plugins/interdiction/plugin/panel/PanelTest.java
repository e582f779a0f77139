package org.gephi.plugins.interdiction.plugin.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.Component;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.TransferHandler;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.Style;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.statistic.InterdictionStatistic;
import org.gephi.plugins.interdiction.plugin.Ui;
import org.gephi.plugins.interdiction.plugin.form.Catalogue;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.gephi.plugins.interdiction.plugin.menu.SetEnd;
import org.gephi.plugins.interdiction.plugin.menu.SetPin;
import org.gephi.plugins.interdiction.plugin.workspace.Staleness;
import org.gephi.plugins.interdiction.plugin.workspace.WorkspaceWatcher;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.Lookup;

@Timeout(60)
class PanelTest extends PanelFixture {
    @Test
    void nothingIsChangedUntilThereIsAQuestionAndThenTheSliderRedraws() {
        assertThat(new Results(test.workspace).canRemove()).isFalse();
        fromSToT();
        Answer first = shown();
        drag(4);
        awaitText("panel.sentence", "from 2 to 12");
        assertThat(test.graph.getEdge("bt").getAttribute("interdicted")).isEqualTo(true);
        assertThat(Ui.find(panel, "budget", JTextField.class).getText()).isEqualTo("4");
        drag(3);
        awaitText("panel.sentence", "from 2 to 9");
        assertThat(shown()).isSameAs(first);
    }

    /** The tests' own game, of which this module knows nothing. */
    @Test
    void aRegisteredGameHasItsEntryItsRowsAndItsCurve(@TempDir Path folder) throws IOException {

        assertThat(Ui.find(panel, "edge-value", JComboBox.class).isVisible()).isFalse();
        choose("game", "toy");
        assertThat(Stream.of("edge-value", "source", "invader-cost")
                        .map(name -> Ui.find(panel, name, Component.class).isVisible()))
                .containsExactly(true, false, false);
        Ui.type(panel, "edge-value", "invader_cost");
        awaitText("panel.sentence", "from 7 to 2");
        assertThat(awaitCurve()).startsWith(7.0, 5.0, 3.0, 2.0, 1.0, 0.0);
        Settings asked = WorkspaceState.of(test.workspace).settings();
        assertThat(WorkspaceState.of(TestGraph.saveAndOpen(test.workspace, folder))
                        .settings())
                .isEqualTo(asked);
    }

    @Test
    void theCurveIsTracedAndTheReportIsFiled() {

        fromSToT();
        assertThat(awaitCurve()).startsWith(2.0, 4.0, 7.0, 9.0, 12.0, 12.0);
        assertThat(Lookup.getDefault()
                        .lookup(StatisticsController.class)
                        .getModel(test.workspace)
                        .getReport(InterdictionStatistic.class))
                .contains("from 2 to 9");
    }

    @Test
    void forbiddingARowOrForcingAnEdgeSolvesAgainAndSaysWhatThatCosts() {
        fromSToT();
        Ui.act(() -> table().setRowSelectionInterval(0, 0));
        Ui.click(table().getComponentPopupMenu(), "pins.FORBID");
        awaitText("panel.message", "With your choices: 3.5 times as costly. Without them: 4.5 times as costly.");
        awaitText("panel.notes", "s → a forbidden");
        Ui.click(panel, "pins.release");
        awaitText("panel.sentence", "from 2 to 9");

        SetPin force = new SetPin.Force();
        force.setup(new Edge[] {test.graph.getEdge("tz")}, test.graph.getEdge("tz"));
        assertThat(force.isAvailable()).isTrue();
        force.execute();
        awaitText("panel.sentence", "from 2 to 7");
        assertThat(Ui.get(() -> table().getValueAt(2, 1))).isEqualTo("t → z (forced)");
    }

    @Test
    void theTableSortsByNumbersAndCopiesAsPlainText() throws Exception {
        test.node("s").setLabel("=<html>s");

        fromSToT();
        drag(4);
        awaitText("panel.sentence", "to 12");
        Clipboard clipboard = new Clipboard("test");
        Ui.act(() -> {
            table().getRowSorter().toggleSortOrder(2);
            table().getTransferHandler().exportToClipboard(table(), clipboard, TransferHandler.COPY);
        });
        assertThat((String) clipboard.getData(DataFlavor.stringFlavor))
                .startsWith("#\tEdge\tHarm of the rest\n1\t'=<html>s → a\t3.5 times as costly\n")
                .endsWith("\t4.5 times as costly\n");
        assertThat(Ui.get(() -> ((JTextArea) table().prepareRenderer(table().getCellRenderer(0, 1), 0, 1)).getText()))
                .isEqualTo("=<html>s → a");
    }

    @Test
    void aChangedGraphIsNoticedAndSolvedAnew() {
        fromSToT();
        test.set(test.graph.getEdge("sb"), "invader_cost", 0.5);
        test.set(test.graph.getEdge("bt"), "invader_cost", 0.5);
        Ui.act(this::look);
        awaitText("panel.message", "has changed");
        assertThat(Ui.find(panel, "panel.export", JButton.class).isEnabled()).isFalse();
        Ui.click(panel, "panel.solve");
        awaitText("panel.sentence", "from 1 to");
    }

    @Test
    void restoreAndRemoveTakeItAllBack() {
        List<String> before = test.state();
        fromSToT();
        Ui.click(menu("panel.more"), "undo.restore");
        assertThat(Ui.find(menu("panel.more"), "undo.restore", JMenuItem.class).isEnabled())
                .isFalse();
        Ui.click(menu("panel.more"), "undo.remove");
        assertThat(test.state()).isEqualTo(before);
        awaitText("panel.sentence", "The answer appears here");
    }

    @Test
    void theMenusSetTheEndsAndThePanelFollowsTheWorkspace() {
        for (SetEnd item : List.of(new SetEnd.Source(), new SetEnd.Sink())) {
            item.setup(test.graph, new Node[] {test.node(item instanceof SetEnd.Source ? "a" : "z")});
            Ui.act(item::execute);
        }
        awaitText("panel.sentence", "from 2 to 12");
        assertThat(Ui.find(panel, "sink", JTextField.class).getText()).isEqualTo("z");

        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        projects.openNewWorkspace();
        Ui.await(() -> Ui.all(panel).anyMatch(Welcome.class::isInstance));
        projects.openWorkspace(test.workspace);
        awaitText("panel.sentence", "from 2 to 12");
    }

    @ParameterizedTest
    @CsvSource({
        "china-rail.gexf,Placing 9 sensors",
        "ten-towns.gexf,from 9 to 15",
        "river-town.graphml,on average",
        "waterworks.gexf,from 150 to 80",
        "ferries.gexf,separates 73%",
        "island-grid.gexf,17% of the demand unmet",
        "rush-hour.gexf,9.7% slower"
    })
    void withNoGraphTheSamplesAreOffered(String sample, String answer) {
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        projects.removeProject(projects.getCurrentProject());
        Ui.await(() -> Ui.all(panel).anyMatch(Welcome.class::isInstance));
        Ui.click(panel, "sample." + sample);
        Ui.await(() -> {
            look();
            return Ui.all(panel).anyMatch(QuestionPanel.class::isInstance);
        });
        awaitText("panel.sentence", answer);
        assertThat(Lookup.getDefault()
                        .lookup(GraphController.class)
                        .getGraphModel()
                        .getGraph()
                        .getEdges()
                        .toArray())
                .as("the answer is coloured")
                .anyMatch(edge -> Style.byColorOf(edge).isPresent());
    }

    @Test
    void aLongRunShowsItsBestPlanAndStopKeepsIt() {
        test = new TestGraph();
        Random random = new Random(1);
        for (int node = 0; node < 900; node++) {
            for (int next : new int[] {node + 29, node + 30, node + 31}) {
                test.set(
                        test.edge(
                                node + "-" + next, node < 30 ? "s" : "n" + node, next >= 900 ? "t" : "n" + next, true),
                        "length",
                        1 + random.nextInt(100));
            }
        }
        Ui.act(this::look);
        choose("cost-effect", "delay");
        Ui.type(panel, "delay", "20");
        Ui.type(panel, "budget", "150");
        Ui.type(panel, "source", "s");
        Ui.type(panel, "sink", "t");
        awaitText("panel.notes", "the search goes on. A plan that was not found");
        assertThat(Ui.find(panel, "panel.solve", JButton.class).getText()).isEqualTo("Stop");
        Ui.click(panel, "panel.solve");
        awaitText("panel.notes", "the run was stopped");
        assertThat(Ui.get(() -> table().getRowCount())).isPositive();
    }

    /** It would hang if the Swing thread asked the graph for anything. */
    @Test
    void theSwingThreadNeverWaitsForTheGraph() {
        fromSToT();
        test.graph.writeLock();
        try {
            Ui.get(() -> {
                Ui.find(panel, "panel.slider", JSlider.class).setValue(1);
                Ui.find(panel, "source", JTextField.class).setText("a");
                Ui.find(panel, "interdict.nodes", JToggleButton.class).doClick(0);
                Ui.find(panel, "interdict.edges", JToggleButton.class).doClick(0);
                table().selectAll();
                look();
                Catalogue catalogue = ((WorkspacePanel) windows.get(0).getComponent(0)).catalogue;
                return List.of(
                        new QuestionPanel(test.workspace, catalogue), new AnswerPanel(test.workspace, catalogue));
            });
        } finally {
            test.graph.writeUnlock();
        }
        awaitText("panel.sentence", "from 2 to 4");
    }

    @Test
    void theSwingThreadNeverWaitsForASave() {
        fromSToT();
        // Gephi 0.10 holds this lock until the error dialog of a failed save is closed.
        synchronized (Lookup.getDefault().lookup(ProjectController.class)) {
            Ui.act(this::look);
            Ui.act(() -> WorkspaceWatcher.store(
                    test.workspace, WorkspaceState.of(test.workspace).settings()));
            drag(4);
            awaitText("panel.sentence", "from 2 to 12");
            Ui.click(menu("panel.more"), "undo.restore");
            assertThat(new Results(test.workspace).canRestore()).isFalse();
        }
    }

    private void assertOutOfDate() {
        awaitText("panel.sentence", "Out of date: ");
        assertThat(Ui.find(panel, "panel.notes", JTextArea.class).getText()).isEmpty();
        assertThat(Ui.find(panel, "panel.export", JButton.class).isEnabled()).isFalse();
        assertThat(Ui.find(panel, "panel.report", JButton.class).isEnabled()).isFalse();
        assertThatThrownBy(Staleness.of(test.workspace)::requireCurrent).hasMessageContaining("Solve again");
    }

    @Test
    void aChoiceWhoseEdgeIsGoneIsDropped() {
        fromSToT();
        Session.of(test.workspace).change(form -> form.add(SiteOptions.FORBID, List.of("sa")));
        awaitText("panel.message", "With your choices");
        test.graph.removeNode(test.node("a"));
        Ui.act(this::look);
        assertOutOfDate();
        Ui.click(panel, "panel.solve");
        awaitText("panel.message", "A forced or forbidden edge has been deleted, so that choice is dropped.");
        awaitText("panel.notes", "proved");
        assertThat(WorkspaceState.of(test.workspace).settings().get(SiteOptions.FORBID))
                .isEmpty();
    }

    @Test
    void theAnswerToAnEarlierQuestionIsOutOfDate() {
        fromSToT();
        Ui.type(panel, "budget", "many");
        awaitText("panel.message", "many");
        assertOutOfDate();
        Ui.type(panel, "budget", "3");
        awaitText("panel.notes", "proved");
        Staleness.of(test.workspace).requireCurrent();
    }

    @Test
    void anotherFilterMakesTheAnswerOutOfDateEvenIfSolvingThenFails() {
        fromSToT();
        GraphModel model = test.graph.getModel();
        GraphView view = model.createView();
        model.getGraph(view).fill();
        model.getGraph(view).removeNode(test.node("t"));
        model.setVisibleView(view);
        // An export does not wait for the panel to notice.
        assertThatThrownBy(Staleness.of(test.workspace)::requireCurrent).isInstanceOf(InputException.class);
        Ui.click(panel, "panel.solve");
        awaitText("panel.message", "\"t\"");
        assertOutOfDate();
    }

    @Test
    void aRankingAndAProtectionAreChosenInThePanelAndKeepTheQuestion() {
        fromSToT();
        choose("analysis", "ranking");
        awaitText("panel.sentence", "s → a alone makes the invader's best route from s to t 2 times as costly");
        assertThat(test.graph.getEdge("sa").getColor()).isEqualTo(Style.RANKED.color());
        choose("analysis", "protection");
        awaitText("panel.sentence", "Without protection, placing 3 sensors");
        assertThat(Ui.find(panel, "protect", JTextField.class).getText()).isEqualTo("2");
    }

    @Test
    void keepingMyColoursPaintsOnlyTheAnswer() {
        test.graph.getEdge("tz").setColor(Color.MAGENTA);
        fromSToT();
        assertThat(test.graph.getEdge("tz").getColor()).isEqualTo(Style.OTHER.color());
        Ui.click(panel, "panel.keepColors");
        Ui.await(() -> test.graph.getEdge("tz").getColor().equals(Color.MAGENTA));
        awaitText("panel.notes", "proved");
        assertThat(Style.byColorOf(test.graph.getEdge("sa"))).isPresent();
    }

    @Test
    void aReopenedProjectShowsItsAnswerTableAndCurveWithoutSolving(@TempDir Path folder) throws IOException {
        fromSToT();
        awaitCurve();
        Workspace reopened = TestGraph.saveAndOpen(test.workspace, folder);
        Ui.await(() -> {
            look();
            return Ui.all(panel)
                            .filter(part -> part instanceof WorkspacePanel
                                    && ((WorkspacePanel) part).workspace.equals(reopened))
                            .count()
                    == 2;
        });
        awaitText("panel.sentence", "from 2 to 9");
        assertThat(Ui.get(() -> table().getRowCount())).isEqualTo(3);
        assertThat(Ui.find(panel, "panel.chart", JComponent.class).isVisible()).isTrue();
        assertThat(Ui.find(panel, "panel.slider", JSlider.class).getMaximum()).isEqualTo(10);
        assertThat(Ui.find(panel, "panel.export", JButton.class).isEnabled()).isTrue();
        Staleness.of(reopened).requireCurrent();
        assertThat(WorkspaceState.of(reopened).shown().orElseThrow().answer.part(Figures.class))
                .isEmpty();
    }
}
