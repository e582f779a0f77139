package org.gephi.plugins.interdiction.graph.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.files.place.GraphMap;
import org.gephi.plugins.interdiction.graph.option.Amount;
import org.gephi.plugins.interdiction.graph.option.AmountKind;
import org.gephi.plugins.interdiction.graph.option.AmountOption;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;

/** The edges' costs: as any amount, or by their lengths on a map, and perhaps at a speed. */
public final class EdgeCosts {
    public static final AmountOption SPEED = Option.named(
                    "speed",
                    "VALUE",
                    "In km/h. The cost is then the minutes that the edge's length takes: the"
                            + " column length, or that of --invader-cost.")
            .row(Row.amount(Section.SPEED, "at km/h:", settings -> false).when((settings, graph) -> graph.isMap()))
            .row(Row.amount(Section.VARIANTS, "At km/h:", settings -> false).when((settings, graph) -> !graph.isMap()))
            .asAmount(new AmountKind("speed", Double.MAX_VALUE));
    private static final Map<String, Double> KILOMETRES =
            Map.of("km", 1.0, "miles", 1.609344, "mi", 1.609344, "feet", 0.0003048, "ft", 0.0003048);

    public final Amounts amounts;
    /** The name that tells their unit; empty if nothing does. */
    public final Optional<String> title;

    /** Cells in unused rows are not looked at. */
    public EdgeCosts(Snapshot snapshot, Amount asked, BitSet unused) {
        Cells cells = snapshot.edgeCells;
        boolean hasSpeed = snapshot.reader.question.changes(SPEED);
        Amount amount = hasSpeed && (asked.text.isEmpty() || asked.text.equals("1"))
                ? new Amount(asked.option, asked.kind, GraphMap.LENGTH, asked.fallback)
                : asked;
        Optional<Column> column = Amounts.columnOf(cells.columns(), amount);
        boolean isMeasured = column.isEmpty()
                && amount.text.equalsIgnoreCase(GraphMap.LENGTH)
                && GraphMap.mayBeIn(snapshot.reader.nodeCells.columns(), cells.columns());
        Optional<GraphMap> map = isMeasured ? Optional.of(snapshot.ground("A length")) : Optional.empty();
        Amounts plain = map.map(own -> measure(own, cells)).orElseGet(() -> Amounts.read(cells, amount, unused));
        Optional<String> name = map.map(own -> own.crs.isPlaced() ? "metres" : GraphMap.LENGTH)
                .or(() -> column.filter(any -> !amount.text.startsWith("1/")).map(Columns::titleOf));
        InputException.require(
                !hasSpeed || !snapshot.reader.question.changes(NetworkOptions.REVERSE_COST),
                "A reverse cost is no length to take at a speed. Give one or the other.");
        InputException.require(
                !hasSpeed || !Names.words(name.orElse("")).matches(".*\\b(time|minutes|seconds|hours|duration)\\b.*"),
                "A speed goes with a length, but the cost is the " + plain.origin
                        + ". Make the cost \"length\", or leave the speed out.");
        amounts = hasSpeed
                ? minutes(
                        plain,
                        Names.words(name.orElse("")).replaceAll(".* |\\W", ""),
                        Amounts.read(cells, snapshot.reader.question.get(SPEED), unused))
                : plain;
        title = hasSpeed ? Optional.of("minutes") : name;
    }

    private static Amounts measure(GraphMap map, Cells cells) {
        double[] lengths = map.lengths();
        BitSet unknown = IntArrays.toSet(IntStream.range(0, lengths.length)
                .filter(edge -> Double.isNaN(lengths[edge]))
                .toArray());
        InputException.require(
                unknown.isEmpty(),
                "There is no length on " + cells.list(unknown, row -> "")
                        + ", since a node has no coordinates. Give it some.");
        return new Amounts(
                lengths,
                "its length on the map, in " + (map.crs.isPlaced() ? "metres" : "the coordinates' own units"),
                false);
    }

    /** To a millionth, so that their sums are exact. A speed of 0 lets nobody pass. */
    private static Amounts minutes(Amounts lengths, String unit, Amounts speeds) {
        double kilometres = KILOMETRES.getOrDefault(unit, 0.001);
        double[] minutes = new double[lengths.values.length];
        Arrays.setAll(
                minutes,
                edge -> speeds.values[edge] == 0
                        ? Double.POSITIVE_INFINITY
                        : Math.rint(60e6 * kilometres * lengths.values[edge] / speeds.values[edge]) / 1e6);
        return new Amounts(
                minutes,
                "minutes, for " + lengths.origin
                        + (KILOMETRES.containsKey(unit) || lengths.origin.endsWith("metres") ? "" : " taken as metres")
                        + ", at km/h of " + speeds.origin,
                false);
    }
}
