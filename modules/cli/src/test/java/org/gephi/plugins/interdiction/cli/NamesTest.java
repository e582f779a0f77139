package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @TempDir
    private Path folder;

    private Path streets;

    @BeforeEach
    void writeStreets() throws IOException {
        streets = Files.writeString(
                folder.resolve("streets.csv"),
                "Source,Target,name,ref,code\n" + "s,a,\"['Elm Road', 'Oak Lane']\",,k1\na,b,,A7,k2\nb,t,,,k3\n");
    }

    private static List<String> labels(Cli run) {
        return run.json().getAsJsonArray("path").asList().stream()
                .map(edge -> edge.getAsJsonObject().get("label").getAsString())
                .collect(Collectors.toList());
    }

    @Test
    void anEdgeIsCalledByItsNameOrRefAndElseByItsEnds() {
        String ask = "--source s --sink t --budget 3 --delay 1";
        assertThat(labels(Cli.run("solve", streets, ask, "--json")))
                .containsExactly("Elm Road / Oak Lane", "A7", "b → t");
        assertThat(Cli.run("solve", streets, ask).out).contains("A7 (a → b)");
        assertThat(Cli.run("rank", streets).out).contains("A7 (a → b)");
    }

    @Test
    void otherColumnsCanNameThem() throws IOException {
        Path nodes = Files.writeString(folder.resolve("nodes.csv"), "Id,town\ns,Start\na,\nb,Bath\nt,Tring\n");
        String ask = "--source Start --sink t --budget 3 --delay 1 --node-label town --edge-label code --nodes";
        assertThat(Cli.run("solve", streets, ask, nodes).out).contains("k2 (a → Bath)", "Start → a → Bath → Tring");
        Cli.run("solve", streets, "--source s --sink t --budget 1 --edge-label cod")
                .assertRefused("\"code\"");
    }

    @ParameterizedTest
    @CsvSource({"'1,5,5',the source", "'5,5,1',the sink", "'5,1,5',"})
    void aPlanThatOnlySurroundsAnEndIsPointedOut(String prices, String surrounded) throws IOException {
        Files.writeString(
                streets,
                String.format(
                        "Source,Target,interdiction_cost\ns,a,%s\na,b,%s\nb,t,%s\n", (Object[]) prices.split(",")));
        String notes = Cli.run("solve", streets, "--source s --sink t --budget 1 --json")
                .json()
                .get("notes")
                .toString();
        assertThat(notes)
                .matches(surrounded == null ? "\\[]" : ".*only surrounds " + surrounded + ",.*forbid.*trips.*");
    }
}
