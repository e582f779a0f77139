package org.gephi.plugins.interdiction.plugin.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.gephi.graph.api.Edge;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.analysis.Family;
import org.gephi.plugins.interdiction.graph.analysis.ranking.RankingType;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.demand.TripOptions;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.graph.terminals.TerminalOptions;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.gephi.plugins.interdiction.plugin.Ui;
import org.gephi.plugins.interdiction.plugin.form.NodePickers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        assertThat(status()).contains("from s to t has a cost of 2");
        assertThat(okIsEnabled()).isTrue();
        type("budget", "many");
        assertThat(status()).contains("budget must be a number");
        assertThat(okIsEnabled()).isFalse();
    }

    @Test
    void conventionalColumnsArePreselectedAndSettingsRemembered() throws Exception {
        openFromSToT();
        assertThat(Stream.of(SiteOptions.PRICE, CostMeasure.COST, CostMeasure.INTERDICTED_COST)
                        .map(panel.settings()::text))
                .containsExactly("1", "invader_cost", "invader_cost_interdicted");
        Ui.act(() -> find("cost-effect", JComboBox.class).setSelectedItem("factor"));
        Ui.act(() -> find("essential", JCheckBox.class).doClick());
        type("sink.1", "b");

        Settings remembered = panel.remember();
        assertThat(remembered.get(TerminalOptions.SINKS.names)).containsExactly("t", "b");
        open();
        assertThat(panel.settings()).isEqualTo(remembered);
    }

    @Test
    void aGraphWithNoCostColumnsRuns() throws Exception {
        test = new TestGraph();
        test.edge("only", "s", "t", false);
        openFromSToT();
        assertThat(okIsEnabled()).isTrue();
        assertThat(find("interdicted-cost", JComboBox.class).isVisible()).isFalse();
        assertThat(test.solve(panel.settings()).part(Figures.class).orElseThrow().value.amount)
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
        assertThat(panel.settings().get(TerminalOptions.SOURCES.names)).containsExactly("b");
    }

    @Test
    void switchingToProbabilitiesStartsTheCostsAfresh() throws Exception {
        openFromSToT();
        Ui.act(() -> find("measure", JCheckBox.class).doClick());
        assertThat(status()).contains("best chance", "is 100%.");
    }

    @Test
    void offersTheWholeGraphWhileAFilterIsOn() throws Exception {
        test.hide("sa", "sb");
        openFromSToT();
        assertThat(status()).contains("Stop the filter");
        Ui.act(() -> find("whole-graph", JCheckBox.class).doClick());
        assertThat(okIsEnabled()).isTrue();
    }

    @Test
    void manyTripsNeedNoEndsAndUseNone() throws Exception {
        openFromSToT();
        choose("game", "trips");
        Ui.act(() -> find("trip-source", JComboBox.class).setSelectedItem("file"));
        assertThat(status()).contains("Choose the file");
        Ui.act(() -> find("trip-source", JComboBox.class).setSelectedItem("all-pairs"));
        assertThat(status()).contains("Ready. 20 trips");
        assertThat(Registry.question(panel.settings()).get(TerminalOptions.SOURCES.names))
                .isEmpty();
    }

    @Test
    void bothWaysIsOfferedWhereMostEdgesHaveATwin() throws Exception {
        open();
        assertThat(find("both-ways", JCheckBox.class).isVisible()).isFalse();
        List.of("as", "ta", "bs").forEach(id -> test.edge(id, id.substring(0, 1), id.substring(1), true));
        open();
        assertThat(find("both-ways", JCheckBox.class).isVisible()).isTrue();

        assertThat(panel.settings().get(SiteOptions.BOTH_WAYS)).isTrue();
    }

    @Test
    void aRankingIsReadyAsItStandsAndKeepsItsOwnSettings() throws Exception {
        WorkspaceState state = WorkspaceState.of(test.workspace);
        Ui.act(() -> panel = new SettingsPanel(test.workspace, state.settings(RankingType.FAMILY)));
        assertThat(status()).startsWith("Ready");
        type("sample", "3");
        panel.remember();
        assertThat(List.of(
                        state.settings(RankingType.FAMILY).text(TripOptions.SAMPLE),
                        state.settings(Family.PLANS).text(TripOptions.SAMPLE)))
                .containsExactly("3", "");
    }

    @Test
    void aFlowFindsItsCapacitiesAndCanBeProtected() throws Exception {
        Arrays.stream(test.graph.getEdges().toArray()).forEach(edge -> test.set(edge, "capacity", 7.0));
        openFromSToT();
        choose("game", "flow");
        assertThat(status()).contains("The flow from s to t is 14");
        choose("analysis", "protection");
        type("budget", "1");
        assertThat(test.solve(panel.settings()).headline).contains("No protection within the budget of 2 helps");
        panel.remember();
        open();
        assertThat(status()).contains("is 14");
        choose("game", "route");
        assertThat(status()).contains("a cost of 2");
    }

    private void choose(String list, String key) {
        Ui.act(() -> find(list, JComboBox.class).setSelectedItem(key));
    }

    @ParameterizedTest
    @CsvSource({"1 1 2 3 31,1", "0.2 0.9 0.4 1 0.5,1", "12 40 7 95 18,Weight", "1.5 2.5 1 3 2,Weight"})
    void aWeightThatLooksLikeAStrengthIsNotProposedAsACost(String weights, String cost) throws Exception {
        test = new TestGraph();
        Arrays.stream(weights.split(" "))
                .forEach(weight -> test.edge(
                                "e" + test.graph.getEdgeCount(), "s", "n" + test.graph.getEdgeCount(), false)
                        .setWeight(Double.parseDouble(weight)));
        open();
        assertThat(panel.settings().text(CostMeasure.COST)).isEqualTo(cost);
    }

    @Test
    void aLikelyColumnIsProposedOnlyToAFormThatWasNeverUsed() throws Exception {
        test = new TestGraph();
        Edge edge = test.edge("only", "s", "t", false);
        test.set(edge, "travel_time", "unknown");
        test.set(edge, "length", "2.5");
        open();
        assertThat(panel.settings().text(CostMeasure.COST)).isEqualTo("length");
        WorkspaceState.of(test.workspace).setSettings(TestGraph.settings(1));
        open();
        assertThat(panel.settings().text(CostMeasure.COST)).isEqualTo("1");
    }
}
