package org.gephi.plugins.interdiction.core.network;

import java.util.Arrays;
import java.util.BitSet;
import org.gephi.plugins.interdiction.core.algorithms.IntList;

/** Sensors stand on nodes, other than sources and sinks. Each node becomes an edge from its entrance to its exit. */
public final class NodeScenario extends Scenario {
    public NodeScenario(int nodeCount, int edgeCount) {
        super(nodeCount, edgeCount, nodeCount);
    }

    @Override
    public boolean isExempt(int site) {
        return isEnd(site);
    }

    @Override
    public double plain(int site) {
        return 0;
    }

    @Override
    public int siteOnLeaving(int node, int edge) {
        return node;
    }

    @Override
    public int exit(int node) {
        return node + nodeCount;
    }

    /** A node's sensor acts in every direction as it is. */
    @Override
    public void pair(int edge, int opposite) {}

    @Override
    public void pairOppositeEdges() {}

    @Override
    public int[] edgesOf(int[] networkEdges) {
        IntList origin = new IntList();
        for (int edge = 0; edge < cost.length; edge++) {
            origin.add(edge);
            if (undirected.get(edge)) {
                origin.add(edge);
            }
        }
        return Arrays.stream(networkEdges)
                .map(edge -> edge - nodeCount)
                .filter(arc -> arc >= 0 && arc < origin.size())
                .map(origin::get)
                .toArray();
    }

    @Override
    Network.Builder expand(BitSet withSensor, BitSet bothWays, int moreNodes) {
        Network.Builder builder = new Network.Builder(2 * nodeCount + moreNodes, nodeCount + cost.length);
        for (int node = 0; node < nodeCount; node++) {
            addSite(builder, node, node, node + nodeCount, false, withSensor.get(node));
        }
        for (int edge = 0; edge < cost.length; edge++) {
            builder.add(tail[edge] + nodeCount, head[edge], false, NOT_FOR_SALE, cost[edge], cost[edge]);
            if (bothWays.get(edge)) {
                builder.add(head[edge] + nodeCount, tail[edge], false, NOT_FOR_SALE, cost[edge], cost[edge]);
            }
        }
        return builder;
    }
}
