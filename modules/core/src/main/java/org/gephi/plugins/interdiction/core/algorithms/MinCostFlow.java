package org.gephi.plugins.interdiction.core.algorithms;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A minimum-cost flow from the source, which offers any amount, to the nodes with a demand. When capacities change it
 * is repaired by successive shortest paths, which mostly stay near the change; and changes can be undone. Costs are at
 * least 0, and every demand must always be within reach. Not thread-safe.
 */
public final class MinCostFlow {
    private final ResidualGraph network;
    private final double[] cost;
    /** residual[2a] is arc a's spare capacity; residual[2a + 1] is its flow. */
    private final double[] residual;

    private final double[] potential;
    /** What arrives at a node beyond its demand and what leaves it. */
    private final double[] excess;

    private final IntList unbalanced = new IntList();
    private final UndoLog residualLog;
    private final UndoLog potentialLog;
    private final PathSearch search;
    private double total;

    /** A state to go back to. */
    public static final class Mark {
        private final int residuals;
        private final int potentials;
        private final double total;

        private Mark(int residuals, int potentials, double total) {
            this.residuals = residuals;
            this.potentials = potentials;
            this.total = total;
        }
    }

    private MinCostFlow(ResidualGraph network, double[] cost, double[] residual, double[] potential) {
        this.network = network;
        this.cost = cost;
        this.residual = residual;
        this.potential = potential;
        excess = new double[network.nodeCount];
        residualLog = new UndoLog(residual);
        potentialLog = new UndoLog(potential);
        search = new PathSearch(network);
        total = IntStream.range(0, cost.length)
                .mapToDouble(arc -> cost[arc] * flow(arc))
                .sum();
    }

    /**
     * Capacities must be finite. Empty if told to stop.
     *
     * @param dearest no unit of any demand costs more to meet
     */
    public static Optional<MinCostFlow> solve(
            ResidualGraph network,
            double[] cost,
            double[] capacity,
            double[] demand,
            double dearest,
            BooleanSupplier stopped) {
        NetworkSimplex simplex = new NetworkSimplex(network, cost, capacity, demand, 2 * dearest + 1);
        return simplex.solve(stopped)
                ? Optional.of(new MinCostFlow(
                        network, cost, Arrays.copyOf(simplex.residual, 2 * cost.length), simplex.potential))
                : Optional.empty();
    }

    /** Of a balanced flow, with no changes to undo. */
    public MinCostFlow copy() {
        return new MinCostFlow(network, cost, residual.clone(), potential.clone());
    }

    public double total() {
        return total;
    }

    public double flow(int arc) {
        return residual[2 * arc + 1];
    }

    public double residual(int way) {
        return residual[way];
    }

    /** What one more unit costs at a node. */
    public double potential(int node) {
        return potential[node];
    }

    /** Below 0 only on a full arc, and above 0 only on an empty one. */
    public double reducedCost(int arc) {
        return cost[arc] + potential[network.tail[arc]] - potential[network.head[arc]];
    }

    /** The flow then needs to be {@linkplain #rebalance rebalanced}. */
    public void setCapacity(int arc, double capacity) {
        double before = flow(arc);
        double after = residual[2 * arc] == 0 && reducedCost(arc) < 0 ? capacity : Math.min(before, capacity);
        residualLog.set(2 * arc, capacity - after);
        if (after != before) {
            residualLog.set(2 * arc + 1, after);
            total += (after - before) * cost[arc];
            addExcess(network.tail[arc], before - after);
            addExcess(network.head[arc], after - before);
        }
    }

    private void addExcess(int node, double amount) {
        if (node != ResidualGraph.SOURCE) {
            excess[node] += amount;
            unbalanced.add(node);
        }
    }

    /** False if told to stop first. It can then be called again, or the changes be undone. */
    public boolean rebalance(BooleanSupplier stopped) {
        while (!unbalanced.isEmpty()) {
            int node = unbalanced.get(unbalanced.size() - 1);
            if (excess[node] == 0) {
                unbalanced.pop();
            } else if (stopped.getAsBoolean()) {
                return false;
            } else {
                augment(node);
            }
        }
        return true;
    }

    /**
     * Searches forwards from an excess, or backwards from a deficit, to the nearest of the other kind or the source.
     */
    private void augment(int start) {
        int backwards = excess[start] < 0 ? 1 : 0;
        double sign = Math.signum(excess[start]);
        int end = findEnd(start, backwards, sign);
        if (end < 0) {
            // Only a rounding error has nowhere to go.
            excess[start] = 0;
            return;
        }
        for (int i = 0; i < search.settled.size(); i++) {
            int node = search.settled.get(i);
            potentialLog.set(node, potential[node] - sign * (search.distance(end) - search.distance(node)));
        }
        double amount =
                Math.min(sign * excess[start], end == ResidualGraph.SOURCE ? Double.MAX_VALUE : -sign * excess[end]);
        for (int node = end; node != start; node = search.previous(node)) {
            amount = Math.min(amount, residual[search.wayTo(node) ^ backwards]);
        }
        for (int node = end; node != start; node = search.previous(node)) {
            int way = search.wayTo(node) ^ backwards;
            residualLog.set(way, residual[way] - amount);
            residualLog.set(way ^ 1, residual[way ^ 1] + amount);
            total += (way & 1) == 0 ? amount * cost[way >> 1] : -amount * cost[way >> 1];
        }
        excess[start] -= sign * amount;
        excess[end] += end == ResidualGraph.SOURCE ? 0 : sign * amount;
    }

    private int findEnd(int start, int backwards, double sign) {
        search.startAt(start);
        for (int node = search.next(); node >= 0; node = search.next()) {
            if (node == ResidualGraph.SOURCE || sign * excess[node] < 0) {
                return node;
            }
            for (int i = network.firstResidualArc[node], last = network.firstResidualArc[node + 1]; i < last; i++) {
                int way = network.residualArcs[i] ^ backwards;
                if (residual[way] > 0) {
                    double length = ((way & 1) == 0 ? cost[way >> 1] : -cost[way >> 1])
                            + sign * (potential[node] - potential[network.ends[i]]);
                    search.relax(i, length);
                }
            }
        }
        return -1;
    }

    /** Of a balanced flow. */
    public Mark mark() {
        return new Mark(residualLog.size(), potentialLog.size(), total);
    }

    public void undo(Mark mark) {
        residualLog.undoTo(mark.residuals);
        potentialLog.undoTo(mark.potentials);
        total = mark.total;
        while (!unbalanced.isEmpty()) {
            excess[unbalanced.pop()] = 0;
        }
    }

    /** Frees the memory of the changes so far, which then cannot be undone. */
    public void commit() {
        residualLog.clear();
        potentialLog.clear();
    }

    /** Those whose flow or capacity has changed, some of them several times. */
    public void forEachChangedArc(IntConsumer action) {
        for (int i = 0; i < residualLog.size(); i++) {
            action.accept(residualLog.indexAt(i) >> 1);
        }
    }
}
