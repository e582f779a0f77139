package org.gephi.plugins.interdiction.graph.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.question.Input;
import org.gephi.plugins.interdiction.graph.question.Question;

/** The edges that a run uses, and the way that each runs. The graph's own edges stay as they are. */
final class Links {
    /** Each edge once; and then again those that have a way back with a cost of its own. */
    final Edge[] edges;

    /** How many come before any comes again. */
    final int distinct;

    /** Those that cost what the reverse column says. */
    final BitSet back = new BitSet();

    /** What was applied, as pairs of a name and a phrase. */
    final Map<String, String> applied = new LinkedHashMap<>();

    /** Of the edges as they came, with the columns that decided here. */
    final Cells cells;

    private final BitSet turned = new BitSet();
    private final BitSet undirected = new BitSet();
    private final Map<Integer, Integer> waysBack = new HashMap<>();

    Links(Edge[] roads, Columns columns, Context context, Question question) {
        cells = new Cells(roads, columns, context);
        BitSet dropped = question.mergeDuplicates ? Duplicates.find(cells, question) : new BitSet();
        if (question.mergeDuplicates) {
            applied.put("Merged", Names.count(dropped.cardinality(), "edge") + " that an earlier one stands for");
        }
        Optional<DirectionColumn> ways = directions(question.directionColumn);
        BitSet noWayOut =
                question.reverse.map(any -> closed(question.plain, false)).orElseGet(BitSet::new);
        BitSet noWayBack = question.reverse.map(input -> closed(input, true)).orElseGet(BitSet::new);
        // Beside a reverse cost, a direction only closes the other way.
        Optional<DirectionColumn> turning = ways.filter(any -> question.reverse.isEmpty());
        ways.filter(any -> question.reverse.isPresent())
                .ifPresent(column -> column.oneWay.stream()
                        .forEach(row -> (column.turned.get(row) ? noWayOut : noWayBack).set(row)));
        List<Edge> used = new ArrayList<>(roads.length);
        IntList twice = new IntList();
        for (int row = 0; row < roads.length; row++) {
            if (dropped.get(row) || (noWayOut.get(row) && noWayBack.get(row))) {
                continue;
            }
            int link = used.size();
            used.add(roads[row]);
            boolean bothWays = !roads[row].isDirected();
            if (turning.isPresent()) {
                bothWays = turning.get().opened.get(row)
                        || (bothWays && !turning.get().closed.get(row));
                turned.set(link, turning.get().turned.get(row));
            }
            undirected.set(link, question.reverse.isEmpty() && (bothWays || question.undirected));
            back.set(link, noWayOut.get(row));
            if (question.reverse.isPresent() && !noWayOut.get(row) && !noWayBack.get(row)) {
                twice.add(link);
            }
        }
        distinct = used.size();
        for (int link : twice.toArray()) {
            waysBack.put(link, used.size());
            back.set(used.size());
            used.add(used.get(link));
        }
        turned.or(back);
        edges = used.toArray(Edge[]::new);
    }

    private Optional<DirectionColumn> directions(String name) {
        if (name.isBlank()) {
            return Optional.empty();
        }
        Column column = cells.columns().get(name);
        cells.noteUse(column);
        DirectionColumn ways = new DirectionColumn(cells, column);
        InputException.require(
                ways.unknown.isEmpty(),
                "The " + cells.describe(column) + " gives no direction on "
                        + cells.list(ways.unknown, row -> "\"" + cells.get(row, column) + "\"")
                        + ". Write forward, backward or both there.");
        applied.put("Directions", "by the " + cells.describe(column));
        return Optional.of(ways);
    }

    /** The rows with a negative amount, and perhaps those with none. */
    private BitSet closed(Input input, boolean ifEmpty) {
        Optional<Column> column =
                ifEmpty ? Optional.of(cells.columns().get(input.text)) : Amounts.columnOf(cells.columns(), input);
        BitSet closed = new BitSet();
        column.ifPresent(found -> {
            cells.noteUse(found);
            IntStream.range(0, cells.size())
                    .filter(row -> Missing.isCell(cells.get(row, found))
                            ? ifEmpty
                            : LikelyColumns.amount(cells.get(row, found)) < 0)
                    .forEach(closed::set);
        });
        return closed;
    }

    void copyTo(Scenario scenario, ToIntFunction<Node> index) {
        for (int link = 0; link < edges.length; link++) {
            scenario.tail[link] =
                    index.applyAsInt(turned.get(link) ? edges[link].getTarget() : edges[link].getSource());
            scenario.head[link] =
                    index.applyAsInt(turned.get(link) ? edges[link].getSource() : edges[link].getTarget());
        }
        scenario.undirected.or(undirected);
    }

    /** One sensor acts on both ways of an edge. */
    void pairIn(Scenario scenario) {
        waysBack.forEach(scenario::pair);
    }

    /** The link for an edge's way back, or else the edge's own. */
    int wayBack(int edge) {
        return waysBack.getOrDefault(edge, edge);
    }

    /** How many run both ways. */
    int twoWay() {
        return undirected.cardinality() + waysBack.size();
    }
}
