package org.gephi.plugins.interdiction.core.algorithms;

import java.util.Arrays;

/**
 * Maximum flow by FIFO push-relabel with global relabelling (Goldberg and Tarjan 1988), in O(n³). It is much faster
 * than Dinic's algorithm where augmenting paths are long and differ in length. It starts from any feasible flow and
 * ends with one.
 */
final class PushRelabel {
    /** A global relabelling comes after one relabel for so many nodes. */
    private static final int NODES_PER_RELABEL = 4;

    private final ResidualGraph network;
    private final double[] residual;
    private final double[] excess;
    private final int[] height;
    private final int[] cursor;
    /** A ring of the nodes with an excess; and the queue of the search that finds the heights. */
    private final int[] active;

    private final int[] queue;
    private final int nodeCount;
    private int first;
    private int count;

    PushRelabel(ResidualGraph network, double[] residual) {
        this.network = network;
        this.residual = residual;
        nodeCount = network.nodeCount;
        excess = new double[nodeCount];
        height = new int[nodeCount];
        cursor = new int[nodeCount];
        active = new int[nodeCount];
        queue = new int[nodeCount];
    }

    /** Starts a preflow of this size at the source, and returns what reaches the sink. The excess goes back. */
    double send(double offered) {
        excess[ResidualGraph.SOURCE] = offered;
        drainTo(ResidualGraph.SINK);
        double arrived = excess[ResidualGraph.SINK];
        excess[ResidualGraph.SINK] = 0;
        drainTo(ResidualGraph.SOURCE);
        return arrived;
    }

    private void drainTo(int target) {
        for (relabelAll(target); count > 0; ) {
            for (int relabels = 0; count > 0 && relabels <= nodeCount / NODES_PER_RELABEL; ) {
                int node = active[first];
                first = first + 1 == nodeCount ? 0 : first + 1;
                count--;
                relabels += discharge(node, target);
            }
            if (count > 0) {
                relabelAll(target);
            }
        }
    }

    /** Makes each height the distance to the target, and lists the nodes that can send their excess there. */
    private void relabelAll(int target) {
        Arrays.fill(height, nodeCount);
        height[target] = 0;
        queue[0] = target;
        int size = 1;
        for (int read = 0; read < size; read++) {
            int node = queue[read];
            cursor[node] = network.firstResidualArc[node];
            for (int i = network.firstResidualArc[node], last = network.firstResidualArc[node + 1]; i < last; i++) {
                int next = network.ends[i];
                if (height[next] == nodeCount && residual[network.residualArcs[i] ^ 1] > 0) {
                    height[next] = height[node] + 1;
                    queue[size++] = next;
                }
            }
        }
        first = 0;
        count = 0;
        for (int i = size - 1; i > 0; i--) {
            if (excess[queue[i]] > 0) {
                active[count++] = queue[i];
            }
        }
    }

    /** Returns how often the node was relabelled. */
    private int discharge(int node, int target) {
        int last = network.firstResidualArc[node + 1];
        for (int relabels = 0; ; relabels++) {
            for (int i = cursor[node]; i < last; i++) {
                int next = network.ends[i];
                int residualArc = network.residualArcs[i];
                if (height[next] < height[node] && residual[residualArc] > 0) {
                    double amount = excess[node] < residual[residualArc] ? excess[node] : residual[residualArc];
                    if (excess[next] == 0 && next != target) {
                        active[(first + count++) % nodeCount] = next;
                    }
                    residual[residualArc] -= amount;
                    residual[residualArc ^ 1] += amount;
                    excess[next] += amount;
                    excess[node] -= amount;
                    if (excess[node] == 0) {
                        cursor[node] = i;
                        return relabels;
                    }
                }
            }
            relabel(node);
            if (height[node] == nodeCount) {
                return relabels + 1;
            }
        }
    }

    private void relabel(int node) {
        int lowest = nodeCount - 1;
        for (int i = network.firstResidualArc[node]; i < network.firstResidualArc[node + 1]; i++) {
            if (height[network.ends[i]] < lowest && residual[network.residualArcs[i]] > 0) {
                lowest = height[network.ends[i]];
            }
        }
        height[node] = lowest + 1;
        cursor[node] = network.firstResidualArc[node];
    }
}
