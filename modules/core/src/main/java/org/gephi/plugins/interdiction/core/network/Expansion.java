package org.gephi.plugins.interdiction.core.network;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Terminals;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.model.Weights;

/**
 * Turns a graph into a {@link Network}, in which only edges are interdicted. Where sites have nodes, each node is split
 * into an entrance and an exit with an edge between them. The graph's nodes and sites keep their numbers.
 */
public final class Expansion {
    private static final double NOT_FOR_SALE = Double.POSITIVE_INFINITY;

    private final Topology graph;
    private final Sites sites;
    private final Weights costs;

    /** How many nodes are split: all or none. Their edges come first in the network. */
    private final int split;

    /** The graph's edge for each of the network's after those. An undirected edge between split nodes has two. */
    private final int[] origin;

    public Expansion(Topology graph, Sites sites, Weights costs) {
        this.graph = graph;
        this.sites = sites.requireOnePerRoute(graph);
        this.costs = costs;
        split = sites.haveNodes() ? graph.nodeCount() : 0;
        IntList edges = new IntList();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            edges.add(edge);
            if (split > 0 && graph.isUndirected(edge)) {
                edges.add(edge);
            }
        }
        origin = edges.toArray();
    }

    /** The network's node at which a trip from a node starts. A trip to a node ends at the node of the same number. */
    public int exit(int node) {
        return node + split;
    }

    /** The graph's edge that an edge of the network stands for; -1 if there is none. */
    public int originOf(int edge) {
        return edge >= split && edge - split < origin.length ? origin[edge - split] : -1;
    }

    /** Adds up amounts on the network's edges by the graph's. */
    public double[] sumByOrigin(double[] amounts) {
        double[] sums = new double[graph.edgeCount()];
        for (int i = 0; i < origin.length; i++) {
            sums[origin[i]] += amounts[split + i];
        }
        return sums;
    }

    /** Several sources or sinks are joined to one by free edges. Some sites can be interdicted from the start. */
    public Network network(Terminals ends, IntPredicate interdicted) {
        BitSet sources = ends.sources();
        BitSet sinks = ends.sinks();
        boolean single = sources.cardinality() == 1 && sinks.cardinality() == 1;
        int source = graph.nodeCount() + split;
        Network.Builder builder = new Network.Builder(source + (single ? 0 : 2), split + origin.length);
        builder.setRoundedCosts(costs.isRounded());
        for (int site = 0; site < sites.count(); site++) {
            builder.addSite(sites.price(site));
        }
        addNodes(builder, ends, interdicted);
        addEdges(builder, interdicted);
        BitSet closed = graph.zones();
        if (!sources.isEmpty() && !closed.isEmpty()) {
            // A cheapest route never passes through a source.
            closed.andNot(sources);
            builder.closeExits(closed);
        }
        if (single) {
            return builder.build(sources.nextSetBit(0), sinks.nextSetBit(0));
        }
        sources.stream().forEach(node -> builder.add(source, node, false, NOT_FOR_SALE, 0, 0));
        sinks.stream().forEach(node -> builder.add(node, source + 1, false, NOT_FOR_SALE, 0, 0));
        return builder.build(source, source + 1);
    }

    private void addNodes(Network.Builder builder, Terminals ends, IntPredicate interdicted) {
        int[] siteOf = split == 0 ? new int[0] : sites.byNode(split);
        for (int node = 0; node < split; node++) {
            int site = siteOf[node] < 0 ? builder.addSite(NOT_FOR_SALE) : siteOf[node];
            double total = siteOf[node] < 0 || ends.contains(node) ? 0 : costs.interdictedNode(node);
            builder.addEdge(node, exit(node), false, site, interdicted.test(site) ? total : 0, total);
        }
    }

    private void addEdges(Network.Builder builder, IntPredicate interdicted) {
        int[] siteOf = sites.byEdge(graph.edgeCount());
        for (int i = 0; i < origin.length; i++) {
            int edge = origin[i];
            boolean back = i > 0 && origin[i - 1] == edge;
            int site = siteOf[edge] < 0 ? builder.addSite(NOT_FOR_SALE) : siteOf[edge];
            double total = siteOf[edge] < 0 ? costs.plain(edge) : costs.interdicted(edge);
            builder.addEdge(
                    exit(back ? graph.head(edge) : graph.tail(edge)),
                    back ? graph.tail(edge) : graph.head(edge),
                    split == 0 && graph.isUndirected(edge),
                    site,
                    interdicted.test(site) ? total : costs.plain(edge),
                    total);
        }
    }
}
