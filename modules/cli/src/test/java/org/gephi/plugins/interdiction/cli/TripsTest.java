package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On a square a-b-c-d with sides of 1, 2, 3 and 4, and a dead end d-e of 5; every value is worked out by hand. */
class TripsTest {
    private static final String TRIPS = "Source,Target,Weight\na,c,10\nb,e,1.5\n";

    @TempDir
    Path folder;

    private Path roads;

    @BeforeEach
    void writeRoads() throws IOException {
        roads = file("roads.csv", "Source,Target,invader_cost\na,b,1\nb,c,2\nc,d,3\nd,a,4\nd,e,5\n");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Cli run(String command, String trips, Object... more) throws IOException {
        return Cli.run(Stream.concat(
                        Stream.of(command, roads, "--undirected --json --trips", file("trips.txt", trips)),
                        Arrays.stream(more))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TRIPS,
                "Survey of 2020\n\nORIGIN; destination ;Demand\r\na;c;4\r\nb;e;1,5\r\na;c;6\r\n",
                "From\tTo\tTrips\na\tc\t10\nb\te\t1.5\na\ta\t3\nc\td\t0\n",
                ",a,b,c,e\na,-,,10,0\nb,0,-,0,1.5\nc,0,0,-,0\ne,0,0,0,-\n",
                "Origin,a,b,c,e\ne,0,0,0,0\nb,0,0,0,1.5\nc,0,0,0,0\na,0,0,10,0\n",
                "<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 11.5\n<END OF METADATA>\n\n~ remark\nOrigin \ta\n"
                        + " a : 0.0;  c :  10.0;\nOrigin b\n e : 1.5"
            })
    void everyFormOfATripTableGivesTheSameAnswer(String trips) throws IOException {
        Cli cli = run("solve", trips, "--budget 1 --delay 10");
        assertThat(List.of(cli.number("baseline"), cli.number("value"), cli.number("trips")))
                .containsExactly(45.0, 85.0, 2.0);
        assertThat(cli.json().get("notes").toString()).doesNotContain("counts as 1", "cut short");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Source,Target,Weight/a,c,1/a,d,-2/|line 3|\"-2\"",
                "Source,Target,Weight/a,c,many/|line 2|\"many\"",
                "Source,Target,Weight/a,c,1//b,c,/|line 4|is empty",
                "Source,Target,Weight/a,c,inf/|line 2|finite",
                "Source,Target/a,/|line 2|destination is empty",
                "Source,Target/a,x/y,x/|2 nodes|\"y\" (line 3)",
                "Here,There/a,b/|Origin and Destination|--trip-origin",
                "Source,Target/|has no trips|Add a row",
                "Source,Target/a,a/|no trip between two different nodes|trips.txt",
                ",a,b/a,0,x/b,1,0/|line 2|\"x\"",
                "<NUMBER OF ZONES> 2/Origin a/c 10;/|line 3|DESTINATION : WEIGHT"
            })
    void aBadTableIsRefusedWithTheRowAndTheCause(String trips, String where, String cause) throws IOException {
        run("solve", trips.replace('/', '\n'), "--budget 1").assertRefused(where, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve --budget 1 --all-pairs --source a|--source and --all-pairs do not go together",
                "solve --budget 1 --all-pairs --trip-type x|--all-pairs and --trip-type do not go together",
                "solve --budget 1 --source a --sink c --stranded-cost 5|goes with --all-pairs, --trips",
                "solve --budget 1 --source a --sink c --node-weight x|--facilities or --all-pairs",
                "solve --budget 1 --all-pairs --sample 1|at least 2",
                "solve --budget 1 --all-pairs --sample 2 --essential|A sample cannot",
                "solve --budget 1 --all-pairs --pass-probability 0.5 --stranded-cost 5|chance of 0",
                "solve --budget 1 --source a --sink c -o x.trips.csv|--all-pairs",
                "rank -o x.lp|no programme",
                "rank --method mip|--method goes with solve --budget",
                "rank --trips nowhere.csv|no such file",
                "rank --trip-type rail|No edge is of the type"
            })
    void optionsThatDoNotGoTogetherAreRefused(String options, String mend) {
        Cli.run(options, roads).assertRefused(mend);
    }

