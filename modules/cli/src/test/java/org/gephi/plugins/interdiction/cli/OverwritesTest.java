package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.output.Outputs;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverwritesTest {
    private static final String EDGES = "Source,Target,note\na,b,mine\nb,c,\n";
    private static final String GRAPHML =
            "<graphml><graph><node id='a'/><node id='b'/><node id='c'/><edge id='0' source='a'"
                    + " target='b'/>%s<edge id='1' source='b' target='c'/></graph></graphml>";

    @TempDir
    Path folder;

    private Cli run(String words) {
        return Cli.withArguments(Arrays.stream(words.split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .collect(Collectors.toList()));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> all = Files.list(folder)) {
            for (Path file : all.filter(Files::isRegularFile).collect(Collectors.toList())) {
                contents.put(file, Files.readString(file));
            }
        }
        return contents;
    }

    @BeforeEach
    void writeInputs() throws IOException {
        write("in.csv", EDGES);
        write("in.nodes.csv", EDGES);
        write("titled.csv", "Roads of 2020\n" + EDGES);
        write("typed.csv", "Source,Target,Type\na,b,Directed\nb,c,Directed\n");
        write("totals.csv", EDGES + "Total,,\n");
        write("matrix.csv", ",a,b\na,0,1\nb,1,0\n");
        write("n.csv", "Id,people\na,1\n");
        write("my.nodes.csv", "Id,people\na,1\nalone,2\n");
        write("t.csv", "Origin,Destination\na,c\n");
        write("my.trips.csv", "Origin,Destination,purpose\na,c,work\n");
        write("plain.graphml", String.format(GRAPHML, ""));
        write("noted.graphml", String.format(GRAPHML, "<!-- mine -->"));
        write("described.graphml", String.format(GRAPHML, "<desc>mine</desc>"));
        write("keys.graphml", String.format(GRAPHML, "<edge id='0' source='a' target='c'/>"));
        Files.createDirectory(folder.resolve("sub"));
        Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("in.csv"));
        Files.createSymbolicLink(folder.resolve("link.gexf"), folder.resolve("in.csv"));
        Files.createLink(folder.resolve("hard.csv"), folder.resolve("in.csv"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "curve in.csv --all-pairs --budgets 1:2:1 -o in.csv",
                "curve in.csv --all-pairs --budgets 1:2:1 -o sub/../in.csv",
                "curve in.csv --all-pairs --budgets 1:2:1 -o link.csv",
                "curve link.csv --all-pairs --budgets 1:2:1 -o hard.csv",
                "rank in.csv -o link.gexf",
                "rank in.csv --trips t.csv -o t.csv",
                "solve in.csv --budget 1 --trips my.trips.csv -o my.trips.csv",
                "rank in.csv --nodes n.csv -o n.csv",
                "rank in.nodes.csv -o in.nodes.csv",
                "rank titled.csv -o titled.csv",
                "rank totals.csv -o totals.csv",
                "rank typed.csv --undirected -o typed.csv",
                "rank matrix.csv -o other.gexf -o matrix.csv",
                "solve in.csv --all-pairs --budget 1 --pull-together -o in.csv",
                "rank plain.graphml --highlight -o plain.graphml",
                "rank plain.graphml --undirected -o plain.graphml",
                "rank noted.graphml -o noted.graphml",
                "rank described.graphml -o described.graphml",
                "rank keys.graphml -o keys.graphml"
            })
    void anOutputThatWouldLosePartOfAnInputIsRefused(String command) throws IOException {
        Map<Path, String> before = contents();
        run(command).assertRefused("would not keep", "Choose another name");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void oneThatKeepsAllOfItIsWrittenAgainAndAgain() throws IOException {
        run("rank in.csv -o own.gexf --json").json();
        for (int time = 0; time < 2; time++) {
            run("rank in.csv --nodes my.nodes.csv -o link.csv -o my.nodes.csv --json")
                    .json();
            run("rank plain.graphml -o plain.graphml --json").json();
            run("rank own.gexf -o own.gexf --json").json();
        }
        assertThat(folder.resolve("in.csv")).content().contains("mine", "interdiction_");
        assertThat(folder.resolve("my.nodes.csv")).content().contains("alone", "people");
    }

    @Test
    void aProgrammeThatIsTooLargeIsRefusedBeforeSolving() throws IOException {
        write(
                "ring.csv",
                IntStream.range(0, 2000)
                        .mapToObj(i -> i + "," + (i + 1) % 2000)
                        .collect(Collectors.joining("\n", "Source,Target\n", "\n")));
        Study study = Study.of(
                Cli.graph(folder.resolve("ring.csv")).getModel(),
                Registry.question(Main.settingsOf("solve", "any", "--all-pairs", "--budget", "1")));
        Outputs outputs = new Outputs(List.of(folder.resolve("x.lp")), study.question.settings(), false);
        assertThatThrownBy(() -> outputs.check(study, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("rows");
    }
}
