package org.gephi.plugins.interdiction.plugin.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import org.gephi.plugins.interdiction.plugin.Ui;
import org.junit.jupiter.api.Test;

class FragmentPanelTest extends PanelFixture {
    @Test
    void breakingUpNeedsOneChoiceAndLeavesTheOtherQuestionsAsTheyWere() {
        Supplier<List<Object>> analyses = () -> {
            JComboBox<?> list = Ui.find(panel, "analysis", JComboBox.class);
            return IntStream.range(0, list.getItemCount())
                    .<Object>mapToObj(list::getItemAt)
                    .collect(Collectors.toList());
        };
        fromSToT();
        assertThat(analyses.get()).contains("ranking").doesNotContain("robustness");
        choose("game", "fragment");
        awaitText("panel.sentence", "nodes separates");
        drag(1);
        awaitText("panel.sentence", "Removing 1 node separates");
        awaitText("panel.sentence", "spent by degree");
        assertThat(analyses.get()).contains("robustness");
        choose("game", "route");
        drag(3);
        awaitText("panel.sentence", "from 2 to 9");
        choose("game", "fragment");
        choose("analysis", "robustness");
        awaitText("panel.sentence", "robustness R");
    }
}
