package org.gephi.plugins.interdiction.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.cli.Main;
import org.gephi.plugins.interdiction.core.mip.LinearModel;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.RunOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.result.Results;
import org.gephi.plugins.interdiction.graph.study.Study;
import org.gephi.plugins.interdiction.mip.OrToolsProcess;

/**
 * Cases that are command lines. The yardstick is the game's programme on SCIP alone, or for a protection enumeration.
 */
final class Suite {

    private final Path folder;
    private final double limit;

    Suite(Path folder, double limit) {
        this.folder = folder;
        this.limit = limit;
    }

    /** Its cases.tsv has a header, and then file, options, best known value, and whether that is proved. */
    static boolean isIn(Path folder) throws IOException {
        return Files.readString(folder.resolve("cases.tsv")).startsWith("file\toptions");
    }

    void run(boolean withMip) throws IOException {
        double startUp = withMip ? Comparison.mipStartUp() : 0;
        Times ours = new Times(limit);
        Times yardstick = new Times(limit);
        Table.start("case", "engine", "seconds", "yardstick, seconds");
        for (String[] row : Case.rowsOf(folder.resolve("cases.tsv"))) {
            Results results =
                    new Results(GraphFiles.open(folder.resolve(row[0]), new ReadOptions(), System.err::println));
            Study study = results.prepare(question(folder, row[0], row[1], limit));
            Figures figures =
                    study.solve(() -> false, progress -> {}).part(Figures.class).orElseThrow();
            boolean optimal = figures.outcome == Outcome.OPTIMAL;
            double known = Double.parseDouble(row[2]);
            if (optimal
                    && row[3].equals("yes")
                    && Math.abs(figures.value.amount - known) > Tolerances.PROMISE * known) {
                throw new IllegalStateException(String.join("\t", row) + ": the engine has " + figures.value.amount);
            }
            double engine = optimal ? (Double) Objects.requireNonNull(figures.facts.get("seconds")) : limit;
            double mip = withMip && ProtectionOptions.areAskedIn(study.question)
                    ? enumerationSeconds(study, figures)
                    : withMip
                            ? Math.max(
                                    0,
                                    Math.min(limit, mipSeconds(study.programme().model(), limit + startUp) - startUp))
                            : limit;
            Table.row(
                    row[0] + " "
                            + row[1].replaceAll("--(trips|\\S*pass-probability) \\S+ ?", "")
                                    .trim(),
                    Table.value(figures.value.amount)
                            + (optimal ? "" : " (bound " + Table.value(figures.bound.amount) + ")"),
                    engine,
                    !withMip ? "" : mip < limit ? Table.figure(mip) : "not proved");
            ours.add(engine);
            if (withMip) {
                yardstick.add(mip);
            }
        }
        Table.start("", "proved", "slowest", "geometric mean", "times as fast as the yardstick");
        ours.summarise("the engine", yardstick);
        yardstick.summarise("the yardstick", yardstick);
    }

    static Question question(Path folder, String file, String words, double limit) {
        Stream<String> options = Arrays.stream(words.split(" ", -1))
                .map(word -> Files.isRegularFile(folder.resolve(word))
                        ? folder.resolve(word).toString()
                        : word);
        return Registry.question(
                Main.settingsOf(Stream.concat(Stream.of("solve", file, "--time-limit", String.valueOf(limit)), options)
                        .toArray(String[]::new)));
    }

    private double enumerationSeconds(Study study, Figures figures) {
        Control control = Control.of(limit, study.question.get(RunOptions.THREADS));
        double value = new PlainProtection(study, control).worstCase();
        if (!control.isStopped()
                && figures.outcome == Outcome.OPTIMAL
                && !Tolerances.agree(value, figures.value.amount)) {
            throw new IllegalStateException("Enumeration has " + value + ", and the engine " + figures.value.amount);
        }
        return Math.min(limit, control.seconds());
    }

    /** Infinite if it does not finish. Writing the programme is not counted. */
    static double mipSeconds(LinearModel model, double limit) {
        Control control = Control.of(limit, 1);
        try {
            return new OrToolsProcess().solve(model, control).finished() ? control.seconds() : Double.POSITIVE_INFINITY;
        } catch (IOException e) {
            System.err.println("SCIP " + e.getMessage());
            return Double.POSITIVE_INFINITY;
        }
    }
}
