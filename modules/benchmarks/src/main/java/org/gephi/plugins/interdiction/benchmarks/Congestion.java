package org.gephi.plugins.interdiction.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.congestion.Equilibrium;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.result.Results;

/** One equilibrium in a warm JVM, and the ranking of all closures. */
final class Congestion {
    private static final int RUNS = 7;

    private Congestion() {}

    /** For each file of a folder that ends in _net.tntp, with its _trips.tntp. */
    static void run(Path folder, double limit) throws IOException {
        Table.start(
                "network", "edges", "Beckmann objective", "relative gap", "one equilibrium, seconds", "the ranking");
        List<String> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith("_net.tntp"))
                    .sorted()
                    .collect(Collectors.toList());
        }
        for (String file : files) {
            Results results =
                    new Results(GraphFiles.open(folder.resolve(file), new ReadOptions(), System.err::println));
            Question question = Suite.question(
                    folder, file, "--congestion --budget 0 --trips " + file.replace("_net", "_trips"), limit);
            double[] seconds = new double[RUNS];
            for (int run = 0; run < RUNS; run++) {
                Game<?> game = results.prepare(question).adapter.game();
                Control clock = Control.of(limit, 1);
                game.value(new int[0]);
                seconds[run] = clock.seconds();
            }
            Arrays.sort(seconds);
            Game<?> game = results.prepare(question).adapter.game();
            Control control = Control.of(limit, Runtime.getRuntime().availableProcessors());
            double share = game.rank(control).share;
            String ranking =
                    Table.figure(control.seconds()) + (share < 1 ? ", with " + (int) (100 * share) + "% done" : "");
            Equilibrium intact = (Equilibrium) game.evidence(new int[0]);
            Table.row(
                    file,
                    game.siteCount(),
                    Decimals.format(Decimals.withoutNoise(intact.beckmann)),
                    intact.relativeGap,
                    seconds[RUNS / 2],
                    ranking);
        }
    }
}
