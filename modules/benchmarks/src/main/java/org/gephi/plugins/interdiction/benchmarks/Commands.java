package org.gephi.plugins.interdiction.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.Names;

/** What a user waits for: whole commands by the wall clock, taking turns with another version's if one is given. */
final class Commands {
    private static final Path RAILWAY = Launcher.ROOT.resolve("sample-graphs/china-rail.gexf");

    private Commands() {}

    static void run(Optional<Launcher> other, long seed) throws IOException {
        Table.start("command", "runs", "seconds, median", "the other version", "times as fast, median");
        Case railway = Case.of(RAILWAY, "Urumqi", "Beijing", 30, 0);
        compare("the README's", railway, ".gexf", 15, other);
        for (int edges : new int[] {500_000, 1_000_000}) {
            Case graph = Case.of("", 1, Families.graph(edges, 1, length -> 10_000, seed));
            compare(Names.count(edges, "edge") + ", budget 1, CSV to CSV", graph, ".csv", 3, other);
        }
        sweep();
    }

    /** The railway's budgets from 1 to 50, from each of four cities. */
    private static void sweep() throws IOException {
        List<List<String>> questions = Stream.of("Urumqi", "Kunming", "Harbin", "Guangzhou")
                .flatMap(city -> IntStream.rangeClosed(1, 50)
                        .mapToObj(budget ->
                                Case.of(RAILWAY, city, "Beijing", budget, 0).command("--json")))
                .collect(Collectors.toList());
        double[] alone = new double[questions.size() / 20];
        for (int i = 0; i < alone.length; i++) {
            alone[i] = Launcher.OURS.time(questions.get(20 * i));
        }
        double one = median(Arrays.stream(alone));
        double all = Launcher.OURS.timeBatch(questions);
        Table.start("questions in a batch", "seconds", "one command, median", "ratio");
        Table.row(questions.size(), all, one, all / one);
    }

    private static void compare(String name, Case question, String format, int runs, Optional<Launcher> other)
            throws IOException {
        Path output = Files.createTempFile("plan", format);
        output.toFile().deleteOnExit();
        List<String> command = question.command("-o", output.toString());
        double[] ours = new double[runs];
        double[] theirs = new double[runs];
        for (int run = 0; run < runs; run++) {
            ours[run] = Launcher.OURS.time(command);
            theirs[run] = other.isPresent() ? other.get().time(command) : Double.NaN;
        }
        Table.row(
                name,
                runs,
                median(Arrays.stream(ours)),
                median(Arrays.stream(theirs)),
                median(IntStream.range(0, runs).mapToDouble(run -> theirs[run] / ours[run])));
    }

    private static double median(DoubleStream figures) {
        double[] sorted = figures.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
