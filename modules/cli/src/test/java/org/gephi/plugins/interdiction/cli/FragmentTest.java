package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two triangles with a hinge between them, a tail on one, and a pair apart. */
class FragmentTest {
    private static final String EDGES = "Source,Target,Weight,km\na,b,9,1\nb,c,9,1\nc,a,9,1\nc,h,9,5\nh,x,9,5\n"
            + "x,y,9,1\ny,z,9,1\nz,x,9,1\nz,t,9,1\np,q,9,1\n";

    @TempDir
    Path folder;

    private Cli ask(String command, Object... options) throws IOException {
        return Cli.run(Stream.concat(
                        Stream.of(command, Files.writeString(folder.resolve("net.csv"), EDGES)), Stream.of(options))
                .toArray());
    }

    @Test
    void itRemovesNodesNumbersThePiecesAndComparesWithSorting() throws IOException {
        Path nodes = folder.resolve("out.nodes.csv");
        JsonObject answer =
                ask("solve", "--fragment pairs --budget 1 --json -o", nodes).json();
        assertThat(Stream.of("baseline", "value", "bound", "pieces", "largest")
                        .map(key -> answer.get(key).getAsInt()))
                .containsExactly(29, 10, 10, 3, 4);
        assertThat(answer.getAsJsonObject("rivals").getAsJsonObject("degree").toString())
                .isEqualTo("{\"interdicted\":[\"c\"],\"value\":12}");
        assertThat(answer.get("notes").toString()).contains("Directions are ignored");
        List<String> rows = Files.readAllLines(nodes);
        assertThat(rows.get(0)).endsWith(",fragment");
        assertThat(rows.stream()
                        .skip(1)
                        .collect(Collectors.groupingBy(
                                row -> row.substring(row.lastIndexOf(',') + 1), Collectors.counting())))
                .isEqualTo(Map.of("", 1L, "1", 4L, "2", 3L, "3", 2L));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pairs --budget 1|Removing 1 node separates 66% of" + " all joined pairs (19 of 29).",
                "pairs --budget 1|That leaves 3 pieces, the largest of 4 nodes.",
                "pairs --budget 1|The same budget spent by degree separates 59% (17);"
                        + " by betweenness, it separates 66% (19).",
                "pairs --budget 1 --interdict edges|Cutting 1 edge separates 55% of all joined pairs (16 of 29).",
                "pairs --within 1 --budget 1|separates 30% of all pairs that were within 1 step (3 of 10).",
                "pairs --within 2 --invader-cost km --budget 1|separates 50% of all"
                        + " pairs that were within 2 km (5 of 10).",
                "largest --target 3|Removing 2 nodes shrinks the largest piece by",
                "efficiency --budget 1|with distances in steps",
                "pairs --budget 1 --protect 3|With 3 nodes protected"
            })
    void eachMeasureHasItsOwnWords(String options, String words) throws IOException {
        assertThat(ask("solve", "--fragment", options).out).contains(words);
    }

    @Test
    void whatMakesNoSenseIsRefused() throws IOException {
        ask("solve", "--fragment most --budget 1").assertRefused("pairs, largest or efficiency");
        ask("solve", "--fragment largest --within 2 --budget 1").assertRefused("--within", "--fragment pairs");
        ask("solve", "--fragment efficiency --invader-cost 0 --budget 1").assertRefused("divides by distances");
        ask("robustness", "--source a --sink t").assertRefused("--fragment", "interdict curve");
        ask("robustness", "--compare pagerank").assertRefused("no rival \"pagerank\"", "degree_recomputed");
    }

    @Test
    void theRobustnessCurveHasEveryStrategyAsJsonCsvColumnAndFigure() throws IOException {
        Path table = folder.resolve("curve.csv");
        Path graph = folder.resolve("out.gexf");
        Path figure = folder.resolve("curve.svg");
        JsonObject strategies = ask("robustness", "--json -o", table, "-o", graph, "-o", figure)
                .json()
                .getAsJsonObject("strategies");
        assertThat(strategies.keySet())
                .containsExactly(
                        "best", "degree", "degree_recomputed", "betweenness", "betweenness_recomputed", "random");
        JsonObject best = strategies.getAsJsonObject("best");
        double[] values = best.getAsJsonArray("values").asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
        assertThat(values).hasSize(11).startsWith(8, 4).endsWith(1, 0);
        assertThat(best.get("area").getAsDouble())
                .isCloseTo((Arrays.stream(values).sum() - 8) / 10 / 10, withinPercentage(1e-9));
        assertThat(strategies.getAsJsonObject("random").has("order")).isFalse();
        assertThat(Files.readAllLines(table)).hasSize(12).first().asString().startsWith("removed,best,degree,");
        assertThat(Cli.graph(graph)
                        .getNode(best.getAsJsonArray("order").get(1).getAsString())
                        .getAttribute("removal_order"))
                .isEqualTo(2);
        assertThat(Files.readString(figure)).contains("best order found (R = ", "Nodes removed (%)");

        JsonObject fewer = ask("robustness", "--compare degree --json").json().getAsJsonObject("strategies");
        assertThat(fewer.keySet()).containsExactly("best", "degree");
        assertThat(fewer.get("best")).isEqualTo(best);
    }

    @Test
    void ourColumnOfPiecesIsReplacedButNeverTheUsers() throws IOException {
        Path first = folder.resolve("first.gexf");
        Path second = folder.resolve("second.gexf");
        ask("solve", "--fragment pairs --budget 1 -o", first);
        assertThat(Cli.run("solve", first, "--fragment pairs --budget 0 -o", second).status)
                .isZero();
        assertThat(Cli.graph(second).getNode("a").getAttribute("fragment")).isEqualTo(1);

        Path own = Files.writeString(folder.resolve("own.csv"), "Id,fragment\na,1\nb,7\n");
        ask("solve", "--nodes", own, "--fragment pairs --budget 1 -o", second).assertRefused("fragment");
        ask("solve", "--nodes", own, "--source a --sink t --budget 1 -o", first);
        Cli.run("solve", first, "--fragment pairs --budget 1 -o", second).assertRefused("fragment");
    }
}
