package org.gephi.plugins.interdiction.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gephi.graph.api.Element;
import org.junit.jupiter.api.Test;

class LoadsApiTest {
    private static final Path SAMPLES = Path.of(System.getProperty("project.root"), "sample-graphs");

    private static Interdiction on(String sample) throws IOException {
        return Interdiction.on(Interdiction.read(SAMPLES.resolve(sample), warning -> {}));
    }

    @Test
    void supplyIsAskedWithAndWithoutCosts() throws IOException {
        Interdiction grid = on("island-grid.gexf").capacity("capacity_mw").supplyAndDemand("supply_mw", "demand_mw");

        assertThat(List.of(
                        grid.solveForBudget(2).value(), grid.solveForBudget(2).unmet()))
                .containsExactly(540.0, 110.0);
        assertThat(grid.invaderCost("km").shortageCost(1000).solveForBudget(2).value())
                .isGreaterThan(110 * 1000);
    }

    @Test
    void congestionIsAskedInEitherOrder() throws IOException {
        Path trips = SAMPLES.resolve("rush-hour-trips.csv");

        assertThat(on("rush-hour.gexf")
                        .congestion()
                        .capacity("capacity")
                        .trips(trips)
                        .invaderCost("minutes")
                        .solveForBudget(1)
                        .interdicted())
                .extracting(Element::getLabel)
                .containsExactly("High Street");
        assertThat(on("rush-hour.gexf")
                        .trips(trips)
                        .invaderCost("minutes")
                        .congestion()
                        .gap(1e-8)
                        .solveForBudget(0)
                        .value())
                .isCloseTo(127_431.45, within(0.1));
    }
}