    @Test
    void strandingCountsFirstUnlessItHasACost() throws IOException {
        Cli first = run("solve", TRIPS, "--budget 1");
        assertThat(List.of(first.number("stranded"), first.number("value"), first.number("bound")))
                .containsExactly(1.5, 30.0, 30.0);
        Cli priced = run("solve", TRIPS, "--budget 1 --stranded-cost 12");
        assertThat(List.of(priced.number("stranded"), priced.number("value"))).containsExactly(0.0, 85.0);
        assertThat(run("solve", TRIPS, "--target inf").number("spent")).isEqualTo(1);
        assertThat(run("solve", TRIPS, "--target 100 --delay 10").number("spent"))
                .isEqualTo(2);
    }

    @Test
    void whatIsLeftOutIsCounted() throws IOException {
        Cli cli = Cli.run("solve", roads, "--json --budget 0 --trips", file("t.csv", TRIPS + "a,a,1\nc,d,0\ne,a,7\n"));
        assertThat(cli.json().get("notes").toString())
                .contains("1 trip to its own origin", "1 trip of weight 0", "7 trips between one pair");
        assertThat(cli.number("value")).isEqualTo(45);
    }

    @Test
    void aTripIsNotDelayedAtItsOwnEnds() throws IOException {
        assertThat(run("solve", "Source,Target\na,b\na,c\n", "--budget 5 --interdict nodes --delay 1")
                        .number("value"))
                .isEqualTo(5);
    }

    @Test
    void chancesAreAddedAndNotTheirLogarithms() throws IOException {
        String chances = "--pass-probability 0.5 --interdicted-pass-probability 0.1";
        assertThat(run("solve", TRIPS, "--budget 0", chances).number("value")).isEqualTo(2.6875);
        assertThat(run("solve", TRIPS, "--target 0.6875", chances).number("spent"))
                .isEqualTo(2);
    }

    @Test
    void theLoadsAndTheTripsAreWritten() throws IOException {
        Path trips = folder.resolve("out.trips.csv");
        run(
                        "solve",
                        "Source,Target,Weight\na,c,10\na,e,1\n",
                        "--budget 1 --delay 10 -o",
                        trips,
                        "-o",
                        folder.resolve("out.csv"))
                .json();
        assertThat(Files.readAllLines(trips))
                .containsExactly(
                        "Source,Target,Weight,baseline,value,stranded,left_out",
                        "a,c,10,3,7,false,false",
                        "a,e,1,9,9,false,false");
        assertThat(Cli.graph(folder.resolve("out.csv")).getEdge("3").getAttribute("trip_load"))
                .isEqualTo(11.0);
        assertThat(Cli.graph().getEdge("3").getAttribute("trip_load_baseline")).isEqualTo(1.0);
    }

    @Test
    void whatCutsSomethingOffRanksFirstAndScoresHighest() throws IOException {
        JsonArray ranking = run("rank", TRIPS, "--interdiction-cost inf -o", folder.resolve("out.csv"))
                .json()
                .getAsJsonArray("ranking");
        assertThat(ranking.asList())
                .extracting(entry -> entry.getAsJsonObject().get("id").getAsString() + " "
                        + entry.getAsJsonObject().get("value") + " "
                        + entry.getAsJsonObject().get("stranded"))
                .containsExactly("4 30 1.5", "0 85 0", "1 85 0");
        assertThat(Cli.graph(folder.resolve("out.csv")).getEdges().toArray())
                .extracting(
                        edge -> edge.getAttribute("interdiction_harm") + " " + edge.getAttribute("interdiction_rank"))
                .containsExactly("40.0 2", "40.0 3", "0.0 null", "0.0 null", "80.0 1");
    }

    @Test
    void oneInvaderIsRankedToo() {
        assertThat(Cli.run("rank", roads, "--undirected --json --source b --sink e")
                        .json()
                        .get("ranking")
                        .toString())
                .isEqualTo("[{\"id\":\"4\",\"source\":\"d\",\"target\":\"e\",\"label\":\"d – e\","
                        + "\"value\":null,\"disconnected\":true}]");
    }

    @Test
    void allPairsWeighTheProductOfTheirNodes() throws IOException {
        Path nodes = file("nodes.csv", "Id,people\na,2\nb,0\nc,0.5\nd,0\ne,1\n");
        assertThat(Cli.run(
                                "solve",
                                roads,
                                "--undirected --json --budget 0 --all-pairs --node-weight people --nodes",
                                nodes)
                        .number("value"))
                .isEqualTo(2 * (3 + 18 + 4));
    }

