package org.gephi.plugins.interdiction.graph.games.congestion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.congestion.DelayCurves;
import org.gephi.plugins.interdiction.core.congestion.Equilibrium;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.Unit;
import org.gephi.plugins.interdiction.graph.read.Amounts;
import org.gephi.plugins.interdiction.graph.read.Cells;
import org.gephi.plugins.interdiction.graph.read.EdgeCosts;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.weighted.CapacityMeasure;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.gephi.plugins.interdiction.graph.weighted.WeightedNetwork;

/** Reads the edges' delay curves, and tells where they do not fit the trips. */
final class DelayReader {
    /**
     * A load of so many times the capacity is far beyond what is seen on any road; with the usual curve it has this
     * delay.
     */
    private static final double OVERLOAD = 3;

    private static final double OVERLOAD_DELAY = 12;
    /** A delay below this share of the free time is no congestion. */
    private static final double NO_DELAY = 0.0001;

    final DelayCurves curves;
    final Unit unit;
    /** By edge. */
    final double[] freeTime;

    private final WeightedNetwork network;

    DelayReader(WeightedNetwork network) {
        this.network = network;
        GraphReader reader = network.snapshot.reader;
        Cells edges = network.snapshot.edgeCells;
        EdgeCosts costs = new EdgeCosts(network.snapshot, reader.question.get(CostMeasure.COST), new BitSet());
        Amounts b = Amounts.read(edges, reader.question.get(CongestionType.B), new BitSet());
        Amounts power = Amounts.read(edges, reader.question.get(CongestionType.POWER), new BitSet());
        freeTime = costs.amounts.values;
        curves = new DelayCurves(freeTime, b.values, power.values);
        unit = costs.title.map(Unit::of).orElse(Unit.NONE);
        costs.amounts.note().ifPresent(reader.notes::add);
        reader.inputs.put("Free-flow time", costs.amounts.origin);
        reader.inputs.put("Delay", "b is " + b.origin + "; the power is " + power.origin);
        BitSet none = IntArrays.toSet(IntStream.range(0, freeTime.length)
                .filter(edge -> network.weights.plain(edge) == 0
                        && b.values[edge] > 0
                        && freeTime[edge] > 0
                        && Double.isFinite(freeTime[edge]))
                .toArray());
        if (!none.isEmpty()) {
            throw new InputException(
                    "The capacity is 0 on " + edges.list(none, row -> "")
                            + ", so any load there would take for ever. Give a capacity, inf for an edge that"
                            + " is never congested, or a cost of inf for one that is closed.",
                    CapacityMeasure.CAPACITY.flag());
        }
        InputException.require(
                !network.sites.kind.isNodes()
                        || IntStream.range(0, network.topology.nodeCount())
                                .allMatch(node -> network.weights.interdictedNode(node) == 0
                                        || network.sites.neverInterdicted().get(node)),
                "With congestion a node can only be closed, since it takes no time of its own. Leave the"
                        + " capacity when interdicted out, or attack edges.");
    }

    /** Says so if the trips seem to be counted in other units than the capacities. */
    Optional<String> doubt(Equilibrium intact) {
        int[] used = IntStream.range(0, freeTime.length)
                .filter(edge -> intact.load[edge] > 0 && freeTime[edge] > 0)
                .toArray();
        IntToDoubleFunction ratio = edge -> intact.load[edge] / network.weights.plain(edge);
        IntToDoubleFunction delay = edge -> intact.time[edge] / freeTime[edge] - 1;
        int[] limited = Arrays.stream(used)
                .filter(edge -> delay.applyAsDouble(edge) > 0)
                .toArray();
        long overloaded = Arrays.stream(limited)
                .filter(edge -> ratio.applyAsDouble(edge) > OVERLOAD && delay.applyAsDouble(edge) > OVERLOAD_DELAY)
                .count();
        String advice = " Check that the trips and the capacities are for the same period and in"
                + " the same unit, such as vehicles an hour.";
        if (2 * overloaded > limited.length) {
            double median = Arrays.stream(limited).mapToDouble(ratio).sorted().toArray()[limited.length / 2];
            return Optional.of(
                    "Even with nothing interdicted, most edges in use carry many times their capacity (the median is "
                            + Wording.number(Decimals.tidy(median, 2)) + " times), so these times mean little."
                            + advice);
        }
        return Optional.of("With nothing interdicted, no edge is congested at all." + advice)
                .filter(any ->
                        used.length > 0 && Arrays.stream(used).allMatch(edge -> delay.applyAsDouble(edge) < NO_DELAY));
    }
}
