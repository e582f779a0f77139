package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two towns, a and d, reach the hospital h by a bridge; the bridge and the ford lie in one valley. */
class WhatIfTest {
    private static final String EDGES = "Source,Target,Id,Type,minutes,depth,kind,valley,all\n"
            + "a,b,lane,Undirected,1,0,road,,x\nb,h,bridge,Undirected,2,0.5,bridge,<b>Vale</b>,x\n"
            + "b,c,hill,Undirected,3,0,road,,x\n"
            + "c,h,ford,Undirected,4,1.5,ford,<b>Vale</b>,x\n"
            + "d,c,track,Undirected,1,0.4,road,,x\n";
    private static final String NODES =
            "Id,people,hospital,school\na,100,false,false\nb,0,false,false\nc,0,false,false\n"
                    + "d,30,false,false\nh,0,true,false\nz,7,false,false\n";
    private static final String ACCESS = "--facilities hospital --node-weight people --invader-cost minutes ";

    @TempDir
    Path folder;

    private Cli ask(String command, Object... options) throws IOException {
        return Cli.run(Stream.concat(
                        Stream.of(
                                command,
                                Files.writeString(folder.resolve("roads.csv"), EDGES),
                                "--nodes",
                                Files.writeString(folder.resolve("places.csv"), NODES)),
                        Stream.of(options))
                .toArray());
    }

    private static List<String> each(JsonObject answer, String list, String key) {
        return answer.getAsJsonArray(list).asList().stream()
                .map(entry -> entry.getAsJsonObject().get(key).getAsString())
                .collect(Collectors.toList());
    }

    @Test
    void scenariosAreValuedListedAndAveraged() throws IOException {
        Path list = folder.resolve("out.scenarios.csv");
        Path places = folder.resolve("out.places.csv");
        Path nodes = folder.resolve("out.nodes.csv");
        JsonObject answer = ask(
                        "evaluate",
                        ACCESS,
                        "--scenario kind=bridge --scenario depth>0.3 --chances 0.5,0.1 --json -o",
                        list,
                        "-o",
                        places,
                        "-o",
                        nodes)
                .json();
        assertThat(each(answer, "scenarios", "failed")).containsExactly("1", "3");
        assertThat(each(answer, "scenarios", "stranded")).containsExactly("0", "130");
        assertThat(Stream.of("baseline", "value", "stranded", "left_out")
                        .map(key -> answer.get(key).getAsDouble()))
                .containsExactly(450.0, 0.4 * 450 + 0.5 * 950, 13.0, 7.0);
        assertThat(each(answer, "interdicted", "id")).containsExactly("bridge", "ford", "track");
        assertThat(Files.readAllLines(list)).hasSize(3).last().asString().startsWith("depth>0.3,0.1,3,0,");
        assertThat(Files.readAllLines(places))
                .hasSize(13)
                .anyMatch(row -> row.startsWith("kind=bridge,a,") && row.contains(",8,3,5,h,"));
        assertThat(Files.readAllLines(nodes).get(0))
                .contains("access_cost,access_cost_baseline,access_cost_added,nearest_facility,stranded");
    }

    @Test
    void theProtectionReconnectsMostPeople() throws IOException {
        JsonObject answer = ask("evaluate", ACCESS, "--scenario depth>0.3 --protect 1 --json")
                .json();
        assertThat(each(answer, "protected", "id")).containsExactly("bridge");
        assertThat(answer.get("stranded").getAsInt()).isEqualTo(30);
        assertThat(ask("evaluate", ACCESS, "--scenario depth>0.3 --protect 1").out)
                .contains("That is 100 fewer people cut off.", "no other one protects better");
    }

    @Test
    void aGroupFailsAsOneAndItsNameStaysText() throws IOException {
        Path report = folder.resolve("report.html");
        JsonObject answer = ask("solve", ACCESS, "--group valley --budget 1 --top 5 --json -o", report)
                .json();
        assertThat(answer.getAsJsonArray("groups").get(0).getAsString()).isEqualTo("<b>Vale</b>");
        assertThat(each(answer, "plans", "stranded")).containsExactly("130", "100", "30");
        assertThat(Files.readString(report)).contains("&lt;b&gt;Vale").doesNotContain("<b>Vale");
    }

    @Test
    void aScenariosNameStaysText() throws IOException {
        Path report = folder.resolve("report.html");
        Path list = folder.resolve("out.scenarios.csv");
        assertThat(ask(
                                "evaluate",
                                ACCESS,
                                "--scenario <i>Flood</i>=edges{bridge} --scenario =1+1=edges{ford} -o",
                                report,
                                "-o",
                                list)
                        .status)
                .isZero();
        assertThat(Files.readString(report)).contains("&lt;i&gt;Flood").doesNotContain("<i>Flood");
        assertThat(Files.readString(list)).contains("<i>Flood</i>", "=1+1");
    }

    @Test
    void oneOfAKindHasItsSingular() throws IOException {
        assertThat(ask("solve", ACCESS, "--within 1 --budget 0").out)
                .contains("within 1 minute")
                .doesNotContain("1 minutes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "evaluate|--scenario depth>9|hits nothing: the edge column \"depth\" runs from 0 to 1.5",
                "evaluate|--scenario kind=tunnel|hits nothing",
                "evaluate|--scenario kind>2|holds text",
                "evaluate|--scenario depth|Give a test",
                "evaluate|--scenario people>5|is a column of the nodes",
                "evaluate|--scenario X=edges{moat}|in use does not have",
                "evaluate|--scenario depth>0 --scenario depth>1 --chances 0.7,0.6|add up to 1.3",
                "evaluate|--scenario depth>0 --chances 0.1,0.2|1 scenario but 2 chances",
                "solve|--group all --budget 1|only one value",
                "solve|--budget 1 --top 2 --show 3|no plan 3"
            })
    void badInputNamesItsCause(String command, String options, String cause) throws IOException {
        ask(command, ACCESS, options).assertRefused(cause);
    }

    @Test
    void soDoesALackOfFacilities() throws IOException {
        ask("solve", "--facilities school --budget 1").assertRefused("There is no facility", "school");
    }
}
