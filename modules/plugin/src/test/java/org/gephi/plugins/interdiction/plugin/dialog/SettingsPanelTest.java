package org.gephi.plugins.interdiction.plugin.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.question.Effect;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.plugin.common.Background;
import org.junit.jupiter.api.Test;
import org.netbeans.validation.api.ui.swing.ValidationPanel;

class SettingsPanelTest {
    private TestGraph test = TestGraph.diamond();
    private SettingsPanel panel;
    private ValidationPanel validation;

    /** Runs on Swing's thread, and then lets the background check finish. */
    private static void act(Runnable action) throws Exception {
        SwingUtilities.invokeAndWait(action);
        for (int round = 0; round < 3; round++) {
            CompletableFuture.runAsync(() -> {}, Background::run).join();
            SwingUtilities.invokeAndWait(() -> {});
        }
    }

    private void open() throws Exception {
        act(() -> {
            panel = new SettingsPanel(
                    test.workspace, WorkspaceState.of(test.workspace).settings());
            validation = Validation.wrap(panel);
        });
    }

    private static Stream<Component> all(Component parent) {
        return Stream.concat(
                Stream.of(parent),
                parent instanceof Container
                        ? Arrays.stream(((Container) parent).getComponents()).flatMap(SettingsPanelTest::all)
                        : Stream.empty());
    }

    private <C> C find(String name, Class<C> type) {
        return type.cast(all(panel)
                .filter(part -> name.equals(part.getName()))
                .findFirst()
                .orElseThrow());
    }

    private void type(String name, String text) throws Exception {
        act(() -> find(name, JTextField.class).setText(text));
    }

    private String status() {
        return find("status", JTextArea.class).getText();
    }

    private boolean okIsEnabled() {
        return validation.getValidationGroup().performValidation() == null;
    }

    private void openFromSToT() throws Exception {
        open();
        type("source", "s");
        type("sink", "t");
    }

    @Test
    void okIsDisabledWithAReasonUntilTheQuestionCanRun() throws Exception {
        open();
        assertThat(status()).contains("Choose a source");
        assertThat(okIsEnabled()).isFalse();
        type("source", "s");
        type("sink", "t");
        assertThat(status()).contains("from s to t costs 2");
        assertThat(okIsEnabled()).isTrue();
        type("budget", "many");
        assertThat(status()).contains("budget must be a number");
        assertThat(okIsEnabled()).isFalse();
    }

    @Test
    void conventionalColumnsArePreselectedAndSettingsRemembered() throws Exception {
        openFromSToT();
        assertThat(List.of(panel.settings().price.text, panel.settings().plain.text, panel.settings().guarded.text))
                .containsExactly("1", "invader_cost", "invader_cost_interdicted");
        act(() -> find("effect", JComboBox.class).setSelectedItem(Effect.FACTOR));
        act(() -> find("essential", JCheckBox.class).doClick());
        type("more.sinks", "b");
        act(() -> all(find("more.sinks", JTextField.class).getParent())
                .filter(part -> "more.add".equals(part.getName()))
                .forEach(add -> ((JButton) add).doClick()));
        Settings remembered = panel.remember();
        assertThat(remembered.sinks).containsExactly("t", "b");
        open();
        assertThat(panel.settings()).usingRecursiveComparison().isEqualTo(remembered);
    }

    @Test
    void aGraphWithNoCostColumnsRuns() throws Exception {
        test = new TestGraph();
        test.edge("only", "s", "t", false);
        openFromSToT();
        assertThat(okIsEnabled()).isTrue();
        assertThat(find("guarded", JComboBox.class).isEnabled()).isFalse();
        assertThat(test.solve(panel.settings()).figures.orElseThrow().value.amount)
                .isInfinite();
    }

    @Test
    void equalLabelsAreToldApartAndShownAsText() throws Exception {
        List.of("a", "b").forEach(id -> test.node(id).setLabel("<html>Zürich"));
        openFromSToT();
        type("source", "zuri");
        NodePicker picker = find("source", NodePicker.class);
        assertThat(picker.matches().getModel().getSize()).isEqualTo(2);
        JLabel cell = (JLabel) picker.matches()
                .getCellRenderer()
                .getListCellRendererComponent(picker.matches(), test.node("b"), 1, false, false);
        assertThat(cell.getText()).isEqualTo("<html>Zürich (id b)");
        assertThat(cell.getClientProperty("html")).isNull();
        act(() -> {
            picker.matches().setSelectedIndex(1);
            picker.accept();
        });
        assertThat(panel.settings().sources).containsExactly("b");
    }

    @Test
    void switchingToProbabilitiesStartsTheCostsAfresh() throws Exception {
        openFromSToT();
        act(() -> find("probabilities", JCheckBox.class).doClick());
        assertThat(status()).contains("best chance", "is 1.");
    }

    @Test
    void offersTheWholeGraphWhileAFilterIsOn() throws Exception {
        test.hide("sa", "sb");
        openFromSToT();
        assertThat(status()).contains("Stop the filter");
        act(() -> find("wholeGraph", JCheckBox.class).doClick());
        assertThat(okIsEnabled()).isTrue();
    }

    @Test
    void manyTripsNeedNoEndsAndKeepNone() throws Exception {
        openFromSToT();
        act(() -> find("who", JComboBox.class).setSelectedItem(Settings.Who.TRIP_FILE));
        assertThat(status()).contains("Choose the file");
        act(() -> find("who", JComboBox.class).setSelectedItem(Settings.Who.ALL_PAIRS));
        assertThat(status()).contains("Ready. 20 trips");
        assertThat(panel.settings().sources).isEmpty();
    }

    @Test
    void bothWaysIsOfferedWhereMostEdgesHaveATwin() throws Exception {
        open();
        assertThat(find("bothWays.offer", JCheckBox.class).isVisible()).isFalse();
        List.of("as", "ta", "bs").forEach(id -> test.edge(id, id.substring(0, 1), id.substring(1), true));
        open();
        assertThat(find("bothWays.offer", JCheckBox.class).isVisible()).isTrue();
        act(() -> find("bothWays.offer", JCheckBox.class).doClick());
        assertThat(panel.settings().bothWays).isTrue();
    }

    @Test
    void aRankingIsReadyAsItStandsAndKeepsItsOwnSettings() throws Exception {
        WorkspaceState state = WorkspaceState.of(test.workspace);
        act(() -> panel = new SettingsPanel(test.workspace, state.rankingSettings()));
        assertThat(status()).startsWith("Ready");
        type("sample", "3");
        panel.remember();
        assertThat(List.of(state.rankingSettings().sample, state.settings().sample))
                .containsExactly("3", "");
    }

    @Test
    void aFlowFindsItsCapacitiesAndCanBeProtected() throws Exception {
        Arrays.stream(test.graph.getEdges().toArray()).forEach(edge -> test.set(edge, "capacity", 7.0));
        openFromSToT();
        act(() -> find("who", JComboBox.class).setSelectedItem(Settings.Who.FLOW));
        assertThat(status()).contains("the maximum flow from s to t is 14");
        type("protect", "2");
        type("budget", "1");
        assertThat(test.solve(panel.settings()).headline).contains("No protection within the budget of 2 helps");
        panel.remember();
        open();
        assertThat(status()).contains("is 14");
        act(() -> find("who", JComboBox.class).setSelectedItem(Settings.Who.INVADER));
        assertThat(status()).contains("costs 2");
    }
}
