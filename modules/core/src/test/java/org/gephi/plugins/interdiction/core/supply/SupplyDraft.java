package org.gephi.plugins.interdiction.core.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.ProblemDraft;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.flow.FlowGameTest;
import org.gephi.plugins.interdiction.core.numbers.Decimals;

/** A seeded supply problem, with its plain answers. */
public final class SupplyDraft {
    private static final double INF = Double.POSITIVE_INFINITY;

    public final ProblemDraft network;
    public final double[] supply;
    public final double[] demand;
    public final double[] cost;
    public final double shortageCost;

    /** With ties, zeros, unlimited amounts, fractions, partial closures, and sites that are closed already. */
    public SupplyDraft(Random random, int nodes, int edges, RandomProblems.Costs numbers) {
        network = FlowGameTest.draft(random, nodes, edges, numbers);
        network.zones.clear();
        supply = IntStream.range(0, nodes)
                .mapToDouble(node -> node > 0 && random.nextInt(4) > 0
                        ? 0
                        : random.nextInt(8) == 0 ? INF : Decimals.multiply(3, numbers.draw(random)))
                .toArray();
        demand = IntStream.range(0, nodes)
                .mapToDouble(node -> node == 1 ? 1 : random.nextInt(3) == 0 ? 0 : numbers.draw(random))
                .toArray();
        cost = DoubleStream.generate(() -> random.nextInt(20) == 0 ? INF : numbers.draw(random))
                .limit(edges)
                .toArray();
        shortageCost = 1 + random.nextInt(random.nextBoolean() ? 6 : 200);
    }

    public SupplyProblem problem() {
        return new SupplyProblem(network.graph(), network.sites(), network.weights(), supply, demand);
    }

    public MinCostGame game() {
        return new MinCostGame(problem(), cost, false, shortageCost);
    }

    double plainCost(int[] plan) {
        return plain(plan, cost, shortageCost, demand)[0];
    }

    /** The most that can be served of some demands. */
    double plainServed(int[] plan, double[] wanted) {
        return plain(plan, new double[cost.length], 1, wanted)[1];
    }

    /** The cost and what is served, by Bellman and Ford's paths while they are no dearer than a shortage. */
    double[] plain(int[] plan, double[] costs, double dearest, double[] wanted) {
        BitSet hit = network.interdictedBy(plan);
        int nodes = supply.length;
        List<double[]> arcs = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            add(arcs, 2 * nodes, node, supply[node], 0);
            add(arcs, node, nodes + node, network.onNodes && hit.get(node) ? network.interdicted[node] : INF, 0);
            add(arcs, nodes + node, 2 * nodes + 1, wanted[node], 0);
        }
        for (int edge = 0; edge < costs.length; edge++) {
            double capacity = Double.isInfinite(costs[edge])
                    ? 0
                    : !network.onNodes && hit.get(edge) ? network.interdicted[edge] : network.cost[edge];
            add(arcs, nodes + network.tail[edge], network.head[edge], capacity, costs[edge]);
            add(
                    arcs,
                    nodes + network.head[edge],
                    network.tail[edge],
                    network.undirected.get(edge) ? capacity : 0,
                    costs[edge]);
        }
        double total = 0;
        double served = 0;
        while (true) {
            double[] distance = new double[2 * nodes + 2];
            int[] via = new int[distance.length];
            Arrays.fill(distance, INF);
            distance[2 * nodes] = 0;
            for (boolean changed = true; changed; ) {
                changed = false;
                for (int i = 0; i < arcs.size(); i++) {
                    double[] arc = arcs.get(i);
                    if (arc[2] > 1e-12 && distance[(int) arc[0]] + arc[3] < distance[(int) arc[1]] - 1e-12) {
                        distance[(int) arc[1]] = distance[(int) arc[0]] + arc[3];
                        via[(int) arc[1]] = i;
                        changed = true;
                    }
                }
            }
            if (distance[2 * nodes + 1] > dearest + 1e-12) {
                double unmet = Decimals.withoutNoise(Arrays.stream(wanted).sum()) - Decimals.withoutNoise(served);
                return new double[] {
                    Decimals.tidy(total + dearest * (unmet < 1e-11 ? 0 : unmet), 11), Decimals.tidy(served, 11)
                };
            }
            int[] path = IntStream.iterate(
                            2 * nodes + 1, node -> node != 2 * nodes, node -> (int) arcs.get(via[node])[0])
                    .map(node -> via[node])
                    .toArray();
            double amount =
                    Arrays.stream(path).mapToDouble(i -> arcs.get(i)[2]).min().orElseThrow();
            for (int i : path) {
                arcs.get(i)[2] -= amount;
                arcs.get(i ^ 1)[2] += amount;
            }
            total += amount * Math.max(0, Math.rint(distance[2 * nodes + 1] * 1e13) / 1e13);
            served += amount;
        }
    }

    private static void add(List<double[]> arcs, int from, int to, double capacity, double cost) {
        if (capacity > 0) {
            arcs.add(new double[] {from, to, capacity, cost});
            arcs.add(new double[] {to, from, 0, -cost});
        }
    }
}
