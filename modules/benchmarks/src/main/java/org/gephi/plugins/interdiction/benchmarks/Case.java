package org.gephi.plugins.interdiction.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.cli.Main;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.route.RouteProblem;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.games.route.RouteAdapter;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;

/** A network file, two ends and a budget, with the best value known for them if there is one. */
final class Case {
    final String name;
    final double budget;
    final double known;
    private final Path file;
    private final String source;
    private final String sink;

    private Case(String name, Path file, String source, String sink, double budget, double known) {
        this.name = name;
        this.file = file;
        this.source = source;
        this.sink = sink;
        this.budget = budget;
        this.known = known;
    }

    static Case of(String name, double budget, Generated network) throws IOException {
        return new Case(
                name,
                write(network),
                String.valueOf(network.sources.nextSetBit(0)),
                String.valueOf(network.sinks.nextSetBit(0)),
                budget,
                0);
    }

    /** To a temporary file. */
    static Path write(Generated network) throws IOException {
        Path file = Files.createTempFile("network", ".csv");
        file.toFile().deleteOnExit();
        boolean undirected = !network.undirected.isEmpty();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(String.join(
                            ",",
                            "Source",
                            "Target",
                            SiteOptions.PRICE.kind.defaultColumn,
                            CostMeasure.COST.kind.defaultColumn,
                            CostMeasure.INTERDICTED_COST.kind.defaultColumn)
                    + (undirected ? ",Type\n" : "\n"));
            for (int edge = 0; edge < network.cost.length; edge++) {
                out.write(DoubleStream.of(
                                network.tail[edge],
                                network.head[edge],
                                network.price[edge],
                                network.cost[edge],
                                network.interdicted[edge])
                        .mapToObj(Decimals::format)
                        .collect(Collectors.joining(",", "", undirected ? ",Undirected\n" : "\n")));
            }
        }
        return file;
    }

    static Case of(Path file, String source, String sink, double budget, double known) {
        return new Case(file.getFileName() + " " + source + " to " + sink, file, source, sink, budget, known);
    }

    static List<Case> generated(long seed) throws IOException {
        return List.of(
                of("railway 600", 40, Families.railway(600, seed)),
                of("railway 600", 120, Families.railway(600, seed)),
                of("layers 25", 6, Families.layers(25, 1, 100, 100, seed)),
                of("layers 25, fractional", 6, Families.fractional(Families.layers(25, 1, 100, 100, seed))),
                of("layers 50", 6, Families.layers(50, 1, 100, 200, seed)),
                of("priced layers 15", 25, Families.layers(15, 5, 10, 10, seed)),
                of("priced layers 15, fractional", 25, Families.fractional(Families.layers(15, 5, 10, 10, seed))),
                of("priced layers 12, small delays", 300, Families.layers(12, 5, 30, 3, seed)),
                of("roads 30k, long delays", 6, Families.graph(30_000, 1, length -> 3000, seed)),
                of("roads 100k, long delays", 5, Families.graph(100_000, 1, length -> 5000, seed)),
                of("roads 30k, closures", 3, Families.graph(30_000, 1, length -> Double.POSITIVE_INFINITY, seed)),
                of("roads 3k, tripled", 30, Families.graph(3000, 4, length -> 2 * length, seed)),
                of("scale-free 80k", 50, Families.scaleFree(20_000, seed)),
                of("knapsack 150", 25_000, Families.knapsacks(1, 150, seed)),
                of("knapsacks 3 x 30", 15_000, Families.knapsacks(3, 30, seed)));
    }

    /** The cells of a table, without its header. */
    static List<String[]> rowsOf(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> line.split("\t", -1))
                .collect(Collectors.toList());
    }

    /** From a table with a header, and then network file, source, sink, budget and, if known, the best value. */
    static List<Case> listed(Path table) throws IOException {
        return rowsOf(table).stream().map(row -> of(table, row)).collect(Collectors.toList());
    }

    static Case of(Path table, String[] row) {
        return of(
                table.resolveSibling(row[0]),
                row[1],
                row[2],
                Double.parseDouble(row[3]),
                row.length > 4 ? Double.parseDouble(row[4]) : 0);
    }

    List<String> command(String... options) {
        return Stream.concat(
                        Stream.of(
                                "solve",
                                file.toString(),
                                "--source=" + source,
                                "--sink=" + sink,
                                "--budget=" + Decimals.format(budget)),
                        Stream.of(options))
                .collect(Collectors.toList());
    }

    Results open() throws IOException {
        return new Results(GraphFiles.open(file, new ReadOptions(), System.err::println));
    }

    Question question() {
        return Registry.question(Main.settingsOf(command().toArray(String[]::new)));
    }

    RouteProblem problem() throws IOException {
        return problemOf(open().prepare(question()));
    }

    static RouteProblem problemOf(Study study) {
        return ((RouteAdapter) study.adapter).problem;
    }
}
