package org.gephi.plugins.interdiction.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.study.Study;

/** What the worst 100 plans, and groups, cost beside the plain question. Runs are warm. */
final class ListsAndGroups {
    private static final String COLUMN = "benchmark_group";

    private ListsAndGroups() {}

    /**
     * From a table of either kind that {@code compare} reads. Cases with no budget, or with a protection, are passed
     * over.
     */
    static void run(Path table, double limit, long seed) throws IOException {
        boolean hasOptions = Files.readString(table).startsWith("file\toptions");
        Times plain = new Times(limit);
        Times listed = new Times(limit);
        Times grouped = new Times(limit);
        Table.start("case", "plain, seconds", "the worst 100", "with groups");
        for (String[] row : Case.rowsOf(table)) {
            String options = hasOptions ? row[1] : "--source " + row[1] + " --sink " + row[2] + " --budget " + row[3];
            if (!options.contains("--budget") || options.contains("--protect")) {
                continue;
            }
            Results results =
                    new Results(GraphFiles.open(table.resolveSibling(row[0]), new ReadOptions(), System.err::println));
            addGroups(results.model().getGraph(), new Random(seed));
            ToDoubleFunction<String> seconds = more -> secondsOf(
                    results.prepare(
                            Suite.question(table.toAbsolutePath().resolveSibling(""), row[0], options + more, limit)),
                    limit);
            // A list can be no sooner proved than its first plan.
            if (seconds.applyAsDouble("") < limit) {
                Table.row(
                        row[0] + " " + options.replaceAll(".*(--budget \\S+).*", "$1"),
                        plain.add(seconds.applyAsDouble("")),
                        listed.add(seconds.applyAsDouble(" --top 100")),
                        grouped.add(seconds.applyAsDouble(" --group " + COLUMN)));
            }
        }
        Table.start("", "proved", "slowest", "geometric mean", "times as fast as the plain question");
        plain.summarise("plain", plain);
        listed.summarise("the worst 100", plain);
        grouped.summarise("with groups", plain);
    }

    /** Around one node in five, two edges are a group, and so are that node and a neighbour. */
    private static void addGroups(Graph graph, Random random) {
        Column ofEdges = graph.getModel().getEdgeTable().addColumn(COLUMN, String.class);
        Column ofNodes = graph.getModel().getNodeTable().addColumn(COLUMN, String.class);
        for (Node node : graph.getNodes().toArray()) {
            Edge[] edges = graph.getEdges(node).toArray();
            if (edges.length > 1 && random.nextInt(5) == 0) {
                String name = "at " + node.getId();
                Arrays.stream(edges).limit(2).forEach(edge -> edge.setAttribute(ofEdges, name));
                Stream.of(node, graph.getOpposite(node, edges[0]))
                        .forEach(member -> member.setAttribute(ofNodes, name));
            }
        }
    }

    private static double secondsOf(Study study, double limit) {
        Figures figures =
                study.solve(() -> false, progress -> {}).part(Figures.class).orElseThrow();
        return figures.outcome == Outcome.OPTIMAL
                ? (Double) Objects.requireNonNull(figures.facts.get("seconds"))
                : limit;
    }
}
