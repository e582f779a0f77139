package org.gephi.plugins.interdiction.plugin.panel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.result.Shown;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.plugins.interdiction.plugin.Ui;
import org.gephi.plugins.interdiction.plugin.live.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The two windows on a small graph, and what a user does with them. */
abstract class PanelFixture {
    TestGraph test = TestGraph.diamond();
    final JPanel panel = new JPanel();
    final List<WorkspaceFollower> windows = new ArrayList<>();

    @BeforeEach
    void open() {
        Ui.act(() -> {
            windows.add(new WorkspaceFollower(QuestionPanel::new, new Welcome()));
            windows.add(new WorkspaceFollower(AnswerPanel::new, new JLabel()));
            windows.forEach(panel::add);
            windows.forEach(WorkspaceFollower::start);
        });
    }

    void look() {
        windows.forEach(WorkspaceFollower::look);
    }

    JPopupMenu menu(String button) {
        return Ui.find(panel, button, JButton.class).getComponentPopupMenu();
    }

    void choose(String list, String key) {
        Ui.act(() -> Ui.find(panel, list, JComboBox.class).setSelectedItem(key));
    }

    /** The values of the slider's curve, once it has all eleven. */
    Collection<Double> awaitCurve() {
        Map<Double, Double> values = new TreeMap<>();
        Ui.await(() -> {
            WorkspaceState.of(test.workspace).shown().flatMap(Shown::trace).stream()
                    .flatMap(chart -> chart.series.stream())
                    .forEach(series -> IntStream.range(0, series.x.length)
                            .filter(i -> !Double.isNaN(series.y[i]))
                            .forEach(i -> values.put(series.x[i], series.y[i])));
            return values.size() == 11;
        });
        return values.values();
    }

    @AfterEach
    void close() {
        Ui.act(() -> windows.forEach(WorkspaceFollower::stop));
        Workspaces.current().map(Session::of).ifPresent(Session::abandon);
    }

    void awaitText(String name, String words) {
        Ui.await(() -> Ui.all(panel)
                .anyMatch(part -> name.equals(part.getName())
                        && ((JTextArea) part).getText().contains(words)));
    }

    void fromSToT() {
        Ui.type(panel, "source", "s");
        Ui.type(panel, "sink", "t");
        awaitText("panel.sentence", "from 2 to 9");
    }

    JTable table() {
        return Ui.find(panel, "panel.table", JTable.class);
    }

    void drag(int budget) {
        Ui.act(() -> Ui.find(panel, "panel.slider", JSlider.class).setValue(budget));
    }

    Answer shown() {
        return WorkspaceState.of(test.workspace).shown().orElseThrow().answer;
    }
}
