package org.gephi.plugins.interdiction.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gephi.graph.api.Element;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EveryOptionApiTest {
    private static final Path SAMPLES = Path.of(System.getProperty("project.root"), "sample-graphs");

    private static Interdiction towns() throws IOException {
        return Interdiction.on(Interdiction.read(SAMPLES.resolve("ten-towns.gexf"), warning -> {}))
                .from("Harbour")
                .to("Castle")
                .threads(1);
    }

    @Test
    void sitesAreForcedAndForbidden() throws IOException {
        String[] best = towns().solveForBudget(4).interdicted().stream()
                .map(edge -> edge.getId().toString())
                .toArray(String[]::new);

        assertThat(towns().forbid(best).solveForBudget(4).value()).isLessThan(15);
        assertThat(towns().force(best[0]).solveForBudget(2).interdicted())
                .extracting(Element::getId)
                .containsExactly(best[0]);
    }

    @Test
    void anyOtherOptionIsSetByItsFlag() throws IOException {
        assertThat(towns().option("--method", "greedy").solveForBudget(4).value())
                .isEqualTo(11);
        assertThat(towns().option("--delay", "0").solveForBudget(4).value()).isEqualTo(9);
        assertThat(towns().option("--essential")
                        .solveForBudget(4)
                        .facts()
                        .get("interdicted")
                        .toString())
                .contains("essential=true");
        assertThatThrownBy(() -> towns().option("--methd", "mip"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("--method");
        assertThatThrownBy(() -> towns().option("--method")).hasMessageContaining("takes one value");
    }

    @Test
    void aCurveHasAPlanForEachBudgetAndIsWritten(@TempDir Path folder) throws IOException {
        Curve curve = towns().curve(0, 4, 4);
        curve.last().write(folder.resolve("curve.csv"), folder.resolve("plan.gexf"), folder.resolve("figure.svg"));

        assertThat(curve.points())
                .extracting(point -> List.of(
                        point.budget(), point.value(), point.interdicted().size()))
                .containsExactly(List.of(0.0, 9.0, 0), List.of(4.0, 15.0, 2));
        assertThat(towns().protectionCurve(4, 0, 13, 13).points())
                .extracting(Curve.Point::value)
                .containsExactly(15.0, 9.0);
        assertThat(Files.readAllLines(folder.resolve("curve.csv"))).hasSize(3);
        assertThat(folder.resolve("plan.gexf")).content().contains("invader_path");
    }

    @Test
    void theTripsAddUpToTheValue() throws IOException {
        Workspace town =
                NetworkFiles.read(SAMPLES.resolve("rush-hour.gexf"), Map.of("--undirected", "true"), warning -> {});
        Interdiction question = Interdiction.on(town)
                .trips(SAMPLES.resolve("rush-hour-trips.csv"))
                .invaderCost("minutes");
        for (Plan plan :
                List.of(question.solveForBudget(1), question.congestion().solveForBudget(1))) {
            List<TripResult> trips = new ArrayList<>();
            plan.forEachTrip(trips::add);

            assertThat(trips).hasSize(12);
            assertThat(trips.stream()
                            .mapToDouble(trip -> trip.weight() * trip.value())
                            .sum())
                    .isCloseTo(plan.value(), within(0.01));
            assertThat(trips.stream()
                            .mapToDouble(trip -> trip.weight() * trip.baseline())
                            .sum())
                    .isCloseTo(plan.baseline(), within(0.01));
        }
    }
}
