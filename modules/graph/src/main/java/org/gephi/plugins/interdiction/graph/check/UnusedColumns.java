package org.gephi.plugins.interdiction.graph.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.question.Measure;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.LikelyColumns;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.jspecify.annotations.Nullable;

/** Columns that by convention change the network, and that the question leaves out. */
final class UnusedColumns {
    private static final Pattern CENTROID = Pattern.compile("(is )?(zone )?centroid|is zone|no ?thr(ough|u)");
    private static final Pattern KIND = Pattern.compile("(node )?(type|kind|class)");

    private final Question question;
    private final Snapshot snapshot;
    private final Scenario scenario;
    private final Cells nodes;
    private final Cells edges;

    UnusedColumns(Question question, Snapshot snapshot, Cells nodes, Cells edges) {
        this.question = question;
        this.snapshot = snapshot;
        this.nodes = nodes;
        this.edges = edges;
        scenario = snapshot.scenario();
    }

    /** Unless the user has typed that 1. */
    Optional<Finding> costs() {
        if (question.measure != Measure.COST
                || NumberStyle.isNumber(question.plain.text)
                || Arrays.stream(scenario.cost).anyMatch(cost -> cost != 1)) {
            return Optional.empty();
        }
        return LikelyColumns.costs(edges)
                .filter(column -> !snapshot.reads(column))
                .findFirst()
                .map(column -> new Finding(
                        "Every edge counts as 1, although there is the " + edges.describe(column)
                                + ". To count steps, give the cost as 1.",
                        "Or use that column",
                        form -> form.plain.text = edges.columns().nameOf(column)));
    }

    Optional<Finding> centroids() {
        if (!question.noThrough.isBlank() || !scenario.zones.isEmpty()) {
            return Optional.empty();
        }
        return unused(nodes)
                .flatMap(column -> {
                    String words = LikelyColumns.wordsOf(column);
                    String name = nodes.columns().nameOf(column);
                    return CENTROID.matcher(words).matches()
                            ? passable(column, Cells::isTrue, name).stream()
                            : KIND.matcher(words).matches()
                                    ? passable(
                                            column,
                                            cell -> "centroid".equalsIgnoreCase(String.valueOf(cell)),
                                            name + "=centroid")
                                            .stream()
                                    : Stream.empty();
                })
                .findFirst();
    }

    /** A route can pass through a node that it can leave for another than it came from. */
    private Optional<Finding> passable(Column column, Predicate<@Nullable Object> isCentroid, String setting) {
        BitSet marked = new BitSet();
        IntStream.range(0, nodes.size())
                .filter(node -> !scenario.isEnd(node) && isCentroid.test(nodes.get(node, column)))
                .forEach(marked::set);
        Map<Integer, Set<Integer>> before = new HashMap<>();
        Map<Integer, Set<Integer>> after = new HashMap<>();
        for (int edge = 0; edge < scenario.tail.length; edge++) {
            for (int way = 0; way < (scenario.undirected.get(edge) ? 2 : 1); way++) {
                int from = (way == 0 ? scenario.tail : scenario.head)[edge];
                int to = (way == 0 ? scenario.head : scenario.tail)[edge];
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
                        "Forbid that",
                        form -> form.noThrough = setting));
    }

    private Stream<Column> unused(Cells cells) {
        return cells.ownColumns().filter(column -> !snapshot.reads(column));
    }
}
