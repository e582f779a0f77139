package org.gephi.plugins.interdiction.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.logging.LogManager;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point. */
@Command(
        name = "benchmark",
        mixinStandardHelpOptions = true,
        description = "Measures the engine, and prints Markdown tables. Times are in seconds.")
public final class Benchmarks implements Callable<Integer> {
    private enum Part {
        CURVE,
        COMPARE,
        HARD,
        QUESTIONS,
        FLOW,
        SUPPLY,
        CONGESTION,
        FRAGMENT,
        LISTS,
        CITY,
        SCALE,
        COMMANDS
    }

    @Parameters(
            paramLabel = "PART",
            description = "Any of curve, compare, hard, questions, flow, supply, congestion, fragment,"
                    + " lists, city, scale and commands. Default: all.")
    private List<Part> parts = new ArrayList<>();

    @Option(
            names = "--cases",
            paramLabel = "FOLDER",
            description = "Compare on this folder's cases.tsv instead of the generated families; hard"
                    + " takes its hard.tsv, congestion its TNTP files, and fragment and lists a table.")
    private @Nullable Path folder;

    @Option(
            names = "--curve",
            arity = "3",
            paramLabel = "FILE SOURCE SINK",
            hideParamSyntax = true,
            description = "Default: the sample railway.")
    private String[] curve = {
        Launcher.ROOT.resolve("sample-graphs/china-rail.gexf").toString(), "Urumqi", "Beijing"
    };

    @Option(names = "--limit", paramLabel = "SECONDS", description = "For each solve. Default: 30.")
    private double limit = 30;

    @Option(names = "--seed", description = "For the generated families. Default: 1.")
    private long seed = 1;

    @Option(names = "--no-mip", description = "Run only the engine.")
    private boolean noMip;

    @Option(names = "--beside", paramLabel = "SCRIPT", description = "The interdict of another version, to run too.")
    private @Nullable Path beside;

    private Benchmarks() {}

    public static void main(String[] arguments) {
        LogManager.getLogManager().reset();
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        Launcher.OURS.prepared();
        Optional<Launcher> other = beside == null ? Optional.empty() : Optional.of(new Launcher(beside).prepared());
        for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
            switch (part) {
                case CURVE:
                    Curves.run(Path.of(curve[0]), curve[1], curve[2], limit);
                    break;
                case COMPARE:
                    if (folder != null && Suite.isIn(folder)) {
                        new Suite(folder, limit).run(!noMip);
                    } else {
                        Comparison.run(
                                folder == null ? Case.generated(seed) : Case.listed(folder.resolve("cases.tsv")),
                                limit,
                                !noMip,
                                other);
                    }
                    break;
                case HARD:
                    if (folder != null) {
                        HardCases.run(folder.resolve("hard.tsv"), limit);
                    } else if (!parts.isEmpty()) {
                        throw new IOException("hard needs --cases, with a folder that has a hard.tsv.");
                    }
                    break;
                case COMMANDS:
                    Commands.run(other, seed);
                    break;
                case QUESTIONS:
                    Questions.run(limit, seed);
                    break;
                case CONGESTION:
                case FRAGMENT:
                case LISTS:
                    runOnTable(part);
                    break;
                case SUPPLY:
                    Supply.run(limit, seed, !noMip);
                    break;
                case CITY:
                    City.plans(other, seed);
                    break;
                case FLOW:
                    Scale.flows(seed);
                    break;
                default:
                    Scale.run(seed);
            }
        }
        return 0;
    }

    private void runOnTable(Part part) throws IOException {
        if (folder == null) {
            if (!parts.isEmpty()) {
                throw new IOException("This part needs --cases, with a table or a folder that has a cases.tsv.");
            }
            return;
        }
        Path table = Files.isDirectory(folder) ? folder.resolve("cases.tsv") : folder;
        if (part == Part.CONGESTION) {
            Congestion.run(folder, limit);
        } else if (part == Part.FRAGMENT) {
            Fragmentation.run(table, limit);
        } else {
            ListsAndGroups.run(table, limit, seed);
        }
    }
}
