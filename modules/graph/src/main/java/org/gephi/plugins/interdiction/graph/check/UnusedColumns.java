package org.gephi.plugins.interdiction.graph.check;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.LikelyColumns;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;
import org.gephi.plugins.interdiction.graph.weighted.WeightedOptions;
import org.jspecify.annotations.Nullable;

/** Columns that by convention change the network, and that the question leaves out. */
final class UnusedColumns {
    private static final Pattern CENTROID = Pattern.compile("(is )?(zone )?centroid|is zone|no ?thr(ough|u)");
    private static final Pattern KIND = Pattern.compile("(node )?(type|kind|class)");

    private final WeightedNetwork network;
    private final GraphReader reader;
    private final Cells nodes;
    private final Cells edges;

    UnusedColumns(WeightedNetwork network, Cells edges) {
        this.network = network;
        this.edges = edges;
        reader = network.snapshot.reader;
        nodes = reader.nodeCells;
    }

    /** Unless the user has typed that 1. */
    Optional<Finding> costs(IntToDoubleFunction cost) {
        if (!reader.question.applies(CostMeasure.COST)
                || NumberStyle.isNumber(reader.question.get(CostMeasure.COST).text)
                || IntStream.range(0, network.topology.edgeCount()).anyMatch(edge -> cost.applyAsDouble(edge) != 1)) {
            return Optional.empty();
        }
        return LikelyColumns.costs(edges)
                .filter(column -> !reader.reads(column))
                .findFirst()
                .map(column -> {
                    boolean isStrength = LikelyColumns.isStrength(
                            column, IntStream.range(0, edges.size()).mapToObj(row -> edges.get(row, column)));
                    return new Finding(
                            "Every edge counts as 1, although there is the " + edges.describe(column)
                                    + (isStrength ? ", which looks like a strength" : "")
                                    + ". To count steps, give the cost as 1.",
                            new Finding.Fix(
                                    isStrength ? "Or make strong ties short" : "Or use that column",
                                    CostMeasure.COST,
                                    (isStrength ? "1/" : "") + edges.columns().nameOf(column)));
                });
    }

    Optional<Finding> centroids(Terminals ends) {
        if (reader.question.changes(WeightedOptions.NO_THROUGH)
                || !network.topology.zones().isEmpty()) {
            return Optional.empty();
        }
        return unused(nodes)
                .flatMap(column -> {
                    String words = LikelyColumns.wordsOf(column);
                    String name = nodes.columns().nameOf(column);
                    return CENTROID.matcher(words).matches()
                            ? passable(ends, column, Cells::isTrue, name).stream()
                            : KIND.matcher(words).matches()
                                    ? passable(
                                            ends,
                                            column,
                                            cell -> "centroid".equalsIgnoreCase(String.valueOf(cell)),
                                            name + "=centroid")
                                            .stream()
                                    : Stream.empty();
                })
                .findFirst();
    }

    /** A route can pass through a node that it can leave for another than it came from. */
    private Optional<Finding> passable(
            Terminals ends, Column column, Predicate<@Nullable Object> isCentroid, String setting) {
        BitSet marked = new BitSet();
        IntStream.range(0, nodes.size())
                .filter(node -> !ends.contains(node) && isCentroid.test(nodes.get(node, column)))
                .forEach(marked::set);
        Map<Integer, Set<Integer>> before = new HashMap<>();
        Map<Integer, Set<Integer>> after = new HashMap<>();
        Topology graph = network.topology;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            for (int way = 0; way < (graph.isUndirected(edge) ? 2 : 1); way++) {
                int from = way == 0 ? graph.tail(edge) : graph.head(edge);
                int to = way == 0 ? graph.head(edge) : graph.tail(edge);
                if (marked.get(from) || marked.get(to)) {
                    after.computeIfAbsent(from, any -> new HashSet<>()).add(to);
                    before.computeIfAbsent(to, any -> new HashSet<>()).add(from);
                }
            }
        }
        BitSet passable = new BitSet();
        marked.stream()
                .filter(node -> before.getOrDefault(node, Set.of()).stream()
                        .anyMatch(from ->
                                after.getOrDefault(node, Set.of()).stream().anyMatch(to -> !to.equals(from))))
                .forEach(passable::set);
        return passable.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        "Routes may pass through what the " + nodes.describe(column) + " marks as a centroid, on "
                                + nodes.list(passable, row -> "") + ".",
                        new Finding.Fix("Forbid that", WeightedOptions.NO_THROUGH, setting)));
    }

    private Stream<Column> unused(Cells cells) {
        return cells.ownColumns().filter(column -> !reader.reads(column));
    }
}
