package org.gephi.plugins.interdiction.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.gephi.plugins.interdiction.graph.result.Results;

/** A network and a budget, with the best value known for them if there is one. */
final class Case {
    final String name;
    final Supplier<Scenario> scenario;
    final double budget;
    final double known;

    private Case(String name, Supplier<Scenario> scenario, double budget, double known) {
        this.name = name;
        this.scenario = scenario;
        this.budget = budget;
        this.known = known;
    }

    private static Case of(String name, double budget, Supplier<Scenario> scenario) {
        return new Case(name, scenario, budget, 0);
    }

    static List<Case> generated(long seed) {
        return List.of(
                of("railway 600", 40, () -> Families.railway(600, seed)),
                of("railway 600", 120, () -> Families.railway(600, seed)),
                of("layers 25", 6, () -> Families.layers(25, 1, 100, 100, seed)),
                of("layers 25, fractional", 6, () -> Families.fractional(Families.layers(25, 1, 100, 100, seed))),
                of("layers 50", 6, () -> Families.layers(50, 1, 100, 200, seed)),
                of("priced layers 15", 25, () -> Families.layers(15, 5, 10, 10, seed)),
                of("priced layers 15, fractional", 25, () -> Families.fractional(Families.layers(15, 5, 10, 10, seed))),
                of("priced layers 12, small delays", 300, () -> Families.layers(12, 5, 30, 3, seed)),
                of("roads 30k, long delays", 6, () -> Families.roads(30_000, 1, length -> 3000, seed)),
                of("roads 100k, long delays", 5, () -> Families.roads(100_000, 1, length -> 5000, seed)),
                of("roads 30k, closures", 3, () -> Families.roads(30_000, 1, length -> Double.POSITIVE_INFINITY, seed)),
                of("roads 3k, tripled", 30, () -> Families.roads(3000, 4, length -> 2 * length, seed)),
                of("scale-free 80k", 50, () -> Families.scaleFree(20_000, seed)),
                of("knapsack 150", 25_000, () -> Families.knapsacks(1, 150, seed)),
                of("knapsacks 3 x 30", 15_000, () -> Families.knapsacks(3, 30, seed)));
    }

    /** From a folder's cases.tsv: a header, then network file, source, sink, budget and, if known, the best value. */
    static List<Case> listed(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("cases.tsv")).stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> line.split("\t", -1))
                .map(row -> new Case(
                        row[0] + " " + row[1] + " to " + row[2],
                        () -> read(folder.resolve(row[0]), row[1], row[2]),
                        Double.parseDouble(row[3]),
                        row.length > 4 ? Double.parseDouble(row[4]) : 0))
                .collect(Collectors.toList());
    }

    static Scenario read(Path file, String source, String sink) {
        Settings settings = new Settings();
        settings.sources.add(source);
        settings.sinks.add(sink);
        settings.budget = "0";
        try {
            return Snapshot.take(
                            new Results(GraphFiles.open(file, new ReadOptions(), System.err::println)).model(),
                            new Question(settings))
                    .scenario();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
