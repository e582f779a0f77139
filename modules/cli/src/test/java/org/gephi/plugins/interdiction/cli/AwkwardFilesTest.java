package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options and the warnings for files whose meaning is not plain. */
class AwkwardFilesTest {
    @TempDir
    Path folder;

    private Path file(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('/', '\n') + "\n");
    }

    private static Cli solve(String words) {
        Path cases = Cli.ROOT.resolve("modules/cli/src/test/resources/cases/awkward-files");
        return Cli.withArguments(
                Arrays.stream(("solve --json " + (words.contains("--budget") ? "" : "--budget 0 ") + words).split(" "))
                        .map(word -> Files.isRegularFile(cases.resolve(word))
                                ? cases.resolve(word).toString()
                                : word)
                        .collect(Collectors.toList()));
    }

    /** What each warning advises gives the right number, and no further warning. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "roads.csv --undirected --invader-cost minutes --trips two-weights.csv --trip-weight trips|120",
                "roads.csv --undirected --invader-cost minutes --trips two-periods.xlsx --trip-sheet PM|323",
                "roads.csv --undirected --invader-cost minutes --trips two-periods.xlsx --relation pm|323",
                "roads.csv --undirected --invader-cost minutes --trips other-headers.csv --trip-origin"
                        + " Area.of.residence --trip-destination Area.of.workplace|120",
                "edges-and-trips.xlsx --relation Trips --source 1 --sink 3 --invader-cost Trips|10",
                "gmns-link.csv --nodes gmns-node.csv --trips zone-demand.csv --invader-cost length|1040",
                "gmns-link.csv --nodes gmns-node.csv --trips zone-demand.csv --invader-cost length --node-key id|250",
                "gmns-link.csv --source 1 --sink 5 --invader-cost length --budget 1 --force 4 --id-column link_id|30",
                "number-labels.gml --trips number-labels-trips.csv --invader-cost weight --node-key label|62",
                "number-labels.gml --source 1 --sink 3 --invader-cost weight --node-key label|5",
                "ab-ba.csv --source 1 --sink 3 --capacity capacity_ab --direction-column direction"
                        + " --reverse-cost capacity_ba|800",
                "ways.csv --source 1 --sink 3 --invader-cost length_m --direction-column one_way|300",
                "ways.csv --source 1 --sink 3 --invader-cost cost_s --reverse-cost reverse_cost_s|30"
            })
    void theAdviceIsRight(String words, double value) {
        Cli run = solve(words);
        assertThat(run.number("value")).isEqualTo(value);
        assertThat(run.err).isEmpty();
    }

    @Test
    void aReverseCostIsAdvisedOnlyBesideItsOwnForwardCost() {
        assertThat(solve("ways.csv --source 1 --sink 3 --invader-cost length_m").err)
                .contains("--direction-column")
                .doesNotContain("--reverse-cost");
        assertThat(solve("ways.csv --source 1 --sink 3 --invader-cost cost_s").err)
                .contains("--reverse-cost");
        assertThat(solve("ab-ba.csv --source 1 --sink 3 --capacity capacity_ab").err)
                .contains("--reverse-cost capacity_ba");
        assertThat(solve("number-labels.gml --source 1 --sink 3 --invader-cost weight").err)
                .contains("--node-key label");
        solve("roads.csv --source 1 --sink 3 --relation road").assertRefused("holds one network");
    }

    @Test
    void aDirectionClosesOneWayOfAReverseCost() throws IOException {
        Path roads = file("a.csv", "Source,Target,go,back,oneway/a,b,1,2,yes/a,b,3,4,-1/a,b,8,9,no");
        String options = "--invader-cost go --reverse-cost back --direction-column oneway --json";
        assertThat(Cli.run("solve", roads, options, "--source b --sink a --budget 0")
                        .number("value"))
                .isEqualTo(4);
        assertThat(Cli.run("solve", roads, options, "--source a --sink b --budget 1")
                        .number("value"))
                .isEqualTo(8);
    }

    @Test
    void tooManyColumnsAreRefusedAsSuch() throws IOException {
        String header = IntStream.range(0, 16_383).mapToObj(i -> ",c" + i).collect(Collectors.joining());
        Cli.run("rank", file("a.csv", "Source,Target" + header + "/a,b" + ",1".repeat(16_383)))
                .assertRefused("16,384 columns");
    }
}
