package org.gephi.plugins.interdiction.graph.check;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.DirectionColumn;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.LikelyColumns;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.weighted.Measure;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;

/** Columns that say how the edges run, and that the question leaves out or mixes up. */
final class UnusedDirections {
    private static final Pattern REVERSE = Pattern.compile(
            "(?:(?:reverse|rev|backward|return) ?|r ?(?=cost$))((?:cost|time|length|weight|capacity)(?: .*)?)|"
                    + "(cost|time|length|weight|capacity) (?:reverse|rev|back(?:ward)?|ba)");

    private final Question question;
    private final GraphReader reader;
    private final Measure measure;
    private final Cells edges;

    UnusedDirections(WeightedNetwork network, Cells edges) {
        reader = network.snapshot.reader;
        question = reader.question;
        measure = network.measure;
        this.edges = edges;
    }

    Optional<Finding> find() {
        if (question.get(NetworkOptions.UNDIRECTED)) {
            return Optional.empty();
        } else if (question.changes(NetworkOptions.REVERSE_COST)) {
            return edges.columns()
                    .find(question.get(NetworkOptions.REVERSE_COST))
                    .flatMap(this::otherUnit);
        }
        List<Column> reverse = unused().filter(
                        column -> REVERSE.matcher(LikelyColumns.wordsOf(column)).matches()
                                && LikelyColumns.wordsOf(column).contains("capacity") == measure.addsUpInParallel())
                .collect(Collectors.toList());
        return reverse.stream()
                .filter(column -> unusedForward(column).isEmpty())
                .findFirst()
                .map(column -> new Finding(
                        "The " + edges.describe(column) + " looks like the "
                                + (measure.addsUpInParallel() ? "capacity" : "cost")
                                + " of the way back, but is not used.",
                        new Finding.Fix(
                                "Apply it",
                                NetworkOptions.REVERSE_COST,
                                edges.columns().nameOf(column))))
                .or(() -> !question.changes(NetworkOptions.DIRECTION_COLUMN)
                        ? directions().or(() -> reverse.stream().findFirst().map(this::otherPair))
                        : Optional.empty());
    }

    /** Where a GMNS table says which edges are directed, its dir_flag is about the order of their shapes' points. */
    private Optional<Finding> directions() {
        return unused().filter(DirectionColumn::mayBe)
                .filter(column ->
                        !(edges.hadDirections() && LikelyColumns.wordsOf(column).equals("dir flag")))
                .flatMap(column -> direction(column).stream())
                .findFirst();
    }

    /** The column that a reverse one is named after, as cost is for reverse_cost, unless that is in use. */
    private Optional<Column> unusedForward(Column reverse) {
        Matcher name = REVERSE.matcher(LikelyColumns.wordsOf(reverse));
        String stem = name.matches() ? Objects.requireNonNullElse(name.group(1), name.group(2)) : "";
        List<Column> forward = edges.ownColumns()
                .filter(column -> LikelyColumns.wordsOf(column).matches(Pattern.quote(stem) + "( (ab|forward|fwd))?"))
                .collect(Collectors.toList());
        return stem.isEmpty() || forward.stream().anyMatch(reader::reads)
                ? Optional.empty()
                : forward.stream().findFirst();
    }

    private Optional<Finding> otherUnit(Column reverse) {
        return unusedForward(reverse)
                .map(forward -> new Finding(
                        "The way back goes by the " + edges.describe(reverse) + ", which belongs with \""
                                + Columns.titleOf(forward) + "\", but the way there by "
                                + (question.get(measure.plain).text.isBlank()
                                        ? "something else"
                                        : "\"" + question.get(measure.plain).text + "\"")
                                + ". Their units may differ.",
                        usePair("Use the two that belong together", forward, reverse)));
    }

    private Finding otherPair(Column reverse) {
        Column forward = unusedForward(reverse).orElseThrow();
        return new Finding(
                "The " + edges.describe(reverse) + " suggests that edges have a way back, but it belongs with \""
                        + Columns.titleOf(forward) + "\", which is not used.",
                usePair("Use the two", forward, reverse));
    }

    private Finding.Fix usePair(String action, Column forward, Column reverse) {
        return new Finding.Fix(action, measure.plain, edges.columns().nameOf(forward))
                .and(NetworkOptions.REVERSE_COST, edges.columns().nameOf(reverse));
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
                            new Finding.Fix("Or let every edge run both ways", NetworkOptions.UNDIRECTED, "true")));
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
                        new Finding.Fix(
                                "Apply it",
                                NetworkOptions.DIRECTION_COLUMN,
                                edges.columns().nameOf(column))));
    }

    private Stream<Column> unused() {
        return edges.ownColumns().filter(column -> !reader.reads(column));
    }
}
