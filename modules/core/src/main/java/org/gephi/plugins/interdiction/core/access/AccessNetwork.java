package org.gephi.plugins.interdiction.core.access;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.model.Weights;
import org.gephi.plugins.interdiction.core.network.Network;

/**
 * A graph with facilities as a {@link Network}, in which every facility has an edge to one further node, the sink. The
 * graph's nodes and sites keep their numbers. Where nodes are attacked, each is split into an entrance and an exit.
 * People start at a node of their own where they may do what those who pass through may not: leave a zone, or leave a
 * closed facility.
 */
public final class AccessNetwork {
    private static final double NOT_FOR_SALE = Double.POSITIVE_INFINITY;

    private final Topology graph;
    final Sites sites;
    final Network network;
    final Attacked attacked;

    /** By node of the graph: where its people start. */
    final int[] start;

    private final Weights costs;
    private final BitSet zones;
    private final int split;

    /** By edge of the network that leads to the sink: its facility. */
    private final Map<Integer, Integer> facilityByEdge = new HashMap<>();

    /** What a site is. */
    public enum Attacked {
        EDGES,
        NODES,
        /** Their nodes can still be crossed. */
        FACILITIES
    }

    public AccessNetwork(Topology graph, Sites sites, Weights costs, BitSet facilities, Attacked attacked) {
        this.graph = graph;
        this.sites = sites.requireOnePerRoute(graph);
        this.costs = costs;
        this.attacked = attacked;
        zones = graph.zones();
        split = attacked == Attacked.NODES ? graph.nodeCount() : 0;
        start = new int[graph.nodeCount()];
        int count = graph.nodeCount() + split;
        for (int node = 0; node < start.length; node++) {
            start[node] = zones.get(node) || (split > 0 && facilities.get(node)) ? count++ : node + split;
        }
        Network.Builder builder = new Network.Builder(count + 1, graph.edgeCount());
        builder.setRoundedCosts(costs.isRounded());
        IntStream.range(0, sites.count()).forEach(site -> builder.addSite(sites.price(site)));
        int none = builder.addSite(NOT_FOR_SALE);
        addEdges(builder, none);
        int[] siteOf = sites.byNode(start.length);
        for (int node = 0; node < start.length; node++) {
            if (split > 0) {
                builder.addEdge(node, node + split, false, siteOf[node], 0, costs.interdictedNode(node));
            }
            if (facilities.get(node)) {
                boolean isSite = attacked == Attacked.FACILITIES;
                facilityByEdge.put(
                        builder.addEdge(
                                node + split,
                                count,
                                false,
                                isSite ? siteOf[node] : none,
                                0,
                                isSite ? costs.interdictedNode(node) : 0),
                        node);
                builder.addEdge(start[node], node, false, none, 0, 0);
            }
        }
        network = builder.build(0, count);
    }

    private void addEdges(Network.Builder builder, int none) {
        int[] siteOf = sites.byEdge(graph.edgeCount());
        for (int edge = 0; edge < siteOf.length; edge++) {
            int site = siteOf[edge] < 0 ? none : siteOf[edge];
            double total = siteOf[edge] < 0 ? costs.plain(edge) : costs.interdicted(edge);
            for (int way = 0; way < (graph.isUndirected(edge) ? 2 : 1); way++) {
                int from = way == 0 ? graph.tail(edge) : graph.head(edge);
                int to = way == 0 ? graph.head(edge) : graph.tail(edge);
                builder.addEdge(start[from], to, false, site, costs.plain(edge), total);

                if (start[from] != from + split && !zones.get(from)) {
                    builder.addEdge(from + split, to, false, site, costs.plain(edge), total);
                }
            }
        }
    }

    /** The facility of an edge to the sink. */
    int facilityOf(int edge) {
        return facilityByEdge.getOrDefault(edge, -1);
    }
}