    @Test
    void aSampleIsAnEstimateWithAnErrorAndNoBound() {
        JsonObject plan = Cli.run("solve", Cli.TOWNS, "--json --all-pairs --budget 2 --sample 5")
                .json();
        assertThat(plan.get("status").getAsString()).isEqualTo("estimate");
        assertThat(plan.get("bound").isJsonNull()).isTrue();
        double exact = Cli.run("solve", Cli.TOWNS, "--json --all-pairs --budget 2 --sample 10")
                .number("bound");
        assertThat(plan.get("value").getAsDouble())
                .isCloseTo(exact, within(3 * plan.get("standard_error").getAsDouble()));
        assertThat(Cli.run("rank", Cli.TOWNS, "--json --sample 5")
                        .json()
                        .get("status")
                        .getAsString())
                .isEqualTo("estimate");
    }

    @Test
    void aTwoWayRoadIsBoughtOnceAtTheHigherPrice() throws IOException {
        Path street = file("street.csv", "Source,Target,interdiction_cost,invader_cost\na,b,1,1\nb,a,2,3\n");
        JsonObject json = Cli.run("solve", street, "--json --all-pairs --both-ways --factor 2 --budget 2")
                .json();
        assertThat(List.of(
                        json.get("value").getAsInt(),
                        json.get("spent").getAsInt(),
                        json.getAsJsonArray("interdicted").size()))
                .containsExactly(8, 2, 2);
        assertThat(Cli.run("solve", street, "--json --source a --sink b --both-ways --factor 2 --budget 1")
                        .number("value"))
                .isEqualTo(1);
    }

    @Test
    void noRoutePassesThroughATntpZone() throws IOException {
        String links = "<NUMBER OF ZONES> 3\n<NUMBER OF NODES> 4\n<FIRST THRU NODE> 4\n<NUMBER OF LINKS>"
                + " 4\n<END OF"
                + " METADATA>\n~\tinit\tterm\t;\n\t1\t2\t9\t9\t1\t;\n\t2\t3\t9\t9\t1\t;\n\t1\t4\t9\t9\t5\t;\n";
        Cli.run("rank", file("short_net.tntp", links)).assertRefused("3 links", "cut short");
        Path network = file("tiny_net.tntp", links + "4 3 9 9 5;\n");
        file("tiny_node.tntp", "Node X Y ;\n1 0 0 ;\n2 10 20 ;\n3 30 0 ;\n4 10 -20 ;\n");
        Path trips = file("tiny_trips.tntp", "Origin 1\n2 : 1; 3 : 1;\n");
        assertThat(Cli.run("solve", network, "--json --budget 0 --trips", trips).number("value"))
                .isEqualTo(11);
        assertThat(Cli.graph().getNode("2").getAttribute("y")).isEqualTo(20);
        assertThat(Cli.graph().getNode("2").y()).isGreaterThan(20);
        assertThat(Cli.run("solve", network, "--json --budget 0 --source 1 --sink 3")
                        .number("value"))
                .isEqualTo(10);
        Cli.run("rank", trips).assertRefused("These are trips");
    }

    @Test
    void tripsMayBeEdgesOfTheGraph() throws IOException {
        Path mixed = file(
                "mixed.csv",
                "Source,Target,Kind,Weight,invader_cost,demand\na,b,road,1,1,\nb,c,road,1,2,4\na,c,trip,10,,10\n");
        assertThat(Cli.run("solve", mixed, "--json --budget 0 --trip-type trip").number("value"))
                .isEqualTo(30);
        assertThat(Cli.run("solve", mixed, "--json --budget 0 --trip-column demand")
                        .number("value"))
                .isEqualTo(38);
    }

    @Test
    void aCurveGivesTheStrandedWeightApart() throws IOException {
        Path curve = folder.resolve("curve.csv");
        run("curve", TRIPS, "--budgets 0:1:1 -o", curve, "-o", folder.resolve("curve.html"))
                .json();
        assertThat(Files.readAllLines(curve))
                .containsExactly(
                        "budget,value,greedy,spent,sensors,status,bound,stranded,greedy_stranded",
                        "0,45,45,0,0,optimal,45,0,0",
                        "1,30,30,1,1,optimal,30,1.5,1.5");
    }
}
