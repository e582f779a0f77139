package org.gephi.plugins.interdiction.graph.read;

import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.gephi.plugins.interdiction.files.common.Columns;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.question.Input;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Settings;

/** Tells the edges that are roads from those that stand for trips. */
final class TripEdges {
    final Edge[] roads;
    final Cells cells;
    /** By edge of the cells; 0 for one that is no trip. */
    private final double[] weights;

    private final Edge[] all;

    TripEdges(Edge[] edges, Columns columns, Context context, Question question) {
        Settings.Who who = question.trips.map(trips -> trips.who).orElse(Settings.Who.INVADER);
        String source = question.trips.map(trips -> trips.source).orElse("");
        all = who == Settings.Who.TRIP_TYPE || who == Settings.Who.TRIP_COLUMN ? edges : new Edge[0];
        cells = new Cells(all, columns, context);
        IntPredicate isRoad = edge -> true;
        if (who == Settings.Who.TRIP_TYPE) {
            IntPredicate typed = ofType(source, columns);
            BitSet others = new BitSet();
            IntStream.range(0, all.length).filter(typed.negate()).forEach(others::set);
            weights = Amounts.read(cells, Input.ofTrips("weight"), others).values;
            others.stream().forEach(edge -> weights[edge] = 0);
            isRoad = others::get;
        } else if (who == Settings.Who.TRIP_COLUMN) {
            weights = Amounts.read(cells, Input.ofTrips(source), new BitSet()).values;
            Optional<Column> cost = Amounts.columnOf(columns, question.plain);
            boolean everyEdge =
                    IntStream.range(0, all.length).allMatch(edge -> cells.get(edge, columns.get(source)) != null);
            isRoad = edge -> weights[edge] == 0
                    || cost.map(column -> cells.get(edge, column) != null).orElse(everyEdge);
        } else {
            weights = new double[0];
        }
        roads = IntStream.range(0, edges.length)
                .filter(isRoad)
                .mapToObj(edge -> edges[edge])
                .toArray(Edge[]::new);
    }

    /** Gephi's own type of an edge, which its tables call Kind; or a column of that name that an import left. */
    private IntPredicate ofType(String type, Columns columns) {
        Optional<Column> column = columns.find("kind").or(() -> columns.find("type"));
        IntFunction<String> typeOf = edge -> all[edge].getTypeLabel() != null
                ? String.valueOf(all[edge].getTypeLabel())
                : column.map(found -> Objects.toString(cells.get(edge, found), ""))
                        .orElse("");
        IntPredicate typed = edge -> typeOf.apply(edge).equalsIgnoreCase(type);
        if (IntStream.range(0, all.length).noneMatch(typed)) {
            throw new InputException("No edge is of the type \"" + type + "\"."
                    + Names.nearest(
                            type,
                            IntStream.range(0, all.length).mapToObj(typeOf).filter(name -> !name.isEmpty())));
        }
        return typed;
    }

    /** An undirected edge is a trip each way. */
    void addTo(ToIntFunction<Node> index, TripList trips) {
        for (int edge = 0; edge < weights.length; edge++) {
            int from = index.applyAsInt(all[edge].getSource());
            int to = index.applyAsInt(all[edge].getTarget());
            if (weights[edge] > 0) {
                trips.add(from, to, weights[edge]);
                if (!all[edge].isDirected()) {
                    trips.add(to, from, weights[edge]);
                }
            }
        }
    }
}
