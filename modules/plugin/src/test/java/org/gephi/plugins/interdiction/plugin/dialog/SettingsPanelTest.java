package org.gephi.plugins.interdiction.plugin.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.gephi.graph.api.Edge;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.question.Effect;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.plugin.Ui;
import org.gephi.plugins.interdiction.plugin.form.NodePickers;
import org.junit.jupiter.api.Test;
import org.netbeans.validation.api.ui.swing.ValidationPanel;

class SettingsPanelTest {
    private TestGraph test = TestGraph.diamond();
    private SettingsPanel panel;
    private ValidationPanel validation;

    private void open() throws Exception {
        Ui.act(() -> {
            panel = new SettingsPanel(
                    test.workspace, WorkspaceState.of(test.workspace).settings());
            validation = Validation.wrap(panel);
        });
    }

    private <C> C find(String name, Class<C> type) {
        return Ui.find(panel, name, type);
    }

    private void type(String name, String text) {
        Ui.type(panel, name, text);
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
        assertThat(List.of(panel.settings().price.text, panel.settings().plain.text, panel.settings().interdicted.text))
                .containsExactly("1", "invader_cost", "invader_cost_interdicted");
        Ui.act(() -> find("effect", JComboBox.class).setSelectedItem(Effect.FACTOR));
        Ui.act(() -> find("essential", JCheckBox.class).doClick());
        type("more.sinks", "b");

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
        assertThat(find("guarded", JComboBox.class).isVisible()).isFalse();
        assertThat(test.solve(panel.settings()).figures.orElseThrow().value.amount)
                .isInfinite();
    }

    @Test
    void equalLabelsAreToldApartAndShownAsText() throws Exception {
        List.of("a", "b").forEach(id -> test.node(id).setLabel("<html>Zürich"));
        openFromSToT();

        JTextField picker = find("source", JTextField.class);
        Ui.act(() -> picker.setText("zurich"));
        JList<Object> matches = Ui.get(() -> NodePickers.matches(picker));
        assertThat(matches.getModel().getSize()).isEqualTo(2);
        JLabel cell = (JLabel) matches.getCellRenderer()
                .getListCellRendererComponent(matches, matches.getModel().getElementAt(1), 1, false, false);
        assertThat(cell.getText()).isEqualTo("<html>Zürich (id b)");
        assertThat(cell.getClientProperty("html")).isNull();
        Ui.act(() -> NodePickers.pick(picker, 1));
        assertThat(panel.settings().sources).containsExactly("b");
    }

    @Test
    void switchingToProbabilitiesStartsTheCostsAfresh() throws Exception {
        openFromSToT();
        Ui.act(() -> find("probabilities", JCheckBox.class).doClick());
        assertThat(status()).contains("best chance", "is 1.");
    }

    @Test
    void offersTheWholeGraphWhileAFilterIsOn() throws Exception {
        test.hide("sa", "sb");
        openFromSToT();
        assertThat(status()).contains("Stop the filter");
        Ui.act(() -> find("wholeGraph", JCheckBox.class).doClick());
        assertThat(okIsEnabled()).isTrue();
    }

    @Test
    void manyTripsNeedNoEndsAndKeepNone() throws Exception {
        openFromSToT();
        Ui.click(panel, "game.ALL_PAIRS");
        Ui.act(() -> find("who", JComboBox.class).setSelectedItem(Settings.Who.TRIP_FILE));
        assertThat(status()).contains("Choose the file");
        Ui.act(() -> find("who", JComboBox.class).setSelectedItem(Settings.Who.ALL_PAIRS));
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
        Ui.act(() -> find("bothWays.offer", JCheckBox.class).doClick());
        assertThat(panel.settings().bothWays).isTrue();
    }

    @Test
    void aRankingIsReadyAsItStandsAndKeepsItsOwnSettings() throws Exception {
        WorkspaceState state = WorkspaceState.of(test.workspace);
        Ui.act(() -> panel = new SettingsPanel(test.workspace, state.rankingSettings()));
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
        Ui.click(panel, "game.FLOW");
        assertThat(status()).contains("the maximum flow from s to t is 14");
        type("protect", "2");
        type("budget", "1");
        assertThat(test.solve(panel.settings()).headline).contains("No protection within the budget of 2 helps");
        panel.remember();
        open();
        assertThat(status()).contains("is 14");
        Ui.click(panel, "game.INVADER");
        assertThat(status()).contains("costs 2");
    }

    @Test
    void aLikelyColumnIsProposedOnlyToAFormThatWasNeverUsed() throws Exception {
        test = new TestGraph();
        Edge edge = test.edge("only", "s", "t", false);
        test.set(edge, "travel_time", "unknown");
        test.set(edge, "length", "2.5");
        open();
        assertThat(panel.settings().plain.text).isEqualTo("length");
        WorkspaceState.of(test.workspace).setSettings(TestGraph.settings(1));
        open();
        assertThat(panel.settings().plain.text).isEqualTo("1");
    }
}
