package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two pipes from s to t: by a (5, then 4) and by b (3, then 6). Every value is worked out by hand. */
class FlowAndProtectionTest {
    @TempDir
    Path folder;

    private Path pipes;

    @BeforeEach
    void writePipes() throws IOException {
        pipes = Files.writeString(
                folder.resolve("pipes.csv"),
                "Source,Target,capacity,protection_cost,odd\ns,a,5,1,-1\na,t,4,1,\ns,b,3,2,1\nb,t,6,2,1\n");
    }

    private Cli run(String command, Object... more) {
        return Cli.run(Stream.concat(Stream.of(command, pipes, "--source s --sink t"), Arrays.stream(more))
                .toArray());
    }

    private static List<String> ids(JsonObject json, String key) {
        return json.getAsJsonArray(key).asList().stream()
                .map(entry -> entry.getAsJsonObject().get("id").getAsString())
                .collect(Collectors.toList());
    }

    @Test
    void aBudgetOfZeroGivesTheMaximumFlowAndAMinimumCut() {
        Cli cli = run("solve", "--capacity capacity --budget 0 --json -o", folder.resolve("out.csv"));
        assertThat(cli.number("value")).isEqualTo(7);
        assertThat(ids(cli.json(), "bottleneck")).containsExactly("1", "2");
        assertThat(Cli.graph(folder.resolve("out.csv")).getEdges().toArray())
                .extracting(edge -> edge.getAttribute("flow") + " " + edge.getAttribute("interdiction_role"))
                .containsExactly("4.0 carries flow", "4.0 bottleneck", "3.0 bottleneck", "3.0 carries flow");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--budget 1|3|1",
                "--budget 5|0|2",
                "--budget 1 --interdicted-capacity 2.5|5.5|1",
                "--budget 1 --factor 0.5|5|1",
                "--target 3|3|1",
                "--target 2.9|0|2",
                "--budget 1 --interdict nodes --interdicted-capacity 1|4|1"
            })
    void bothExactMethodsLeaveTheLeastFlow(String options, double value, double spent) {
        for (String method : List.of("auto", "mip")) {
            Cli cli = run("solve", "--capacity capacity --json --method", method, options);
            assertThat(List.of(cli.number("value"), cli.number("spent"))).containsExactly(value, spent);
        }
    }

    @Test
    void anUnlimitedFlowIsSaidInWords() {
        assertThat(run("solve", "--capacity inf --budget 1").out).contains("is unlimited");
        assertThat(run("solve", "--capacity inf --interdicted-capacity 2 --budget 2").out)
                .contains("limits the flow from s to t to 4. It was unlimited.");
        JsonObject json = run("solve", "--capacity inf --budget 1 --json").json();
        assertThat(json.get("value").isJsonNull() && json.get("unlimited").getAsBoolean())
                .isTrue();
        assertThat(run("curve", "--capacity inf --budgets 0:2:1 -o", folder.resolve("curve.html")).out)
                .contains("unlimited")
                .doesNotContain("cut off");
    }

    @Test
    void aFlowIsRanked() {
        JsonObject json = run("rank", "--capacity capacity --json").json();
        assertThat(json.getAsJsonArray("ranking").asList())
                .extracting(entry -> entry.getAsJsonObject().get("value").getAsInt())
                .containsExactly(3, 3, 4, 4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve --budget 1 --capacity odd|\"-1\"",
                "solve --budget 1 --capacity size|no edge column",
                "solve --budget 1 --capacity capacity --delay 2|A flow has no delays",
                "solve --budget 1 --capacity capacity --invader-cost 2|--invader-cost and --capacity do not",
                "solve --budget 1 --interdicted-capacity 2|--capacity, --supply",
                "solve --budget 1 --capacity capacity --interdicted-capacity 5|would raise the capacity",
                "solve --budget 1 --capacity capacity --factor 2|at most 1",
                "solve --budget 1 --capacity 1 --all-pairs|and --all-pairs do not go together",
                "solve --target 1 --protect 1|goes with evaluate --scenario, solve --budget",
                "rank --protect 1|goes with evaluate --scenario, solve --budget",
                "solve --budget 1 --protect 1 --method greedy|Choose another method",
                "solve --budget 1 --protect -1|at least 0",
                "solve --budget 1 --protection-cost 2|goes with --protect",
                "solve --budget 1 --protect 1 -o x.lp|no single programme",
                "curve --protects 0:2:1|with one --budget",
                "curve --protects 0:2:1 --budget 1 --protect 1|--protects and --protect do not go together",
                "curve|--budgets"
            })
    void whatCannotBeAnsweredNamesItsMend(String options, String mend) {
        Cli.run(options, pipes, "--source s --sink t").assertRefused(mend);
    }

    @Test
    void protectionHoldsTheWorstCase() {
        Cli cli = run(
                "solve",
                "--capacity capacity --budget 1 --protect 2 --essential --json -o",
                folder.resolve("out.gephi"));
        assertThat(List.of(
                        cli.number("value"),
                        cli.number("value_unprotected"),
                        cli.number("bound"),
                        cli.number("guarantee")))
                .containsExactly(4.0, 3.0, 4.0, 4.0);
        assertThat(ids(cli.json(), "protected")).containsExactly("0", "1");
        assertThat(Cli.graph().getEdge("0").getAttribute("protected")).isEqualTo(true);
        assertThat(Cli.graph().getEdge("1").getAttribute("interdiction_role")).isEqualTo("protected");
        assertThat(run("solve", "--capacity capacity --budget 1 --protect 2").out)
                .contains("by 57%. With 2 edges protected, the worst attack reduces it by 43%, to 4.");
    }

    @Test
    void itsCurveShowsWhatEachBudgetBuys() throws IOException {
        Path curve = folder.resolve("curve.csv");
        run("curve", "--capacity capacity --budget 1 --protects 0:6:2 -o", curve, "-o", folder.resolve("curve.html"));
        assertThat(Files.readAllLines(curve))
                .containsExactly(
                        "protect,budget,value,value_unprotected,protection_spent,status,bound,guarantee",
                        "0,1,3,3,0,optimal,3,3",
                        "2,1,4,3,2,optimal,4,4",
                        "4,1,4,3,2,optimal,4,4",
                        "6,1,7,3,6,optimal,7,7");
        assertThat(run("curve", "--capacity capacity --budgets 0:2:1 --protect 2 --json")
                        .json()
                        .getAsJsonArray("points")
                        .asList())
                .extracting(point -> point.getAsJsonObject().get("value").getAsInt())
                .containsExactly(7, 4, 4);
    }

    @Test
    void oneInvaderAndManyTripsAreProtectedToo() throws IOException {
        Cli route = run("solve", "--invader-cost capacity --budget 2 --protect 2 --json");
        assertThat(route.number("value")).isEqualTo(9);
        assertThat(route.json().get("value_unprotected").isJsonNull()).isTrue();
        Path trips = Files.writeString(folder.resolve("trips.csv"), "Source,Target,Weight\ns,a,2\ns,b,1\n");
        Cli many = Cli.run("solve", pipes, "--budget 1 --protect 1 --json --trips", trips);
        assertThat(List.of(many.number("stranded"), many.number("stranded_unprotected"), many.number("value")))
                .containsExactly(1.0, 2.0, 2.0);
    }

    @Test
    void theUsersOwnColumnsOfOurNamesAreNeverLost() throws IOException {
        pipes = Files.writeString(pipes, "Source,Target,capacity,flow,protected\ns,a,5,1.5,true\na,t,4,2.5,false\n");
        Path first = folder.resolve("first.gexf");
        run("solve", "--capacity capacity --budget 1 -o", first).assertRefused("\"flow\" is in the way");
        run("solve", "--budget 1 --protect 1 -o", first).assertRefused("\"protected\" is in the way");
        run("solve", "--budget 1 --json -o", first).json();
        Cli.run(
                        "solve",
                        first,
                        "--source s --sink t --budget 1 --forbidden protected --json -o",
                        folder.resolve("second.gexf"))
                .json();
        assertThat(List.of(
                        Cli.graph().getEdge("0").getAttribute("flow"),
                        Cli.graph().getEdge("0").getAttribute("protected")))
                .containsExactly(1.5, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.csv", "out.gexf", "out.graphml", "out.gephi"})
    void ourOwnResultCanBeSolvedAgain(String name) {
        Path result = folder.resolve(name);
        run("solve", "--capacity capacity --budget 1 --protect 2 --json -o", result)
                .json();
        Cli.run(
                        "solve",
                        result,
                        "--source s --sink t --capacity capacity --budget 0 --json -o",
                        folder.resolve("again.csv"))
                .json();
        assertThat(Cli.graph(folder.resolve("again.csv")).getEdges().toArray())
                .extracting(edge -> edge.getAttribute("flow") + " " + edge.getAttribute("protected"))
                .containsExactly("4.0 null", "4.0 null", "3.0 null", "3.0 null");
    }

    @Test
    void theGreedyRuleLooksPastACutThatCannotBeInterdicted() throws IOException {
        Files.writeString(pipes, "Source,Target,capacity,interdiction_cost\ns,a,5,inf\na,t,4,1\na,t,3,1\n");
        assertThat(run("solve", "--capacity capacity --budget 1 --method greedy --json")
                        .number("value"))
                .isEqualTo(3);
    }

    @Test
    void aColumnThatIsFalseThroughoutIsNotTakenForOurs() throws IOException {
        pipes = Files.writeString(
                pipes, "Source,Target,capacity,protected,bottleneck\ns,a,5,false,false\na,t,4,false,false\n");
        Path first = folder.resolve("first.gexf");
        run("solve", "--budget 1 --delay 1 --json -o", first).json();
        pipes = first;
        run("solve", "--budget 1 --protect 1 -o", first).assertRefused("\"protected\" is in the way");
        run("solve", "--budget 1 --capacity capacity -o", first).assertRefused("\"bottleneck\" is in the way");
    }

    @Test
    void anUnlimitedCapacityIsNotCalledClosed() throws IOException {
        pipes = Files.writeString(pipes, "Source,Target,capacity,camera\ns,a,inf,true\na,t,4,false\n");
        assertThat(run("solve", "--budget 0 --capacity capacity --factor 0.5 --existing camera").out)
                .containsPattern("already there +unlimited");
    }
}
