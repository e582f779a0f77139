package org.gephi.plugins.interdiction.core.supply;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.flow.FlowProblem;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.model.Weights;
import org.gephi.plugins.interdiction.core.numbers.Decimals;

/**
 * Nodes that offer and want amounts, and edges that carry them. A closed node neither offers nor gets any. Immutable.
 */
public final class SupplyProblem {
    final Topology graph;
    final Sites sites;
    final Weights capacities;
    /** By node. A supply may be infinite. */
    final double[] supply;

    final double[] demand;
    /** Added up in decimal. */
    public final double totalDemand;

    public SupplyProblem(Topology graph, Sites sites, Weights capacities, double[] supply, double[] demand) {
        this.graph = graph;
        this.sites = sites.requireOnePerRoute(graph);
        this.capacities = capacities;
        this.supply = supply.clone();
        this.demand = demand.clone();
        totalDemand = Arrays.stream(demand)
                .filter(own -> own > 0)
                .mapToObj(Decimals::of)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }

    /** Without costs it is a maximum flow, from one more node that feeds the supplies to one that the demands feed. */
    FlowProblem asFlow() {
        int nodes = graph.nodeCount();
        int edges = graph.edgeCount();
        int[] tail = new int[edges + 2 * nodes];
        int[] head = new int[tail.length];
        double[] plain = new double[tail.length];
        double[] interdicted = new double[tail.length];
        BitSet undirected = new BitSet();
        int count = 0;
        for (; count < edges; count++) {
            tail[count] = graph.tail(count);
            head[count] = graph.head(count);
            plain[count] = capacities.plain(count);
            interdicted[count] = capacities.interdicted(count);
            undirected.set(count, graph.isUndirected(count));
        }
        for (int end = 0; end < 2 * nodes; end++) {
            boolean offers = end < nodes;
            plain[count] = offers ? supply[end] : demand[end - nodes];
            interdicted[count] = plain[count];
            tail[count] = offers ? nodes : end - nodes;
            head[count] = offers ? end : nodes + 1;
            count += plain[count] > 0 ? 1 : 0;
        }
        double[] ofNodes = IntStream.range(0, sites.haveNodes() ? nodes : 0)
                .mapToDouble(capacities::interdictedNode)
                .toArray();
        return new FlowProblem(
                new Topology(nodes + 2, Arrays.copyOf(tail, count), Arrays.copyOf(head, count), undirected),
                sites,
                new Weights(
                        Arrays.copyOf(plain, count),
                        Arrays.copyOf(interdicted, count),
                        ofNodes,
                        capacities.isRounded()),
                new Terminals(IntArrays.toSet(new int[] {nodes}), IntArrays.toSet(new int[] {nodes + 1})));
    }
}
