package org.gephi.plugins.interdiction.files.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.source.Progress;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritersTest {
    private static final String AWKWARD = "<Tür> & \"Tor\", 北";

    @TempDir
    Path folder;

    private Workspace open(String name, String text) throws IOException {
        return GraphFiles.open(Files.writeString(folder.resolve(name), text), new ReadOptions(), warning -> {});
    }

    private static GraphModel modelOf(Workspace workspace) {
        return workspace.getLookup().lookup(GraphModel.class);
    }

    private static List<List<Object>> rowsOf(GraphModel model) {
        Columns columns = new Columns(model.getEdgeTable());
        return Arrays.stream(model.getGraph().getEdges().toArray())
                .map(edge -> Arrays.asList(
                        edge.getId(),
                        edge.getSource().getId(),
                        edge.getTarget().getId(),
                        edge.isDirected(),
                        edge.getAttribute(columns.get("km")),
                        edge.getAttribute(columns.get("note"))))
                .collect(Collectors.toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "graphml", "csv"})
    void parallelEdgesDirectionsDigitsAndTextSurvive(String format) throws IOException {
        Workspace original = open(
                "in.csv",
                "Source,Target,Type,Id,km,note\na,b,Directed,1,0.1234567890123,\"" + AWKWARD.replace("\"", "\"\"")
                        + "\"\na,b,Directed,2,7.5,x\nb,c,Undirected,3,1e-9,y\n");
        List<List<Object>> before = rowsOf(modelOf(original));
        assertThat(before.get(0)).containsExactly("1", "a", "b", true, 0.1234567890123, AWKWARD);
        StringWriter out = new StringWriter();
        if (format.equals("gexf")) {
            GexfWriter.write(original, out, Progress.NONE);
        } else if (format.equals("graphml")) {
            GraphMlWriter.write(modelOf(original), out, Progress.NONE);
        } else {
            CsvWriter.writeEdges(modelOf(original), Map.of(), out, Progress.NONE);
        }
        assertThat(rowsOf(modelOf(open("out." + format, out.toString())))).isEqualTo(before);
    }

    @Test
    void aCellIsNeverAFormulaAndANumberStaysANumber() {
        assertThat(CsvWriter.line(List.of("=1+1", "@x", "-2.5", "a,b")).trim()).isEqualTo("'=1+1,'@x,-2.5,\"a,b\"");
    }
}
