package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A plant of 12 feeds a and b by a line of 6, and c by one of 9. A second line of 2 goes to b. Values are worked out by
 * hand.
 */
class SupplyTest {
    private static final List<String> LINES =
            List.of("trunk,p,a,6,1", "branch,a,b,5,1", "spur,p,c,9,2", "spare,p,b,2,7");
    private static final List<String> PLACES = List.of("p,12,", "a,,2", "b,,6", "c,,3");

    @TempDir
    Path folder;

    private Cli run(String options, Object... more) throws IOException {
        return run(LINES, PLACES, options, more);
    }

    private Cli run(List<String> lines, List<String> places, String options, Object... more) throws IOException {
        Path edges = Files.writeString(
                folder.resolve("lines.csv"), "Id,Source,Target,capacity,km\n" + String.join("\n", lines));
        Path nodes = Files.writeString(folder.resolve("places.csv"), "Id,supply,demand\n" + String.join("\n", places));
        return Cli.run(
                Stream.concat(Stream.of("solve", edges, "--nodes", nodes, "--undirected", options), Arrays.stream(more))
                        .toArray());
    }

    @Test
    void theAnswerLeadsWithWhatGoesUnmetAndWhere() throws IOException {
        assertThat(run("--supply supply --demand demand --capacity capacity --budget 1").out)
                .startsWith("Cutting 1 edge leaves 55% of the demand unmet (6 of 11), in b and a.")
                .contains("no power-flow or hydraulic model");
    }

    @Test
    void theShortfallIsSharedByDemandWhateverTheOrderOfTheRows() throws IOException {
        for (int seed = 0; seed < 6; seed++) {
            List<String> lines = new ArrayList<>(LINES);
            List<String> places = new ArrayList<>(PLACES);
            Collections.shuffle(lines, new Random(seed));
            Collections.shuffle(places, new Random(seed));
            run(
                            lines,
                            places,
                            "--supply supply --demand demand --capacity capacity --budget 1 --json -o",
                            folder.resolve("out.gexf"))
                    .json();

            assertThat(Stream.of("p", "a", "b", "c")
                            .map(id -> Cli.graph().getNode(id).getAttribute("unmet_demand")))
                    .containsExactly(0.0, 1.5, 4.5, 0.0);
            assertThat(Stream.of("branch", "spur", "spare")
                            .map(id -> Cli.graph().getEdge(id).getAttribute("bottleneck")))
                    .containsExactly(false, false, true);
        }
    }

    @Test
    void withCostsThePlanMakesTheTotalDearest() throws IOException {
        String question = "--supply supply --demand demand --capacity capacity --invader-cost"
                + " km --json --budget 1 --shortage-cost ";
        Cli dear = run(question + "100");

        assertThat(List.of(dear.number("baseline"), dear.number("value"), dear.number("unmet")))
                .containsExactly(2 + 8 + 14 + 6.0, 14 + 6 + 600.0, 6.0);
        assertThat(run(question + "1.5").number("baseline")).isEqualTo(2 + 1.5 * 9);
    }

    @Test
    void columnsThatAreNotUsedAreNamed() throws IOException {
        assertThat(run("--supply supply --demand demand --budget 0").err)
                .contains("Every edge can carry any amount", "--capacity capacity");
        assertThat(run("--source p --sink b --capacity capacity --budget 0").err)
                .contains("supply and demand are not used");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--supply 0 --demand demand|No node has any supply",
                "--supply supply --demand inf|must be a finite number",
                "--supply supply --demand need|no node column",
                "--supply supply --demand demand --invader-cost km|--shortage-cost",
                "--supply supply --demand demand --shortage-cost inf|finite number above 0",
                "--supply supply --demand demand --invader-cost 1/km --shortage-cost 1e30|lost in rounding",
                "--supply supply --demand demand --source p|do not go together"
            })
    void whatCannotBeAnsweredNamesItsMend(String options, String mend) throws IOException {
        run(options, "--budget 1").assertRefused(mend);
    }
}
