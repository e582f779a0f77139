package org.gephi.plugins.interdiction.cli;

import java.util.List;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Settings;

/** The options that only the command line has: what it writes and prints. */
final class OutputOptions {
    static final Option<List<String>> FILES = Option.named(
                    "output",
                    Option.FILE,
                    "Repeatable: .gexf .graphml .json .gpkg .geojson .nodes.geojson .csv"
                            + " .nodes.csv .trips.csv .plans.csv .scenarios.csv"
                            + " .places.csv .gephi .html .svg .pdf .png .lp .mps")
            .summary("-o FILE", "write .gexf .csv .gpkg .gephi .html .pdf and more")
            .asList();

    static final Option<Boolean> HIGHLIGHT = Option.named(
                    "highlight", "Colour the result. Default: in pictures and .gephi, not in .gexf or .graphml.")
            .asSwitch(true);

    static final Option<Boolean> JSON = Option.named("json", "Print one JSON object instead of the summary.")
            .summary("--json", "print JSON instead of the summary")
            .asSwitch(false);

    static final List<Option<?>> ALL = List.of(FILES, HIGHLIGHT, JSON);

    private OutputOptions() {}

    /** Only if that is asked for in so many words. */
    static boolean highlightsData(Settings settings) {
        return settings.has(HIGHLIGHT) && settings.get(HIGHLIGHT);
    }
}
