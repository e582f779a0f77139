package org.gephi.plugins.interdiction.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say who travels, where that is not one invader. */
final class TripOptions {
    @Option(
            names = "--trips",
            order = 5,
            paramLabel = "FILE",
            description = "Instead of a source and a sink: a CSV list (Origin, Destination, Weight), a matrix"
                    + " or a TNTP trip file.")
    private @Nullable Path file;

    @Option(names = "--all-pairs", order = 6, description = "Instead: a trip between every two nodes, each way.")
    private boolean allPairs;

    @Option(
            names = "--trip-type",
            order = 7,
            paramLabel = "TYPE",
            description = "Instead: the edges of this type are trips, of their Weight.")
    private @Nullable String type;

    @Option(
            names = "--trip-column",
            order = 8,
            paramLabel = "COLUMN",
            description = "Instead: the edges with a number in this column are trips.")
    private @Nullable String column;

    @Option(
            names = "--node-weight",
            order = 26,
            paramLabel = "COLUMN",
            description = "With --all-pairs: a trip weighs the product of its nodes' weights.")
    private @Nullable String nodeWeight;

    @Option(
            names = "--stranded-cost",
            order = 27,
            paramLabel = "NUMBER",
            description = "What a trip costs if it is stranded or dearer. Default: stranding counts before all costs.")
    private String strandedCost = "";

    @Option(names = "--sample", order = 28, paramLabel = "N", description = "Estimate from N origins, drawn at random.")
    private String sample = "";

    @Option(names = "--seed", order = 29, paramLabel = "N", description = "For the sample. Default: 1.")
    private String seed = "";

    @Option(
            names = "--trip-origin",
            order = 47,
            paramLabel = "HEADER",
            description = "Where a trip file's trips start, if its header is unusual.")
    private String origin = "";

    @Option(names = "--trip-destination", order = 47, paramLabel = "HEADER", description = "Where they end.")
    private String destination = "";

    @Option(names = "--trip-weight", order = 48, paramLabel = "HEADER", description = "How many they are.")
    private String weight = "";

    @Option(
            names = "--trip-sheet",
            order = 48,
            paramLabel = "NAME",
            description = "Which sheet of a workbook has them.")
    private String sheet = "";

    /** A ranking for which nobody is named is one for all pairs. */
    void addTo(Settings settings) {
        List<String> given = Stream.of(file, type, column, allPairs ? "" : null)
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.toList());
        InputException.require(
                given.size() <= 1, "Say in one way who travels: --trips, --all-pairs, --trip-type or --trip-column.");
        InputException.require(
                given.isEmpty() || settings.who != Settings.Who.FLOW,
                "A flow goes from sources to sinks, and has no trips. Leave out --capacity, or the trips.");
        boolean everyone = allPairs
                || (settings.question == Settings.Find.RANKING
                        && settings.who != Settings.Who.FLOW
                        && !settings.hasEnds());
        if (file != null) {
            settings.who = Settings.Who.TRIP_FILE;
        } else if (type != null || column != null) {
            settings.who = type != null ? Settings.Who.TRIP_TYPE : Settings.Who.TRIP_COLUMN;
        } else if (everyone) {
            settings.who = Settings.Who.ALL_PAIRS;
        }
        InputException.require(
                nodeWeight == null || settings.who == Settings.Who.ALL_PAIRS,
                "--node-weight goes with --all-pairs. Add that, or leave it out.");
        InputException.require(
                seed.isEmpty() || !sample.isEmpty(), "--seed goes with --sample. Add that, or leave it out.");
        settings.trips = nodeWeight != null ? nodeWeight : String.join("", given);
        InputException.require(
                file != null || (origin + destination + weight + sheet).isEmpty(),
                "--trip-origin, --trip-destination, --trip-weight and --trip-sheet go with --trips. Add"
                        + " that, or leave them out.");
        settings.tripColumns.origin = origin;
        settings.tripColumns.destination = destination;
        settings.tripColumns.weight = weight;
        settings.tripColumns.sheet = sheet;
        settings.strandedCost = strandedCost;
        settings.sample = sample;
        settings.seed = seed;
    }
}
