package org.gephi.plugins.interdiction.core.supply;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.MinCostFlow;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/** A supply network with costs, in units. Immutable. */
final class CostNetwork {
    final SupplyNetwork network;
    final ValueScale costs;
    /** Of a total cost. */
    final ValueScale scale;
    /** By arc. */
    final double[] cost;
    /** For each unit unmet. */
    final double shortageCost;

    CostNetwork(SupplyProblem problem, double[] edgeCost, boolean rounded, double unmetCost) {
        // Nothing is carried that is cheaper to do without.
        network = new SupplyNetwork(problem, edge -> edgeCost[edge] <= unmetCost);
        double[] given = IntStream.range(0, network.site.length)
                .mapToDouble(arc -> network.isShortage(arc)
                        ? unmetCost
                        : network.edgeOf(arc) < 0 ? 0 : edgeCost[network.edgeOf(arc)])
                .toArray();
        costs = rounded
                ? ValueScale.continuum(Integer.MAX_VALUE)
                : ValueScale.ofDecimals(given.length, arc -> given[arc], Integer.MAX_VALUE);
        cost = Arrays.stream(given).map(costs::toUnits).toArray();
        shortageCost = costs.toUnits(unmetCost);
        scale = costs.times(network.amounts, Arrays.stream(network.demand).sum(), Integer.MAX_VALUE);
    }

    /** From scratch. Empty if told to stop. */
    Optional<MinCostFlow> solve(double[] capacity, BooleanSupplier stopped) {
        return MinCostFlow.solve(network.arcs, cost, capacity, network.demand, shortageCost, stopped);
    }

    /** No more is lost by dropping all that an arc carries. */
    double dropCost(MinCostFlow flow, int arc) {
        return (shortageCost - cost[arc]) * flow.flow(arc);
    }

    /** A node's dual variable. Within these limits it stays optimal, since any node could do without a unit. */
    double price(MinCostFlow flow, int node) {
        return Math.max(0, Math.min(shortageCost, flow.potential(node)));
    }

    /** An arc's dual variable: what one more unit of capacity would save. */
    double shadowPrice(MinCostFlow flow, int arc) {
        return Math.max(0, price(flow, network.arcs.head[arc]) - price(flow, network.arcs.tail[arc]) - cost[arc]);
    }

    /** The dual objective at a flow's prices. No flow within these capacities costs less. */
    double lowerBound(MinCostFlow flow, double[] capacity) {
        return DoubleStream.concat(
                        IntStream.range(0, network.demand.length)
                                .mapToDouble(node -> network.demand[node] * price(flow, node)),
                        IntStream.range(0, cost.length).mapToDouble(arc -> -capacity[arc] * shadowPrice(flow, arc)))
                .sum();
    }

    /** Whether more or less on an arc costs the same. */
    private IntPredicate freeArcs(MinCostFlow flow) {
        BitSet free = new BitSet();
        for (int arc = 0; arc < cost.length; arc++) {
            double terms = Math.abs(flow.potential(network.arcs.head[arc])) + cost[arc];
            free.set(
                    arc,
                    Math.abs(flow.reducedCost(arc))
                            <= (costs.grid().isExactAt(terms) ? 0 : Tolerances.MAX_NOISE * terms));
        }
        return free::get;
    }

    Allocation allocate(MinCostFlow flow, double[] capacity) {
        return new Allocation(network, capacity, flows(flow), freeArcs(flow));
    }

    private double[] flows(MinCostFlow flow) {
        return IntStream.range(0, cost.length).mapToDouble(flow::flow).toArray();
    }

    /** The flow must respect the capacities, meet every demand, and cost what its dual says that any must. */
    Dispatch check(MinCostFlow flow, double[] capacity, Supplier<Allocation> allocate) {
        double[] lacking = network.demand.clone();
        double all = Arrays.stream(lacking).sum();
        double slack = network.amounts.grid().isExactAt(all) ? 0 : Tolerances.MAX_NOISE * all;
        double[] carried = flows(flow);
        for (int arc = 0; arc < cost.length; arc++) {
            Evidence.require(
                    carried[arc] >= 0 && carried[arc] <= capacity[arc] + slack, "an edge is over its capacity");
            lacking[network.arcs.head[arc]] -= carried[arc];
            lacking[network.arcs.tail[arc]] += carried[arc];
        }
        Evidence.require(
                Arrays.stream(lacking).skip(1).allMatch(own -> Math.abs(own) <= slack), "flow is lost on the way");
        double total = IntStream.range(0, cost.length)
                .mapToDouble(arc -> cost[arc] * carried[arc])
                .sum();
        double error = scale.grid().isExactAt(2 * shortageCost * all) ? 0 : Tolerances.MAX_NOISE * shortageCost * all;
        Evidence.require(
                Math.abs(total - lowerBound(flow, capacity)) <= error && Math.abs(total - flow.total()) <= error,
                "the flow does not cost what its dual does");
        Shortfall shortfall = new Shortfall(network, capacity, carried, freeArcs(flow));
        shortfall.minimise();
        double unmet = IntStream.range(0, cost.length)
                .filter(network::isShortage)
                .mapToDouble(arc -> carried[arc])
                .sum();
        return new Dispatch(
                scale.toCost(flow.total()),
                Value.of(flow.total()),
                unmet <= slack ? 0 : Decimals.tidySum(network.amounts.toCost(unmet)),
                allocate);
    }

    /** The dual: a node's variable is the price of a unit there, and an arc's is its shadow price. */
    void formulate(Programme programme) {
        double highest = programme.amount(shortageCost, costs);
        int[] price = new int[network.demand.length];
        Arrays.setAll(
                price,
                node -> node < 2
                        ? -1
                        : programme.addVariable(
                                network.graphNode(node),
                                highest,
                                programme.amount(network.demand[node], network.amounts)));
        double[] capacity = network.capacitiesUnder(new int[0]);
        for (int arc = 0; arc < cost.length; arc++) {
            if (capacity[arc] > 0 && cost[arc] < shortageCost) {
                int[] terms = {
                    price[network.arcs.head[arc]],
                    price[network.arcs.tail[arc]],
                    programme.addVariable(-1, highest, -programme.amount(capacity[arc], network.amounts)),
                    network.site[arc] < 0 ? -1 : programme.variableOf(network.site[arc])
                };
                programme.addRow(
                        terms,
                        new double[] {1, -1, -1, -programme.amount(shortageCost - cost[arc], costs)},
                        programme.amount(cost[arc], costs));
            }
        }
    }
}
