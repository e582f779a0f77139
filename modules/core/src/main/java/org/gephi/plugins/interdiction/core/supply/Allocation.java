package org.gephi.plugins.interdiction.core.supply;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.ResidualGraph;
import org.gephi.plugins.interdiction.core.algorithms.StrongComponents;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * Who gets how much, and by which edges. Among the flows that are equally good, this one serves most, and shares the
 * shortfall as evenly as the network allows, in proportion to demand.
 */
public final class Allocation {
    /** By node. */
    public final double[] unmet;
    /** By edge, in whichever direction. */
    public final double[] byEdge;
    /** The edges that are full in every such flow. */
    public final BitSet full = new BitSet();

    /** It changes the flow, on the arcs that are free: those on which that costs nothing. */
    Allocation(SupplyNetwork network, double[] capacity, double[] flow, IntPredicate isFree) {
        Shortfall shortfall = new Shortfall(network, capacity, flow, isFree);
        shortfall.minimise();
        shortfall.share();
        unmet = new double[network.problem.graph.nodeCount()];
        byEdge = new double[network.problem.graph.edgeCount()];
        for (int arc = 0; arc < flow.length; arc++) {
            if (network.isShortage(arc)) {
                unmet[network.graphNode(network.arcs.head[arc])] = flow[arc];
            } else if (network.edgeOf(arc) >= 0) {
                byEdge[network.edgeOf(arc)] += network.isWayBack(arc) ? -flow[arc] : flow[arc];
            }
        }
        DoubleUnaryOperator tidy = units -> Math.abs(units) <= shortfall.noise
                ? 0
                : Decimals.tidy(network.amounts.toCost(Math.abs(units)), Tolerances.SHORTFALL_DIGITS);
        Arrays.setAll(unmet, node -> tidy.applyAsDouble(unmet[node]));
        Arrays.setAll(byEdge, edge -> tidy.applyAsDouble(byEdge[edge]));
        findFull(network, capacity, flow, isFree, shortfall.noise);
    }

    /** A full arc could be relieved only round a cycle of free residual arcs. */
    private void findFull(SupplyNetwork network, double[] capacity, double[] flow, IntPredicate isFree, double noise) {
        ResidualGraph arcs = network.arcs;
        StrongComponents cycles = new StrongComponents(
                arcs.nodeCount,
                IntStream.range(0, 2 * flow.length).map(arcs::from).toArray(),
                IntStream.range(0, 2 * flow.length)
                        .map(way -> arcs.from(way ^ 1))
                        .toArray(),
                way -> !network.isShortage(way / 2)
                        && isFree.test(way / 2)
                        && (way % 2 == 0 ? capacity[way / 2] - flow[way / 2] : flow[way / 2]) > noise);
        double total = network.amounts.toUnits(network.problem.totalDemand);
        for (int arc = 0; arc < flow.length; arc++) {
            int edge = network.edgeOf(arc);
            boolean isLimited = edge >= 0
                    && (network.problem.capacities.plain(edge) <= network.problem.totalDemand
                            || byEdge[edge] < network.amounts.toCost(total));
            if (isLimited
                    && byEdge[edge] > 0
                    && flow[arc] > noise
                    && capacity[arc] - flow[arc] <= noise
                    && (!isFree.test(arc) || cycles.of[arcs.tail[arc]] != cycles.of[arcs.head[arc]])) {
                full.set(edge);
            }
        }
    }
}
