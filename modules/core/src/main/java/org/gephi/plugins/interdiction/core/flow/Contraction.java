package org.gephi.plugins.interdiction.core.flow;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.network.IntList;

/**
 * Merges the nodes that no near-minimum cut can part. A cut weighs the maximum flow plus the residuals that leave its
 * source's side, so one within a gap of the minimum crosses no residual above that gap.
 */
final class Contraction {
    private static final int NONE = -1;

    /** By node: what it becomes. */
    final int[] merged;

    int nodeCount = 2;

    private final Pipes pipes;
    private final double[] residual;
    private final double gap;

    Contraction(Pipes pipes, double[] residual, double gap) {
        this.pipes = pipes;
        this.residual = residual;
        this.gap = gap;
        merged = new int[pipes.nodeCount];
        Arrays.fill(merged, NONE);
        merged[Pipes.SINK] = Pipes.SINK;
        spread(Pipes.SOURCE, Pipes.SOURCE, 0);
        spread(Pipes.SINK, Pipes.SINK, 1);
        // Kosaraju's strong components of the rest.
        for (IntList order = finishingOrder(); !order.isEmpty(); ) {
            int node = order.pop();
            if (merged[node] == NONE) {
                spread(node, nodeCount++, 1);
            }
        }
    }

    /** Along large residuals, or with a direction of 1 against them. */
    private void spread(int start, int into, int direction) {
        IntList stack = new IntList();
        merged[start] = into;
        for (stack.add(start); !stack.isEmpty(); ) {
            int node = stack.pop();
            for (int i = pipes.firstWay[node]; i < pipes.firstWay[node + 1]; i++) {
                if (merged[pipes.ends[i]] == NONE && residual[pipes.ways[i] ^ direction] > gap) {
                    merged[pipes.ends[i]] = into;
                    stack.add(pipes.ends[i]);
                }
            }
        }
    }

    private IntList finishingOrder() {
        IntList order = new IntList();
        IntList stack = new IntList();
        boolean[] seen = new boolean[merged.length];
        int[] cursor = pipes.firstWay.clone();
        for (int start = 0; start < merged.length; start++) {
            if (merged[start] == NONE && !seen[start]) {
                seen[start] = true;
                stack.add(start);
            }
            while (!stack.isEmpty()) {
                int node = stack.get(stack.size() - 1);
                int i = cursor[node]++;
                if (i == pipes.firstWay[node + 1]) {
                    order.add(stack.pop());
                } else if (merged[pipes.ends[i]] == NONE && !seen[pipes.ends[i]] && residual[pipes.ways[i]] > gap) {
                    seen[pipes.ends[i]] = true;
                    stack.add(pipes.ends[i]);
                }
            }
        }
        return order;
    }
}
