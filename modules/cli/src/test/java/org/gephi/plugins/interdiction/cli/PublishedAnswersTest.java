package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Other people's data, which is not part of the project. Skipped unless it is in a folder named shared beside the
 * checkout.
 */
class PublishedAnswersTest {
    private static Path shared(String file) {
        Path path = Cli.ROOT.resolveSibling("shared").resolve(file);
        assumeTrue(Files.exists(path), "There is no " + path);
        return path;
    }

    @ParameterizedTest
    @CsvSource({
        "published/pyomo-gallery.csv,--source Start --sink End --budget 0,5",
        "published/pyomo-gallery.csv,--source Start --sink End --budget 1,17",
        "published/pyomo-gallery.csv,--source Start --sink End --budget 2,null",
        "flow/pyomo-max-flow.csv,--source Start --sink End --capacity capacity --budget 0,80",
        "flow/pyomo-max-flow.csv,--source Start --sink End --capacity capacity --budget 1,10",
        "published/jayaswal-sinha.csv,--source 1 --sink 5 --budget 2,16",
        "graph-files/gephi-les-miserables.gexf,--source Myriel --sink Gavroche --budget 6 --delay 2,5",
        "graph-files/gephi-us-airports.gexf,--source 0 --sink 100 --budget 8 --delay 2,5",
        "graph-files/zoo-Kdl.graphml,--source 0 --sink 500 --budget 4 --delay 5,30",
        "graph-files/osmnx-piedmont.graphml,--source 53017091 --sink 53074377 --budget 3 --invader-cost"
                + " length --delay 500,3271.7"
    })
    void bothExactMethodsFindThePublishedValue(String file, String options, String value) {
        for (String method : List.of("auto", "mip")) {
            JsonObject json = Cli.run("solve", shared(file), options, "--json --method", method)
                    .json();
            assertThat(json.get("value").toString() + " " + json.get("status").getAsString())
                    .isEqualTo(value + " optimal");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gephi-les-miserables.gexf,77,254",
        "gephi-us-airports.gexf,235,1297",
        "gephi-test-dynamicedgeweight.gexf,2,1",
        "osmnx-piedmont.graphml,351,945",
        "zoo-Kdl.graphml,754,899",
        "cytoscape-exptest.graphml,41,118",
        "graphology-mixed-multigraph.graphml,6,8",
        "celegans-gexf11.gexf,306,2345",
        "yed-graph178.graphml,69,151"
    })
    void otherToolsFilesAreReadAndWrittenWhole(String file, int nodes, int edges, @TempDir Path folder)
            throws IOException {
        GraphFiles.open(shared("graph-files/" + file), new ReadOptions(), warning -> {});
        Edge edge = Arrays.stream(Cli.graph().getEdges().toArray())
                .filter(each -> !each.isSelfLoop())
                .findFirst()
                .orElseThrow();
        String question = "--budget 1 --json --source " + edge.getSource().getId() + " --sink "
                + edge.getTarget().getId();
        List<Path> copies = Stream.of("gexf", "graphml", "gephi")
                .map(format -> folder.resolve("copy." + format))
                .collect(Collectors.toList());
        Cli.run(
                        "solve",
                        shared("graph-files/" + file),
                        question,
                        "-o",
                        copies.get(0),
                        "-o",
                        copies.get(1),
                        "-o",
                        copies.get(2))
                .json();
        for (Path copy : copies) {
            Cli run = Cli.run("solve", copy, question);
            assertThat(new double[] {run.number("nodes"), run.number("edges")}).containsExactly(nodes, edges);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "pao.csv,pao-trips.csv,--budget 1 --pass-probability pass_probability,0.07154947916666667",
        "tntp/SiouxFalls_net.tntp,tntp/SiouxFalls_trips.tntp,--budget 3 --both-ways --stranded-cost 60,5699200",
        "tntp/EMA_net.tntp,tntp/EMA_trips.tntp,--budget 3 --factor 5,29796.39007",
        "tntp/Anaheim_net.tntp,tntp/Anaheim_trips.tntp,--budget 0,1248129.435",
        "snip1-instance0.csv,snip-trips.csv,--budget 30 --pass-probability pass_probability,0.3131350535"
    })
    void manyTripsHaveTheirKnownValues(String network, String trips, String options, double value) {
        Cli run = Cli.run("solve", shared("trips/" + network), "--json --trips", shared("trips/" + trips), options);
        assertThat(run.json().get("status").getAsString()).isEqualTo("optimal");
        assertThat(run.number("value")).isCloseTo(value, within(1e-9 * value));
        assertThat(run.number("bound")).isEqualTo(run.number("value"));
    }
}
