package org.gephi.plugins.interdiction.graph.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Missing;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.option.Amount;
import org.gephi.plugins.interdiction.graph.option.Question;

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

    /** By edge, the link for its way back. */
    final Map<Integer, Integer> waysBack = new HashMap<>();

    private final BitSet turned = new BitSet();
    private final BitSet undirected = new BitSet();

    Links(GraphReader reader, Edge[] roads, Optional<Amount> cost) {
        Question question = reader.question;
        cells = reader.cellsOf(roads);
        BitSet dropped = new BitSet();
        if (question.get(NetworkOptions.MERGE_DUPLICATES)) {
            dropped.or(Duplicates.find(cells, question));
            applied.put("Merged", Names.count(dropped.cardinality(), "edge") + " that an earlier one stands for");
        }
        String reverse = question.get(NetworkOptions.REVERSE_COST);
        boolean allUndirected = question.get(NetworkOptions.UNDIRECTED);
        Optional<DirectionColumn> ways = directions(question.get(NetworkOptions.DIRECTION_COLUMN));
        BitSet noWayOut = new BitSet();
        BitSet noWayBack = new BitSet();
        if (!reverse.isEmpty()) {
            cost.flatMap(forward -> Amounts.columnOf(cells.columns(), forward))
                    .ifPresent(column -> noWayOut.or(closed(column, false)));
            noWayBack.or(closed(cells.columns().get(reverse), true));
            // Beside a reverse cost, a direction only closes the other way.
            ways.ifPresent(column ->
                    column.oneWay.stream().forEach(row -> (column.turned.get(row) ? noWayOut : noWayBack).set(row)));
        }
        Optional<DirectionColumn> turning = ways.filter(any -> reverse.isEmpty());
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
            undirected.set(link, reverse.isEmpty() && (bothWays || allUndirected));
            back.set(link, noWayOut.get(row));
            if (!reverse.isEmpty() && !noWayOut.get(row) && !noWayBack.get(row)) {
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
    private BitSet closed(Column column, boolean ifEmpty) {
        cells.noteUse(column);
        BitSet closed = new BitSet();
        IntStream.range(0, cells.size())
                .filter(row -> Missing.isCell(cells.get(row, column))
                        ? ifEmpty
                        : LikelyColumns.amount(cells.get(row, column)) < 0)
                .forEach(closed::set);
        return closed;
    }

    Topology topology(GraphReader reader) {
        int[] tail = new int[edges.length];
        int[] head = new int[edges.length];
        for (int link = 0; link < edges.length; link++) {
            tail[link] = reader.indexOf(turned.get(link) ? edges[link].getTarget() : edges[link].getSource());
            head[link] = reader.indexOf(turned.get(link) ? edges[link].getSource() : edges[link].getTarget());
        }
        return new Topology(reader.nodes.length, tail, head, undirected);
    }

    /** How many run both ways. */
    int twoWay() {
        return undirected.cardinality() + waysBack.size();
    }
}
