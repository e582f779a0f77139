package org.gephi.plugins.interdiction.plugin.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.gephi.layout.spi.Layout;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.junit.jupiter.api.Test;

class DistanceLayoutTest {
    @Test
    void nodesGoFromLeftToRightByDistance() {
        TestGraph test = TestGraph.diamond();
        test.node("island").setY(300);
        test.solveAndShow(TestGraph.settings(0));
        Layout layout = new DistanceLayoutBuilder().buildLayout();
        layout.setGraphModel(test.model);
        layout.initAlgo();
        layout.goAlgo();
        assertThat(layout.canAlgo()).isFalse();
        assertThat(Stream.of("s", "a", "t", "z", "island")
                        .map(id -> test.node(id).x()))
                .containsExactly(-150f, -50f, 50f, 150f, 180f);
        assertThat(test.node("island").y()).isEqualTo(300);
    }
}
