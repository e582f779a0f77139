package org.gephi.plugins.interdiction.core.supply;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinCostFlow;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.algorithms.PathSearch;
import org.gephi.plugins.interdiction.core.algorithms.ResidualGraph;
import org.gephi.plugins.interdiction.core.model.Groups;

/**
 * Bounds what closing a group adds to a flow's cost, as one of so many that close together. What it carries is brought
 * from its tail, or from other supplies, by several paths, so that enough of them are left whichever other groups
 * close; and each group may use only its share of the spare capacity. What finds no such path is dropped. So the bounds
 * of the groups add up to a bound for them all. Not thread-safe.
 */
final class Bypasses {
    private static final int MOST_PATHS = 12;
    /** A search for a path gives up after so many nodes. */
    private static final int MOST_SETTLED = 3000;

    /** By residual arc: the spare capacity on which the last bound rests. */
    final Map<Integer, Double> needs = new HashMap<>();

    private final CostNetwork costs;
    private final SupplyNetwork network;
    private final Groups groups;
    private final BitSet forSale;
    private final PathSearch search;
    /** By residual arc: what the paths so far take. */
    private final double[] taken;
    /** By node: no unit gets there for less, which is saved if it is not sent. */
    private final double[] leastCost;

    private final IntList used = new IntList();
    private final BitSet own = new BitSet();

    Bypasses(CostNetwork costs, Groups groups, BitSet forSale) {
        this.costs = costs;
        this.groups = groups;
        this.forSale = forSale;
        network = costs.network;
        search = new PathSearch(network.arcs);
        taken = new double[2 * network.site.length];
        search.startAt(ResidualGraph.SOURCE);
        for (int node = search.next(); node >= 0; node = search.next()) {
            for (int i = network.arcs.firstResidualArc[node]; i < network.arcs.firstResidualArc[node + 1]; i++) {
                if (network.arcs.residualArcs[i] % 2 == 0) {
                    search.relax(i, costs.cost[network.arcs.residualArcs[i] / 2]);
                }
            }
        }
        leastCost = IntStream.range(0, network.demand.length)
                .mapToDouble(search::distance)
                .toArray();
    }

    double gain(MinCostFlow flow, int[] arcs, int closures) {
        needs.clear();
        int loaded = 0;
        for (int arc : arcs) {
            own.set(arc);
            loaded += flow.flow(arc) > 0 ? 1 : 0;
        }
        double gain = 0;
        for (int arc : arcs) {
            gain += flow.flow(arc) > 0
                    ? costs.dropCost(flow, arc) - saving(flow, arc, closures * loaded, closures - 1)
                    : 0;
        }
        for (int arc : arcs) {
            own.clear(arc);
        }
        return gain;
    }

    /** Against dropping all that the arc carries. The dearest paths are taken to be those that are left. */
    private double saving(MinCostFlow flow, int arc, int shares, int others) {
        double need = flow.flow(arc);

        double[] amounts = new double[MOST_PATHS];
        MinHeap dearestFirst = new MinHeap();
        Map<Integer, Double> loads = new HashMap<>();
        double sent = 0;
        double left = 0;
        for (int path = 0; path < MOST_PATHS && left < need; path++) {
            int start = findPath(flow, arc, shares);
            if (start < 0) {
                break;
            }
            dearestFirst.push(
                    path,
                    (start == ResidualGraph.SOURCE ? leastCost[network.arcs.tail[arc]] : 0) - search.distance(start));
            amounts[path] = take(flow, arc, start, shares, loads);
            sent += amounts[path];
            left = sent - heaviest(loads, others);
        }
        while (!used.isEmpty()) {
            int way = used.pop();
            needs.merge(way, taken[way] * shares, Math::max);
            taken[way] = 0;
        }
        double saving = 0;
        for (left = Math.min(need, left); left > 0 && !dearestFirst.isEmpty(); left -= amounts[dearestFirst.pop()]) {
            saving += Math.min(left, amounts[dearestFirst.peek()]) * (costs.shortageCost + dearestFirst.minKey());
        }
        return saving;
    }

    /** The sum of so many of the highest. */
    private static double heaviest(Map<Integer, Double> loads, int count) {
        double[] top = new double[count + 1];
        for (double load : loads.values()) {
            top[0] = load;
            for (int i = 0; i < count && top[i] > top[i + 1]; i++) {
                top[i] = top[i + 1];
                top[i + 1] = load;
            }
        }
        double sum = 0;
        for (int i = 1; i <= count; i++) {
            sum += top[i];
        }
        return sum;
    }

    private double room(MinCostFlow flow, int way, int bypassed, int shares) {
        double share = flow.residual(way) / shares;
        int site = network.site[way >> 1];
        return (site >= 0 && forSale.get(site) ? Math.min(share, flow.flow(bypassed)) : share) - taken[way];
    }

    /**
     * Backwards from an arc's head; returns where it starts, or -1. What it saves by running against a flow is left
     * out.
     */
    private int findPath(MinCostFlow flow, int bypassed, int shares) {
        ResidualGraph arcs = network.arcs;
        search.startAt(arcs.head[bypassed]);
        for (int node = search.next();
                node >= 0 && search.settled.size() <= MOST_SETTLED && search.distance(node) < costs.shortageCost;
                node = search.next()) {
            if (node == arcs.tail[bypassed] || node == ResidualGraph.SOURCE) {
                return node;
            }
            for (int i = arcs.firstResidualArc[node]; i < arcs.firstResidualArc[node + 1]; i++) {
                int way = arcs.residualArcs[i] ^ 1;
                if (flow.residual(way) > 0 && room(flow, way, bypassed, shares) > 0 && !own.get(way >> 1)) {
                    search.relax(i, (way & 1) == 0 ? costs.cost[way >> 1] : 0);
                }
            }
        }
        return -1;
    }

    /** Sends what fits along the path that was found, and adds that to the load of each group on it. */
    private double take(MinCostFlow flow, int bypassed, int start, int shares, Map<Integer, Double> loads) {
        int end = network.arcs.head[bypassed];
        double amount = flow.flow(bypassed);
        for (int node = start; node != end; node = search.previous(node)) {
            amount = Math.min(amount, room(flow, search.wayTo(node) ^ 1, bypassed, shares));
        }
        for (int node = start; node != end; node = search.previous(node)) {
            int way = search.wayTo(node) ^ 1;
            taken[way] += amount;
            used.add(way);
            int site = network.site[way >> 1];
            for (int group : site >= 0 && forSale.get(site) ? groups.holding(site) : new int[0]) {
                loads.merge(group, amount, Double::sum);
            }
        }
        return amount;
    }
}
