package org.gephi.plugins.interdiction.files.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Labels;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GraphFilesTest {
    @TempDir
    Path folder;

    static Stream<String> names() {
        return Specimens.TEXTS.keySet().stream();
    }

    /** Each edge as its ends in alphabetical order, and its cost. */
    private List<String> edgesOf(String name, byte[] content, String cost) throws IOException {
        List<String> warnings = new ArrayList<>();
        Workspace workspace =
                GraphFiles.open(Files.write(folder.resolve(name), content), new ReadOptions(), warnings::add);
        GraphModel model = workspace.getLookup().lookup(GraphModel.class);
        Column column = new Columns(model.getEdgeTable()).get(cost);
        assertThat(warnings).allMatch(warning -> name.endsWith(".xlsx") && warning.contains("2 nodes that the list"));
        return Arrays.stream(model.getGraph().getEdges().toArray())
                .map(edge -> Stream.of(edge.getSource(), edge.getTarget())
                                .map(node -> Labels.usual(model).brief(node).substring(0, 1))
                                .sorted()
                                .collect(Collectors.joining())
                        + " " + ((Number) edge.getAttribute(column)).doubleValue())
                .sorted()
                .collect(Collectors.toList());
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyFormatPlainPackedAndWithWindowsLineEnds(String name) throws IOException {
        String text = Specimens.TEXTS.get(name);
        byte[] plain = text.getBytes(StandardCharsets.UTF_8);
        List<Map.Entry<String, byte[]>> variants = List.of(
                Map.entry(name, plain),
                Map.entry(name, ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8)),
                Map.entry(name + ".gz", Specimens.gzip(plain)),
                Map.entry(
                        "all.zip",
                        Specimens.zip(Map.of("data/" + name, text, "about.txt", "Roads", "__MACOSX/._" + name, "x"))),
                Map.entry("vague.txt", plain));
        for (Map.Entry<String, byte[]> variant : variants) {
            assertThat(edgesOf(variant.getKey(), variant.getValue(), Specimens.costIn(name)))
                    .as(variant.getKey())
                    .containsExactly("ms 1.25", "mt 1.0", "st 9.0");
        }
    }

    @Test
    void aWorkbookGivesTheValuesOfItsFormulas() throws IOException {
        assertThat(edgesOf("a.xlsx", Specimens.workbook(Specimens.SHEET), "km"))
                .containsExactly("ms 1.25", "mt 1.0", "st 9.0");
    }

    @Test
    void aSheetIsChosenByItsNameWhateverTheFileIsCalled() throws IOException {
        ReadOptions options = new ReadOptions();
        options.relation = "Roads";
        Path file = Files.write(folder.resolve("plan (sheet 2).xlsx"), Specimens.workbook(Specimens.SHEET));
        GraphModel model =
                GraphFiles.open(file, options, warning -> {}).getLookup().lookup(GraphModel.class);
        assertThat(model.getGraph().getEdgeCount()).isEqualTo(3);
    }

    @Test
    void aFileWithoutEdgesIsRefusedByName() {
        assertThatThrownBy(() -> edgesOf("a.dot", "digraph { s; t }".getBytes(StandardCharsets.UTF_8), "km"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a.dot has no edges");
    }
}
