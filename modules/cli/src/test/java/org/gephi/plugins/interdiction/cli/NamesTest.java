package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @Test
    void aProjectHoldsTheEndsByTheirIdsWhateverTheyWereTypedBy(@TempDir Path own) throws IOException {
        Path nodes = Files.writeString(own.resolve("nodes.csv"), "Id,code\n1,x\n2,y\n");
        Path project = own.resolve("out.gephi");
        Cli.run(
                        "solve",
                        Files.writeString(own.resolve("edges.csv"), "Source,Target\n1,2\n"),
                        "--nodes",
                        nodes,
                        "--node-key code --source x --sink y --budget 1 --json -o",
                        project)
                .json();
        Workspace workspace = TestGraph.open(project);
        assertThat(new Results(workspace)
                        .prepare(Registry.question(WorkspaceState.of(workspace).settings()))
                        .readiness())
                .contains("from 1 to 2");
    }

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
    @CsvSource({"'1,5,5',the start", "'5,5,1',the destination", "'5,1,5',"})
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
