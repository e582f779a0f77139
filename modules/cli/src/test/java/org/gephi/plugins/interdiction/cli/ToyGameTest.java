package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.result.WorkspaceState;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A game that only the tests define gets all that the product's own games have. */
class ToyGameTest {
    private static final String QUESTION = "--edge-value worth --interdict nodes ";

    @TempDir
    Path folder;

    private Path star;

    /** The hub's edges are worth 9, and those of c 7. */
    @BeforeEach
    void write() throws IOException {
        star = Files.writeString(folder.resolve("star.csv"), "Source,Target,worth\nhub,a,4\nhub,b,3\nhub,c,2\nc,d,5\n");
    }

    @Test
    void itsOptionIsInTheHelpAndGoesWithNoOtherGame() {
        assertThat(Cli.run("solve --help-all").out).contains("--edge-value=VALUE", "--edge-value-fallback=NUMBER");
        Cli.run("solve", star, "--edge-value 1 --all-pairs --budget 1")
                .assertRefused("--edge-value", "--all-pairs", "do not go together");
        Cli.run("solve", star, "--edge-value 1 --budget 1 -o", folder.resolve("x.lp"))
                .assertRefused("no textbook programme");
    }

    @Test
    void itHasEveryAnalysis() {
        Cli plan = Cli.run("solve", star, QUESTION + "--budget 1 --essential --json");
        assertThat(List.of(plan.number("baseline"), plan.number("value"), plan.number("intact_edges")))
                .containsExactly(14.0, 5.0, 1.0);
        assertThat(plan.out).contains("\"essential\":true");
        assertThat(Cli.run("solve", star, QUESTION + "--target 0 --json").number("spent"))
                .isEqualTo(2);
        assertThat(Cli.run("solve", star, QUESTION + "--budget 1 --protect 1 --json")
                        .number("value"))
                .isEqualTo(7);
        assertThat(Cli.run("solve", star, QUESTION + "--budget 2 --force a --forbid hub --method mip --json")
                        .number("value"))
                .isEqualTo(3);
        assertThat(values(Cli.run("curve", star, QUESTION + "--budgets 0:2:1 --json"), "points"))
                .containsExactly(14.0, 5.0, 0.0);
        assertThat(values(Cli.run("curve", star, QUESTION + "--protects 0:2:1 --budget 1 --json"), "points"))
                .containsExactly(5.0, 7.0, 9.0);
        assertThat(values(Cli.run("rank", star, QUESTION + "--json"), "ranking"))
                .containsExactly(5.0, 7.0, 9.0, 10.0, 11.0);
    }

    private static Stream<Double> values(Cli run, String list) {
        return run.json().getAsJsonArray(list).asList().stream()
                .map(entry -> entry.getAsJsonObject().get("value").getAsDouble());
    }

    @Test
    void itHasColumnsAReportAndAFigure() throws IOException {
        Cli.run(
                        "solve",
                        star,
                        QUESTION + "--budget 1 --json -o",
                        folder.resolve("x.csv"),
                        "-o",
                        folder.resolve("x.html"),
                        "-o",
                        folder.resolve("x.svg"))
                .json();
        assertThat(Files.readString(folder.resolve("x.csv")))
                .contains("interdiction_role,toy_intact", "lost with its node,false", "other,true");
        assertThat(Files.readString(folder.resolve("x.html"))).contains("from 14 to 5", "Nodes removed");
        assertThat(Files.readString(folder.resolve("x.svg"))).contains("lost with its node", "hub");
    }

    @Test
    void itIsSavedWithAProject() {
        Path project = folder.resolve("x.gephi");
        Cli.run("solve", star, QUESTION + "--budget 1 --json -o", project).json();
        Workspace workspace = TestGraph.open(project);
        assertThat(Registry.invocation(WorkspaceState.of(workspace).settings(), List.of())
                        .forShell())
                .isEqualTo("solve --edge-value worth --interdict nodes --budget 1");
        Results results = new Results(workspace);
        assertThat(results.model().getEdgeTable().hasColumn("toy_intact")).isTrue();
        results.remove();
        assertThat(results.model().getEdgeTable().hasColumn("toy_intact")).isFalse();
    }
}
