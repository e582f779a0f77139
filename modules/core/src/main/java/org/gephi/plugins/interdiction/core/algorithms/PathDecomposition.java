package org.gephi.plugins.interdiction.core.algorithms;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/**
 * Splits a flow into paths from the source to the sink, in O(nm). Cycles are left out, and so is what rounding leaves
 * over.
 */
public final class PathDecomposition {
    private final ResidualGraph network;
    private final double[] left;
    private final int[] cursor;

    /** By node: the length of the path up to it, or -1 if it is not on the path. */
    private final int[] depth;

    private final IntList path = new IntList();

    private PathDecomposition(ResidualGraph network, MaxFlow flow) {
        this.network = network;
        left = IntStream.range(0, network.arcCount()).mapToDouble(flow::flow).toArray();
        cursor = network.firstResidualArc.clone();
        depth = new int[network.nodeCount];
        Arrays.fill(depth, -1);
        depth[ResidualGraph.SOURCE] = 0;
    }

    /** Hands over the arcs and the amount of each path, and returns the sum of the amounts. */
    public static double forEachPath(ResidualGraph network, MaxFlow flow, ObjDoubleConsumer<IntList> action) {
        return new PathDecomposition(network, flow).run(action);
    }

    private double run(ObjDoubleConsumer<IntList> action) {
        double sum = 0;
        while (true) {
            int node = path.isEmpty() ? ResidualGraph.SOURCE : network.head[path.get(path.size() - 1)];
            int arc = nextArc(node);
            if (arc < 0 && path.isEmpty()) {
                return sum;
            } else if (arc < 0) {
                depth[node] = -1;
                left[path.pop()] = 0;
                continue;
            }
            path.add(arc);
            int head = network.head[arc];
            if (head == ResidualGraph.SINK) {
                double amount = leastFrom(0);
                action.accept(path, amount);
                sum += amount;
                take(0, amount);
            } else if (depth[head] >= 0) {
                take(depth[head], leastFrom(depth[head]));
            } else {
                depth[head] = path.size();
            }
        }
    }

    private int nextArc(int node) {
        for (; cursor[node] < network.firstResidualArc[node + 1]; cursor[node]++) {
            int residualArc = network.residualArcs[cursor[node]];
            if (residualArc % 2 == 0 && left[residualArc / 2] > 0) {
                return residualArc / 2;
            }
        }
        return -1;
    }

    private double leastFrom(int start) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = start; i < path.size(); i++) {
            least = Math.min(least, left[path.get(i)]);
        }
        return least;
    }

    /** Takes an amount off the end of the path, and goes back to where that starts. */
    private void take(int start, double amount) {
        left[path.pop()] -= amount;
        while (path.size() > start) {
            int arc = path.pop();
            left[arc] -= amount;
            depth[network.head[arc]] = -1;
        }
    }
}
