package org.gephi.plugins.interdiction.graph.read;

import java.util.List;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.option.AmountKind;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;

/** Which part of the graph is used, which way its edges run, and what its elements are called. */
public final class NetworkOptions {
    public static final Option<Boolean> WHOLE_GRAPH = Option.named(
                    "whole-graph", "Otherwise only the visible nodes and edges are used.")
            .row(Row.check(Section.VIEW, "Ignore the filter").when((settings, graph) -> graph.isFiltered()))
            .withoutFlag()
            .asSwitch(false);

    public static final Option<Boolean> UNDIRECTED = Option.named(
                    "undirected", "Take every edge as undirected, whatever its arrow says.")
            .row(Row.check(Section.DIRECTIONS, "Every edge runs both ways"))
            .row(Row.check(Section.OPENING, "Every edge is undirected"))
            .summary("--undirected", "read every edge as two-way")
            .asSwitch(false);

    public static final Option<String> DIRECTION_COLUMN = Option.named(
                    "direction-column",
                    "COLUMN",
                    "A column such as oneway: yes or 1 for one-way, no or 0 for two-way, -1 for backward.")
            .row(Row.name(Section.DIRECTIONS, "Direction by:", (settings, graph) -> graph.attributes(false)))
            .mistakenAs("one-?way")
            .asText();

    public static final Option<String> REVERSE_COST = Option.named(
                    "reverse-cost",
                    "COLUMN",
                    "The cost from target to source, as in pgRouting. A negative cost is no way.")
            .row(Row.name(Section.DIRECTIONS, "Reverse cost:", (settings, graph) -> graph.numbers(false)))
            .parsedBy(NumberStyle::trim);

    public static final Option<Boolean> MERGE_DUPLICATES = Option.named(
                    "merge-duplicates", "An edge that is listed twice counts once. The graph keeps both.")
            .row(Row.check(Section.DIRECTIONS, "Count repeated edges once"))
            .asSwitch(false);

    public static final Option<String> NODE_LABEL = Option.named(
                    "node-label", "COLUMN", "What nodes are called. Default: label, name or ref.")
            .row(Row.name(Section.NAMES, "Nodes:", (settings, graph) -> graph.attributes(true)))
            .asText();

    public static final Option<String> EDGE_LABEL = Option.named(
                    "edge-label", "COLUMN", "What edges are called. Default: label, name or ref.")
            .row(Row.name(Section.NAMES, "Edges:", (settings, graph) -> graph.attributes(false)))
            .asText();

    public static final Option<String> NODE_KEY = Option.named(
                    "node-key",
                    "COLUMN",
                    "The column that typed names and files go by, such as label or zone_id. Default: the id, or"
                            + " else the label.")
            .row(Row.name(
                    Section.NAMES,
                    "Nodes in the file:",
                    (settings, graph) -> Stream.concat(Stream.of("id", "label"), graph.attributes(true))))
            .parsedBy(String::trim);

    /** For the games that count people, or pairs of nodes. */
    public static final AmountOption NODE_WEIGHT = Option.named(
                    "node-weight",
                    "COLUMN",
                    "A node column, such as population: the people at a node. A trip or a pair weighs the product"
                            + " of its two ends, and a piece their sum.")
            .row(Row.name(Section.PEOPLE, "Weights:", (settings, graph) -> graph.numbers(true)))
            .asAmount(new AmountKind("node's weight", Double.MAX_VALUE, "", 1));

    /** Whether nodes and edges were named by typing, where a mistake is possible, and not picked from the graph. */
    public static final Option<Boolean> NAMES_ARE_TYPED =
            Option.named("names-are-typed", "").enabling(NODE_KEY).withoutFlag().asSwitch(false);

    /** Those of every game. */
    public static final List<Option<?>> ALL =
            List.of(WHOLE_GRAPH, MERGE_DUPLICATES, NODE_LABEL, EDGE_LABEL, NAMES_ARE_TYPED);

    private NetworkOptions() {}
}
