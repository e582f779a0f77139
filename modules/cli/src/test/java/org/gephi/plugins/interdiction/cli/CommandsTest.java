package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static Cli towns(String options) {
        return Cli.run("solve", Cli.TOWNS, Cli.TOWN_ENDS + "--json " + options);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "mip"})
    void theJsonHasTheWholeAnswer(String method) {
        JsonObject json = towns("--budget 4 --essential --method " + method).json();
        assertThat(json.remove("search").getAsJsonObject().keySet())
                .containsExactly("nodes", "pivots", "seconds_to_best");
        List.of("seconds", "inputs", "path")
                .forEach(key -> assertThat(json.remove(key)).isNotNull());
        assertThat(json)
                .isEqualTo(
                        JsonParser.parseString("{status: optimal, value: 15, disconnected: false, bound: 15, baseline:"
                                + " 9, spent: 4, nodes: 10, edges: 13, notes: [], interdicted: ["
                                + "{id: e6, source: Quarry, target: Bridge, label: 'Quarry – Bridge',"
                                + " value_if_failed: 9,"
                                + " essential: true}, {id: e7, source: Farm, target: Tunnel, label: 'Farm – Tunnel',"
                                + " value_if_failed: 12, essential: true}]}"));
    }

    @Test
    void greedyLosesOnTheSmallSample() {
        Cli greedy = towns("--budget 4 --method greedy");
        assertThat(greedy.number("value")).isEqualTo(11);
        assertThat(greedy.json().get("status").getAsString()).isEqualTo("heuristic");
        assertThat(greedy.json().get("bound").isJsonNull()).isTrue();
    }

    @Test
    void disconnectionIsNoNumber() {
        JsonObject json = towns("--budget 9 --interdicted-cost inf").json();
        assertThat(json.get("disconnected").getAsBoolean()).isTrue();
        assertThat(json.get("value").isJsonNull()).isTrue();
        assertThat(json.get("spent").getAsDouble()).isEqualTo(2);
        assertThat(json.getAsJsonArray("path")).isEmpty();
    }

    @Test
    void aTargetOutOfReachGivesTheHighestValue() {
        Cli run = towns("--target 100");
        assertThat(run.json().get("status").getAsString()).isEqualTo("infeasible");
        assertThat(run.number("value")).isEqualTo(19);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "mip"})
    void atTheTimeLimitThereIsAPlanAndAFiniteBound(String method) {
        Cli run = Cli.run(
                "solve",
                Cli.ROOT.resolve("sample-graphs/river-town.graphml"),
                "--source A1 --sink I14 --budget 40 --json --time-limit 0.000001 --method",
                method);
        assertThat(run.json().get("status").getAsString()).isEqualTo("time_limit");
        assertThat(run.number("bound")).isGreaterThan(run.number("value"));
    }

    @Test
    void theCurveComesAsJsonAndAsCsv(@TempDir Path folder) {
        JsonArray points = Cli.run(
                        "curve", Cli.TOWNS, Cli.TOWN_ENDS + "--budgets 0:4:2 --json -o", folder.resolve("curve.csv"))
                .json()
                .getAsJsonArray("points");
        assertThat(points)
                .extracting(point -> point.getAsJsonObject().get("greedy").getAsInt())
                .containsExactly(9, 10, 11);
        assertThat(folder.resolve("curve.csv"))
                .hasContent("budget,value,greedy,spent,sensors,status,bound\n"
                        + "0,9,9,0,0,optimal,9\n2,12,10,2,1,optimal,12\n4,15,11,4,2,optimal,15\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "|--budget R or --target VALUE",
                "--budget 1 --target 2|--budget and --target do not go together",
                "--budget -1|at least 0",
                "--budget 1,000|1,000",
                "--budget 1 --delay 1 --factor 2|--delay and --factor do not go together",
                "--budget 1 --factor 0.5|at least 1",
                "--budget 1 --threads 0|whole number",
                "--budget 1 --time-limit 0|more than 0",
                "--budget 1 --method fast|--method",
                "--budgte 1|--budget",
                "--target 9 --method greedy|greedy rule",
                "--budget 1 --essential --method greedy|greedy rule",
                "--target 2 --pass-probability 1|from 0 to 1",
                "--budget 1 --pass-probability 1 --invader-cost 1|--pass-probability and --invader-cost do not",
                "--budget 1 --sinks-where region=north|No node has",
                "--budget 1 -o plan.xlsx|must end in",
                "--budget 1 -o no/such/plan.gexf|folder is missing"
            })
    void badUsageIsExplained(String options, String words) {
        towns(Objects.toString(options, "")).assertRefused(words);
    }

    @Test
    void helpNamesTheOptions() {
        assertThat(Cli.run("solve --help").out).contains("--budget", "--invader-cost", "--json");
        Cli.run("").assertRefused("subcommand");
    }

    @Test
    void helpFitsOneScreenAndAllThatItSaysIsSo(@TempDir Path folder) throws IOException {
        String screen = Cli.run("--help").out;
        assertThat(screen.lines()).hasSizeLessThan(24).allMatch(line -> line.length() < 80);
        assertThat(Cli.run("rank -h").out).isEqualTo(screen);
        String all =
                Cli.run("solve --help-all").out + Cli.run("curve --help-all").out + Cli.run("evaluate --help-all").out;
        assertThat(Pattern.compile("--[a-z-]+").matcher(screen).results())
                .allMatch(option -> all.contains(option.group()));
        Map<String, Object> files = Map.of(
                "rail.gexf",
                Cli.ROOT.resolve("sample-graphs/china-rail.gexf"),
                "city.gexf",
                Cli.ROOT.resolve("sample-graphs/delta-city.gexf"),
                "a.pdf",
                folder.resolve("a.pdf"));
        assertThat(screen.lines().filter(line -> line.startsWith("  interdict ")))
                .hasSize(2)
                .allSatisfy(example -> assertThat(Cli.run(
                                        Arrays.stream(example.trim().split(" "))
                                                .skip(1)
                                                .map(word -> files.getOrDefault(word, word.replace("'", "")))
                                                .toArray())
                                .status)
                        .isZero());
    }

    @Test
    void completionKnowsEveryCommandItsOptionsAndTheirChoices() {
        assertThat(Cli.run("completion").out)
                .contains("complete -F", "_picocli_interdict_rank", "--budgets", "\"greedy\"");
    }

    @Test
    void everyCommandTellsTheVersion() {
        assertThat(Cli.run("solve --version").out).startsWith("interdict ").isEqualTo(Cli.run("-V").out);
    }

    /** Each block in the docs that starts with a command on a sample goes on with the first line that it prints. */
    @Test
    void theDocsExamplesPrintWhatTheySay() throws IOException {
        StringBuilder pages = new StringBuilder();
        for (File page : Cli.ROOT.resolve("docs").toFile().listFiles(File::isFile)) {
            pages.append(Files.readString(page.toPath()));
        }
        Matcher example = Pattern.compile(
                        "\\$ \\./interdict (\\w+) (sample-graphs/\\S+) ?((?:.*\\\\\n)*.*)\n((?:[^`\n].*\n)+)")
                .matcher(pages);
        int examples = 0;
        for (; example.find(); examples++) {
            assertThat(Cli.run(
                                    example.group(1),
                                    Cli.ROOT.resolve(example.group(2)),
                                    example.group(3)
                                            .replace("\\\n", "")
                                            .replace("'", "")
                                            .replace(
                                                    "sample-graphs",
                                                    Path.of("")
                                                            .toAbsolutePath()
                                                            .relativize(Cli.TOWNS.getParent())
                                                            .toString()))
                            .out)
                    .containsIgnoringWhitespaces(example.group(4));
        }
        assertThat(examples).isGreaterThan(5);
    }
}
