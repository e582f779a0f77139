package org.gephi.plugins.interdiction.graph.demand;

import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.option.Amount;
import org.gephi.plugins.interdiction.graph.read.Amounts;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.weighted.WeightedOptions;

/** Trips that are edges of the graph itself. An undirected one is a trip each way. */
final class TripEdges {
    private TripEdges() {}

    /** Empty cells are no trips. */
    private static double[] weightsIn(Cells edges, String column, BitSet unused) {
        return Amounts.read(edges, new Amount(TripOptions.COLUMN, TripOptions.COLUMN.kind, column, "0"), unused).values;
    }

    private static Travellers split(
            GraphReader reader, IntToDoubleFunction weight, IntPredicate isRoad, String origin) {
        Edge[] all = reader.edges();
        TripList trips = new TripList();
        for (int edge = 0; edge < all.length; edge++) {
            int from = reader.indexOf(all[edge].getSource());
            int to = reader.indexOf(all[edge].getTarget());
            if (weight.applyAsDouble(edge) > 0) {
                trips.add(from, to, weight.applyAsDouble(edge));
                if (!all[edge].isDirected()) {
                    trips.add(to, from, weight.applyAsDouble(edge));
                }
            }
        }
        return new Travellers(
                trips.toDemand(),
                origin,
                IntStream.range(0, all.length)
                        .filter(isRoad)
                        .mapToObj(edge -> all[edge])
                        .toArray(Edge[]::new),
                trips.note());
    }

    /** By Gephi's own type of an edge, which its tables call Kind; or by a column of that name that an import left. */
    static final class OfType extends TripSource {
        OfType() {
            super("type", "Edges of a type", "the edge type", TripOptions.TYPE);
        }

        @Override
        Travellers read(GraphReader reader) {
            String type = reader.question.get(TripOptions.TYPE);
            Edge[] all = reader.edges();
            Cells cells = reader.cellsOf(all);
            Optional<Column> column =
                    cells.columns().find("kind").or(() -> cells.columns().find("type"));
            IntFunction<String> typeOf = edge -> all[edge].getTypeLabel() != null
                    ? String.valueOf(all[edge].getTypeLabel())
                    : column.map(found -> Objects.toString(cells.get(edge, found), ""))
                            .orElse("");
            BitSet roads = new BitSet();
            IntStream.range(0, all.length)
                    .filter(edge -> !typeOf.apply(edge).equalsIgnoreCase(type))
                    .forEach(roads::set);
            if (roads.cardinality() == all.length) {
                throw new InputException("No edge is of the type \"" + type + "\"."
                        + Names.nearest(
                                type,
                                IntStream.range(0, all.length).mapToObj(typeOf).filter(name -> !name.isEmpty())));
            }
            double[] weights = weightsIn(cells, "weight", roads);
            return split(
                    reader,
                    edge -> roads.get(edge) ? 0 : weights[edge],
                    roads::get,
                    "the edges of the type \"" + type + "\"");
        }
    }

    /** By a number above 0 in a column. Such an edge is a road too if it has a cost. */
    static final class InColumn extends TripSource {
        InColumn() {
            super("column", "Trips in a column", "the edge column", TripOptions.COLUMN);
        }

        @Override
        Travellers read(GraphReader reader) {
            String name = reader.question.get(TripOptions.COLUMN).text;
            Cells cells = reader.cellsOf(reader.edges());
            double[] weights = weightsIn(cells, name, new BitSet());
            Optional<Column> cost = Amounts.columnOf(
                    cells.columns(), reader.question.get(reader.question.get(WeightedOptions.MEASURE).plain));
            Column trips = cells.columns().get(name);
            boolean everyEdge = IntStream.range(0, cells.size()).allMatch(edge -> cells.get(edge, trips) != null);
            return split(
                    reader,
                    edge -> weights[edge],
                    edge -> weights[edge] == 0
                            || cost.map(column -> cells.get(edge, column) != null)
                                    .orElse(everyEdge),
                    "the edge column \"" + name + "\"");
        }
    }
}
