package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Braess's network, whose six trips take 92 each, and 83 without the link from a to b. */
class CongestionTest {
    private static final Path SHARED = Cli.ROOT.resolveSibling("shared");

    @TempDir
    Path folder;

    private Cli run(String command, String options, Object... more) throws IOException {
        Path roads = Files.writeString(
                folder.resolve("roads.csv"),
                "Id,Source,Target,time,b,power,capacity,none\nsa,s,a,1e-9,1e10,1,1,1\nsb,s,b,50,0.02,1,1,0\n"
                        + "at,a,t,50,0.02,1,1,1\nab,a,b,10,0.1,1,1,1\nbt,b,t,1e-9,1e10,1,1,1\n");
        Path trips = Files.writeString(folder.resolve("trips.csv"), "Origin,Destination,Trips\ns,t,6\n");
        return Cli.run(Stream.concat(
                        Stream.of(command, roads, "--congestion --invader-cost time --trips", trips, options),
                        Arrays.stream(more))
                .toArray());
    }

    @Test
    void theLoadsAndTimesAreThoseOfTheEquilibrium() throws IOException {
        Cli cli = run("solve", "--budget 0 --json -o", folder.resolve("out.gexf"));

        assertThat(List.of(cli.number("value"), Decimals.tidy(cli.number("beckmann"), 9)))
                .containsExactly(552.0, 386.0);
        assertThat(cli.number("relative_gap")).isLessThan(1e-10);
        assertThat(Stream.of("trip_load", "congested_cost")
                        .map(id -> Math.round((Double) Cli.graph().getEdge("ab").getAttribute(id))))
                .containsExactly(2L, 12L);
    }

    @Test
    void aClosureThatHelpsComesLastAndIsSaidToHelp() throws IOException {
        assertThat(run("rank", "--json -o", folder.resolve("out.gexf"))
                        .json()
                        .getAsJsonArray("ranking")
                        .asList())
                .extracting(
                        entry -> Math.round(entry.getAsJsonObject().get("value").getAsDouble()))
                .containsExactly(696L, 696L, 673L, 673L, 498L);
        assertThat((Double) Cli.graph().getEdge("ab").getAttribute("interdiction_harm"))
                .isCloseTo(-54, within(1e-6));
        assertThat(run("rank", "").out)
                .contains("Closing a → b helps: it makes the trips 9.8% quicker.", "4 can do harm alone")
                .doesNotContain("segments");
        assertThat(run("evaluate", "--scenario works=edges{ab}").out)
                .contains("closing 1 edge helps: it makes the 6 trips 9.8% quicker");
    }

    @Test
    void aProtectionLeavesClosedWhatHelps() throws IOException {
        JsonObject answer = run("evaluate", "--scenario flood=edges{ab,sb} --protect 2 --json")
                .json();

        assertThat(answer.getAsJsonArray("protected").asList())
                .extracting(edge -> edge.getAsJsonObject().get("id").getAsString())
                .containsExactly("sb");
    }

    @Test
    void doubtfulInputIsNamed() throws IOException {
        run("rank", "--capacity none").assertRefused("The capacity is 0 on", "id sb");
        run("rank", "--interdict nodes --interdicted-capacity 1").assertRefused("a node can only be closed");
        run("rank", "--gap 0").assertRefused("relative gap must be above 0");
        assertThat(run("rank", "--capacity 0.001").out).contains("many times their capacity", "same unit");
        assertThat(run("rank", "--capacity 1e20").out).contains("no edge is congested at all");
        assertThat(run("rank", "").out).doesNotContain("same unit", "converge");
    }

    @Test
    void aRunThatDoesNotConvergeSaysSo() {
        Path samples = Cli.ROOT.resolve("sample-graphs");

        assertThat(Cli.run(
                                "rank",
                                samples.resolve("rush-hour.gexf"),
                                "--congestion --invader-cost minutes --gap 1e-30 --trips",
                                samples.resolve("rush-hour-trips.csv"))
                        .out)
                .contains("did not converge");
    }

    private static Cli published(String command, String name) {
        Path net = SHARED.resolve("trips/tntp/" + name + "_net.tntp");
        assumeTrue(Files.exists(net));
        return Cli.run(command, net, "--congestion --json --trips", net.resolveSibling(name + "_trips.tntp"));
    }

    @ParameterizedTest
    @CsvSource({
        "SiouxFalls,4231335.287107",
        "Anaheim,1286032.171096",
        "Barcelona,1265654.922032",
        "Winnipeg,827911.494630"
    })
    void theObjectiveIsTheBestKnown(String name, double objective) {
        assertThat(published("solve --budget 0", name).number("beckmann"))
                .isCloseTo(objective, within(1e-10 * objective));
    }

    @Test
    void eachClosureOfSiouxFallsHasItsKnownRise() throws IOException {
        JsonObject answer = published("rank", "SiouxFalls").json();
        Map<String, Double> rises = answer.getAsJsonArray("ranking").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .collect(Collectors.toMap(
                        entry -> entry.get("source").getAsString() + " "
                                + entry.get("target").getAsString(),
                        entry -> entry.get("value").getAsDouble()
                                - answer.get("baseline").getAsDouble()));

        assertThat(Files.readAllLines(SHARED.resolve("congestion/sioux-falls-closures.tsv")).stream()
                        .skip(1)
                        .map(line -> line.split("\t")))
                .hasSize(76)
                .allSatisfy(row -> assertThat(rises.get(row[0] + " " + row[1]))
                        .isCloseTo(Double.parseDouble(row[2]), withinPercentage(0.01)));
    }
}
