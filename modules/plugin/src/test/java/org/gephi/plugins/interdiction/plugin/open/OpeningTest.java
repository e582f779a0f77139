package org.gephi.plugins.interdiction.plugin.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.place.Positions;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.statistic.InterdictionStatistic;
import org.gephi.plugins.interdiction.host.Workspaces;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpeningTest {
    @TempDir
    private Path folder;

    private Opening opening(String rows) throws IOException {
        return new Opening(
                Files.writeString(folder.resolve("roads.csv"), "Source,Target,Weight\n" + rows), new Settings());
    }

    @Test
    void itKeepsEveryEdgeAndLeavesOutTheRemarkOnMerging() throws IOException {
        TestGraph imported = TestGraph.diamond();
        Settings form = TestGraph.settings(1);
        assertThat(InterdictionStatistic.finished(imported.solve(form), imported.workspace, false)
                        .getReport())
                .contains("merges parallel edges");
        Workspace workspace = opening("s,t,0\ns,t,2\n").open(percent -> {}, warning -> {});
        Results results = new Results(workspace);
        assertThat(results.model().getGraph().getEdges().toArray())
                .extracting(Edge::getWeight)
                .containsExactly(0.0, 2.0);
        assertThat(Positions.arePresent(results.model().getGraph().getNodes().toArray()))
                .isTrue();
        assertThat(InterdictionStatistic.finished(
                                results.prepare(Registry.question(form)).solve(() -> false, words -> {}),
                                workspace,
                                false)
                        .getReport())
                .doesNotContain("merges");
        assertThat(Workspaces.open()).contains(imported.workspace);
    }

    /** Other tools' files, if they are beside the checkout. The command line opens them by the other way in. */
    @Test
    void itAgreesWithTheCommandLine() throws IOException {
        Path shared = Path.of(System.getProperty("project.root"))
                .resolveSibling("shared")
                .resolve("graph-files");
        Assumptions.assumeTrue(Files.isDirectory(shared));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(shared, "*.{gexf,graphml}")) {
            for (Path file : files) {
                List<String> expected = edgesOf(GraphFiles.open(file, new ReadOptions(), warning -> {}));
                assertThat(edgesOf(new Opening(file, new Settings()).open(percent -> {}, warning -> {})))
                        .isNotEmpty()
                        .isEqualTo(expected);
            }
        }
    }

    private static List<String> edgesOf(Workspace workspace) {
        return Arrays.stream(
                        new Results(workspace).model().getGraph().getEdges().toArray())
                .map(edge -> TestGraph.describe(edge)
                        + edge.getSource().getId()
                        + edge.isDirected()
                        + edge.getTarget().getId())
                .collect(Collectors.toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 70})
    void aCancelLeavesNoWorkspace(int at) throws IOException {
        TestGraph other = TestGraph.diamond();
        Opening opening = opening(IntStream.range(0, 20_000)
                .mapToObj(i -> i + "," + (i + 1) + ",1\n")
                .collect(Collectors.joining()));
        assertThatThrownBy(() -> opening.open(
                        percent -> {
                            if (percent >= at) {
                                opening.cancel();
                            }
                        },
                        warning -> {}))
                .isInstanceOf(CancellationException.class);
        assertThat(Workspaces.open()).containsExactly(other.workspace);
    }
}
