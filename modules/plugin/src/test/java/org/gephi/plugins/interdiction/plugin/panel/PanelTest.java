package org.gephi.plugins.interdiction.plugin.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Component;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.TransferHandler;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.statistic.InterdictionStatistic;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.plugins.interdiction.plugin.Ui;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.gephi.plugins.interdiction.plugin.live.Status;
import org.gephi.plugins.interdiction.plugin.menu.SetEnd;
import org.gephi.plugins.interdiction.plugin.menu.SetPin;
import org.gephi.plugins.interdiction.plugin.workspace.Staleness;
import org.gephi.plugins.interdiction.plugin.workspace.WorkspaceWatcher;
import org.gephi.project.api.ProjectController;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.Lookup;

@Timeout(60)
class PanelTest {
    private TestGraph test = TestGraph.diamond();
    private WorkspaceFollower panel;

    @BeforeEach
    void open() {
        Ui.act(() -> {
            panel = new WorkspaceFollower();
            panel.start();
        });
    }

    @AfterEach
    void close() {
        Ui.act(panel::stop);
        Workspaces.current().map(Session::of).ifPresent(Session::abandon);
    }

    private void awaitText(String name, String words) {
        Ui.await(() -> Ui.all(panel)
                .anyMatch(part -> name.equals(part.getName())
                        && ((JTextArea) part).getText().contains(words)));
    }

    private void fromSToT() {
        Ui.type(panel, "source", "s");
        Ui.type(panel, "sink", "t");
        awaitText("panel.sentence", "from 2 to 9");
    }

    private JTable table() {
        return Ui.find(panel, "panel.table", JTable.class);
    }

    private void drag(int budget) {
        Ui.act(() -> Ui.find(panel, "panel.slider", JSlider.class).setValue(budget));
    }

    private Answer shown() {
        return WorkspaceState.of(test.workspace).shown().orElseThrow().answer;
    }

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
    void aRegisteredGameHasItsButtonItsRowsAndItsCurve(@TempDir Path folder) throws IOException {
        AtomicReference<Status> latest = new AtomicReference<>();
        Session.of(test.workspace).addListener(latest::set);
        assertThat(Ui.find(panel, "edge-value", JComboBox.class).isVisible()).isFalse();
        Ui.click(panel, "game.toy");
        assertThat(Stream.of("edge-value", "source", "invader-cost")
                        .map(name -> Ui.find(panel, name, Component.class).isVisible()))
                .containsExactly(true, false, false);
        Ui.type(panel, "edge-value", "invader_cost");
        awaitText("panel.sentence", "from 7 to 2");
        Ui.await(() -> latest.get().curve.size() == 11);
        assertThat(latest.get().curve.values())
                .extracting(point -> point.value.amount)
                .startsWith(7.0, 5.0, 3.0, 2.0, 1.0, 0.0);
        Settings asked = WorkspaceState.of(test.workspace).settings();
        assertThat(WorkspaceState.of(TestGraph.saveAndOpen(test.workspace, folder))
                        .settings())
                .isEqualTo(asked);
    }

    @Test
    void theCurveIsTracedAndTheReportIsFiled() {
        AtomicReference<Status> latest = new AtomicReference<>();
        Session.of(test.workspace).addListener(latest::set);
        fromSToT();
        Ui.await(() -> latest.get().curve.size() == 11);
        assertThat(latest.get().curve.values())
                .extracting(point -> point.value.amount)
                .startsWith(2.0, 4.0, 7.0, 9.0, 12.0, 12.0);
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
        awaitText("panel.message", "Your choices cost 2: without them the best plan comes to 9.");
        Ui.click(panel, "pins.release");
        awaitText("panel.sentence", "from 2 to 9");

        SetPin force = new SetPin.Force();
        force.setup(new Edge[] {test.graph.getEdge("tz")}, test.graph.getEdge("tz"));
        assertThat(force.isAvailable()).isTrue();
        force.execute();
        awaitText("panel.sentence", "from 2 to 7");
        assertThat(Ui.get(() -> table().getValueAt(2, 2))).isEqualTo("1, forced");
    }

    @Test
    void theTableSortsByNumbersAndCopiesAsPlainText() throws Exception {
        test.node("s").setLabel("=<html>s");

        fromSToT();
        drag(4);
        awaitText("panel.sentence", "to 12");
        Clipboard clipboard = new Clipboard("test");
        Ui.act(() -> {
            table().getRowSorter().toggleSortOrder(3);
            table().getTransferHandler().exportToClipboard(table(), clipboard, TransferHandler.COPY);
        });
        assertThat((String) clipboard.getData(DataFlavor.stringFlavor))
                .startsWith("#\tEdge\tPrice\tWithout it\n1\t'=<html>s → a\t1\t7\n")
                .endsWith("\t9\n");
        assertThat(((JLabel) table().getDefaultRenderer(Object.class)).getClientProperty("html.disable"))
                .isEqualTo(true);
    }

