package org.gephi.plugins.interdiction.core.flow;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;

/**
 * Contracts nodes that no near-minimum cut separates, in O(m). A cut's capacity is the maximum flow plus the residual
 * capacity that leaves its source side (Picard and Queyranne 1980), so a cut within some gap of the minimum crosses no
 * residual arc above that gap.
 */
final class Contraction {
    private static final int NONE = -1;

    /** For each node, its node in the contracted network. */
    final int[] merged;

    int nodeCount = 2;

    private final FlowNetwork network;
    private final double[] residual;
    private final double gap;

    Contraction(FlowNetwork network, double[] residual, double gap) {
        this.network = network;
        this.residual = residual;
        this.gap = gap;
        merged = new int[network.nodeCount];
        Arrays.fill(merged, NONE);
        merged[FlowNetwork.SINK] = FlowNetwork.SINK;
        spread(FlowNetwork.SOURCE, FlowNetwork.SOURCE, 0);
        spread(FlowNetwork.SINK, FlowNetwork.SINK, 1);
        // Kosaraju's strong components of the rest.
        for (IntList order = finishingOrder(); !order.isEmpty(); ) {
            int node = order.pop();
            if (merged[node] == NONE) {
                spread(node, nodeCount++, 1);
            }
        }
    }

    /** Searches along arcs of large residual capacity, or against them if the direction is 1. */
    private void spread(int start, int into, int direction) {
        IntList stack = new IntList();
        merged[start] = into;
        for (stack.add(start); !stack.isEmpty(); ) {
            int node = stack.pop();
            for (int i = network.firstResidualArc[node]; i < network.firstResidualArc[node + 1]; i++) {
                if (merged[network.ends[i]] == NONE && residual[network.residualArcs[i] ^ direction] > gap) {
                    merged[network.ends[i]] = into;
                    stack.add(network.ends[i]);
                }
            }
        }
    }

    private IntList finishingOrder() {
        IntList order = new IntList();
        IntList stack = new IntList();
        boolean[] seen = new boolean[merged.length];
        int[] cursor = network.firstResidualArc.clone();
        for (int start = 0; start < merged.length; start++) {
            if (merged[start] == NONE && !seen[start]) {
                seen[start] = true;
                stack.add(start);
            }
            while (!stack.isEmpty()) {
                int node = stack.get(stack.size() - 1);
                int i = cursor[node]++;
                if (i == network.firstResidualArc[node + 1]) {
                    order.add(stack.pop());
                } else if (merged[network.ends[i]] == NONE
                        && !seen[network.ends[i]]
                        && residual[network.residualArcs[i]] > gap) {
                    seen[network.ends[i]] = true;
                    stack.add(network.ends[i]);
                }
            }
        }
        return order;
    }
}
