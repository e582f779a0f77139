package org.gephi.plugins.interdiction.plugin.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import org.gephi.graph.api.Column;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.plugins.interdiction.plugin.Ui;
import org.junit.jupiter.api.Test;

class LoadsPanelTest extends PanelFixture {
    private List<Object> itemsOf(String name) {
        JComboBox<?> list = Ui.find(panel, name, JComboBox.class);
        return IntStream.range(0, list.getItemCount())
                .<Object>mapToObj(list::getItemAt)
                .collect(Collectors.toList());
    }

    @Test
    void congestionIsOfferedOnlyWhereThereAreCapacities() {
        fromSToT();
        assertThat(itemsOf("game")).contains("supply").doesNotContain("congestion");

        Column capacity = test.model.getEdgeTable().addColumn("capacity", Double.class);
        Arrays.stream(test.model.getGraph().getEdges().toArray()).forEach(edge -> edge.setAttribute(capacity, 2.0));
        Ui.await(() -> {
            look();
            return itemsOf("game").contains("congestion");
        });
        choose("game", "congestion");

        Ui.await(() -> WorkspaceState.of(test.workspace)
                .shown()
                .filter(shown -> shown.answer.facts.containsKey("beckmann"))
                .isPresent());
        assertThat(itemsOf("analysis")).contains("ranking").doesNotContain("target");
    }

    @Test
    void supplyFindsItsColumnsAndTakesNoCapacityFromAFlow() {
        fromSToT();
        test.model
                .getGraph()
                .getNode("s")
                .setAttribute(test.model.getNodeTable().addColumn("supply", Double.class), 9.0);
        test.model
                .getGraph()
                .getNode("t")
                .setAttribute(test.model.getNodeTable().addColumn("demand", Double.class), 7.0);
        Ui.act(this::look);
        choose("game", "flow");
        awaitText("panel.sentence", "flow");
        choose("game", "supply");
        drag(0);

        awaitText("panel.sentence", "All of the demand is met (7)");
    }
}
