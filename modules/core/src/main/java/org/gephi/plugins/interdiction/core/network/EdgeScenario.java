package org.gephi.plugins.interdiction.core.network;

import java.util.Arrays;
import java.util.BitSet;

/** Sensors stand on edges. */
public final class EdgeScenario extends Scenario {
    public EdgeScenario(int nodeCount, int edgeCount) {
        super(nodeCount, edgeCount, edgeCount);
    }

    @Override
    public boolean isExempt(int site) {
        return false;
    }

    @Override
    public double plain(int site) {
        return cost[site];
    }

    @Override
    public int siteOnLeaving(int node, int edge) {
        return edge;
    }

    @Override
    public int[] edgesOf(int[] networkEdges) {
        return Arrays.stream(networkEdges).filter(edge -> edge < cost.length).toArray();
    }

    @Override
    Network.Builder expand(BitSet withSensor, BitSet bothWays, int moreNodes) {
        Network.Builder builder = new Network.Builder(nodeCount + moreNodes, cost.length);
        for (int edge = 0; edge < cost.length; edge++) {
            addSite(builder, edge, tail[edge], head[edge], bothWays.get(edge), withSensor.get(edge));
        }
        return builder;
    }
}
