package org.gephi.plugins.interdiction.graph.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.question.Measure;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.DirectionColumn;
import org.gephi.plugins.interdiction.graph.read.LikelyColumns;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.jspecify.annotations.Nullable;

/** Columns that by convention change the network, and that the question leaves out. */
final class UnusedColumns {
    private static final Pattern REVERSE =
            Pattern.compile("(reverse|rev|backward|return) ?(cost|time|length|weight|capacity)("
                    + " .*)?|(cost|time|length|weight|capacity) (reverse|rev|back(ward)?|ba)|r ?cost");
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

    /** Unless the user has said how the edges run. */
    Optional<Finding> ways() {
        if (question.undirected || question.reverse.isPresent() || !question.directionColumn.isBlank()) {
            return Optional.empty();
        }
        return unused(edges)
                .filter(column -> REVERSE.matcher(LikelyColumns.wordsOf(column)).matches()
                        && LikelyColumns.wordsOf(column).contains("capacity") == (question.measure == Measure.CAPACITY))
                .findFirst()
                .map(column -> new Finding(
                        "The " + edges.describe(column) + " looks like the cost of the way back, but is not used.",
                        "Apply it",
                        form -> form.reverseCost = edges.columns().nameOf(column)))
                .or(() -> unused(edges)
                        .filter(DirectionColumn::mayBe)
                        .flatMap(column -> direction(column).stream())
                        .findFirst());
    }

    private Optional<Finding> direction(Column column) {
        DirectionColumn ways = new DirectionColumn(edges, column);
        if (!ways.unknown.isEmpty()) {
            return ways.unknown.stream()
                    .mapToObj(row -> String.valueOf(edges.get(row, column)))
                    .distinct()
                    .limit(100)
                    .filter(ways::isAboutDirection)
                    .findFirst()
                    .map(cell -> new Finding(
                            "The " + edges.describe(column) + " looks like a direction, but \"" + cell
                                    + "\" is not understood, so it is not used. Write Directed or Undirected there.",
                            "Or let every edge run both ways",
                            form -> form.undirected = true));
        }
        BitSet changed = ways.opened.isEmpty() ? ways.turned.isEmpty() ? ways.closed : ways.turned : ways.opened;
        String says = !ways.opened.isEmpty()
                ? "two-way, but they were read as one-way"
                : !ways.turned.isEmpty()
                        ? "running backward, but they were not turned"
                        : "one-way, but they were read as two-way";
        return changed.stream()
                .boxed()
                .findFirst()
                .map(row -> new Finding(
                        "The " + edges.describe(column) + " marks edges as " + says + ": "
                                + Names.count(changed.cardinality(), "edge") + ", with cells like \""
                                + Objects.toString(edges.get(row, column), "") + "\".",
                        "Apply it",
                        form -> form.directionColumn = edges.columns().nameOf(column)));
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
