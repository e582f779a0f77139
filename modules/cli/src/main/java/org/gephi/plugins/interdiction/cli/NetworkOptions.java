package org.gephi.plugins.interdiction.cli;

import org.gephi.plugins.interdiction.graph.question.Settings;
import picocli.CommandLine.Option;

/** The options that apply what a file says of its edges by convention. */
final class NetworkOptions {
    @Option(
            names = "--direction-column",
            order = 44,
            paramLabel = "COLUMN",
            description = "Says which edges are one-way, as oneway does: yes or 1; no or 0; -1 for backward.")
    private String direction = "";

    @Option(
            names = "--reverse-cost",
            order = 45,
            paramLabel = "COLUMN",
            description = "The cost from target to source, as in pgRouting. A negative cost is no way.")
    private String reverseCost = "";

    @Option(names = "--merge-duplicates", order = 46, description = "An edge that is listed twice counts once.")
    private boolean mergeDuplicates;

    @Option(
            names = "--node-key",
            order = 49,
            paramLabel = "COLUMN",
            description = "What a NODE and a trip file name nodes by, such as label or zone_id.")
    private String nodeKey = "";

    void addTo(Settings settings) {
        settings.nodeKey = nodeKey;
        settings.namesAreTyped = true;
        settings.directionColumn = direction;
        settings.reverseCost = reverseCost;
        settings.mergeDuplicates = mergeDuplicates;
    }
}