    @Test
    void aChangedGraphIsNoticedAndSolvedAnew() {
        fromSToT();
        test.set(test.graph.getEdge("sb"), "invader_cost", 0.5);
        test.set(test.graph.getEdge("bt"), "invader_cost", 0.5);
        Ui.act(panel::look);
        awaitText("panel.message", "has changed");
        assertThat(Ui.find(panel, "panel.figure", JButton.class).isEnabled()).isFalse();
        Ui.click(panel, "panel.solve");
        awaitText("panel.sentence", "from 1 to");
    }

    @Test
    void restoreAndRemoveTakeItAllBack() {
        List<String> before = test.state();
        fromSToT();
        Ui.click(panel, "panel.restore");
        assertThat(Ui.find(panel, "panel.restore", JButton.class).isEnabled()).isFalse();
        Ui.click(panel, "panel.remove");
        assertThat(test.state()).isEqualTo(before);
        assertThat(Ui.find(panel, "panel.sentence", JTextArea.class).isVisible())
                .isFalse();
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
        "china-rail.gexf,from 9 to 19",
        "ten-towns.gexf,from 9 to 15",
        "river-town.graphml,total cost rises",
        "waterworks.gexf,from 150 to 80"
    })
    void withNoGraphTheSamplesAreOffered(String sample, String answer) {
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        projects.removeProject(projects.getCurrentProject());
        Ui.await(() -> Ui.all(panel).anyMatch(Welcome.class::isInstance));
        Ui.click(panel, "sample." + sample);
        Ui.await(() -> {
            panel.look();
            return Ui.all(panel).anyMatch(LivePanel.class::isInstance);
        });
        awaitText("panel.sentence", answer);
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
        Ui.act(panel::look);
        Ui.act(() -> Ui.find(panel, "cost-effect", JComboBox.class).setSelectedItem("delay"));
        Ui.type(panel, "delay", "20");
        Ui.type(panel, "budget", "150");
        Ui.type(panel, "source", "s");
        Ui.type(panel, "sink", "t");
        awaitText("panel.notes", "the search goes on. No plan does better than");
        assertThat(Ui.find(panel, "panel.solve", JButton.class).getText()).isEqualTo("Stop");
        Ui.click(panel, "panel.solve");
        awaitText("panel.notes", "the run was cancelled");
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
                        Ui.find(panel, "interdict", JCheckBox.class).doClick(0);
                        Ui.find(panel, "interdict", JCheckBox.class).doClick(0);
                        table().selectAll();
                        panel.look();
                        return new LivePanel(test.workspace, ((LivePanel) panel.getComponent(0)).catalogue);
                    })
                    .close();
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
            Ui.act(panel::look);
            Ui.act(() -> WorkspaceWatcher.store(
                    test.workspace, WorkspaceState.of(test.workspace).settings()));
            drag(4);
            awaitText("panel.sentence", "from 2 to 12");
            Ui.click(panel, "panel.restore");
            assertThat(new Results(test.workspace).canRestore()).isFalse();
        }
    }

    private void assertOutOfDate() {
        awaitText("panel.sentence", "Out of date: ");
        assertThat(Ui.find(panel, "panel.notes", JTextArea.class).getText()).isEmpty();
        assertThat(Ui.find(panel, "panel.figure", JButton.class).isEnabled()).isFalse();
        assertThat(Ui.find(panel, "panel.report", JButton.class).isEnabled()).isFalse();
        assertThatThrownBy(Staleness.of(test.workspace)::requireCurrent).hasMessageContaining("Solve again");
    }

    @Test
    void aChoiceWhoseEdgeIsGoneIsDropped() {
        fromSToT();
        Session.of(test.workspace).change(form -> form.add(SiteOptions.FORBID, List.of("sa")));
        awaitText("panel.message", "Your choices cost");
        test.graph.removeNode(test.node("a"));
        Ui.act(panel::look);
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
    void theCurveJoinsOnlyWhatIsKnown() {
        AtomicReference<Status> latest = new AtomicReference<>();
        Session.of(test.workspace).addListener(latest::set);
        fromSToT();
        Ui.await(() -> latest.get().curve.size() == 11);
        NavigableMap<Double, Figures> some = new TreeMap<>(latest.get().curve);
        some.keySet().retainAll(List.of(0.0, 1.0, 4.0, 10.0));
        CurvePlot plot = new CurvePlot();
        plot.setCurve(some, latest.get().ticks.orElseThrow());
        assertThat(List.of(plot.isKnownBetween(0, 1), plot.isKnownBetween(1, 4), plot.isKnownBetween(4, 10)))
                .containsExactly(true, false, true);
    }
}
