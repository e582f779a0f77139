package org.gephi.plugins.interdiction.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;

class FragmentApiTest {
    private static Workspace ferries() throws IOException {
        return Interdiction.read(
                Path.of(System.getProperty("project.root"), "sample-graphs", "ferries.gexf"), warning -> {});
    }

    @Test
    void aPlanRemovesNodesUnlessEdgesAreAskedFor() throws IOException {
        Plan nodes = Interdiction.on(ferries()).fragment("pairs").solveForBudget(4);
        assertThat(nodes.value()).isEqualTo(377);
        assertThat(nodes.interdicted()).hasSize(4).allMatch(Node.class::isInstance);
        assertThat(Interdiction.on(ferries())
                        .fragment("pairs")
                        .within(1)
                        .nodeWeight("1")
                        .interdictEdges()
                        .seed(3)
                        .solveForBudget(2)
                        .value())
                .isEqualTo(108);
    }

    @Test
    void theRobustnessCurveWritesItsOrder() throws IOException {
        RobustnessCurves curves = Interdiction.on(ferries()).robustness();
        assertThat(curves.strategies()).hasSize(6).startsWith("best");
        assertThat(curves.values("best")).hasSize(54).startsWith(53).endsWith(0);
        assertThat(curves.area("best")).isLessThan(curves.area("betweenness_recomputed"));
        curves.applyToGraph();
        assertThat(curves.order("best").get(4).getAttribute("removal_order")).isEqualTo(5);
    }
}
