package org.gephi.plugins.interdiction.core.algorithms;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Maximum flow by Dinic's algorithm (1970), in O(n² m), starting from any feasible flow. A long run switches to
 * {@link PushRelabel}. Capacities may be infinite, and then the flow may be.
 */
public final class MaxFlow {
    private static final double INF = Double.POSITIVE_INFINITY;
    /** After Dinic's phases have scanned this many arcs, push-relabel takes over. */
    private static final long DINIC_WORK_LIMIT = 500_000;
    /** A preflow this many times the flow so far would lose that flow in rounding errors. */
    private static final double MAX_PREFLOW_RATIO = 1e6;

    /** residual[2a] is arc a's spare capacity; residual[2a + 1] is its flow. */
    public final double[] residual;

    private final ResidualGraph network;
    private final int[] level;
    private final int[] cursor;
    private final int[] queue;
    private final int[] path;
    private int reached;

    public MaxFlow(ResidualGraph network) {
        this.network = network;
        residual = new double[2 * network.arcCount()];
        level = new int[network.nodeCount];
        cursor = new int[network.nodeCount];
        queue = new int[network.nodeCount];
        path = new int[network.nodeCount];
    }

    public double flow(int arc) {
        return residual[2 * arc + 1];
    }

    /** Keeps a share of the flow, which must fit the new capacities. */
    public void reset(double[] capacity, double share) {
        for (int arc = 0; arc < capacity.length; arc++) {
            residual[2 * arc + 1] = Math.min(capacity[arc], share * residual[2 * arc + 1]);
            residual[2 * arc] = capacity[arc] - residual[2 * arc + 1];
        }
    }

    /** From the source to the sink. */
    public double maximise(double tolerance) {
        return maximise(tolerance, DINIC_WORK_LIMIT);
    }

    double maximise(double tolerance, long workLimit) {
        double sent = 0;
        boolean usedPushRelabel = false;
        for (long work = network.arcCount();
                sent < INF && buildLevels(ResidualGraph.SOURCE, ResidualGraph.SINK, tolerance);
                work += network.arcCount()) {
            sent += blockingFlow(ResidualGraph.SOURCE, ResidualGraph.SINK, INF, tolerance);
            double most = usedPushRelabel || work < workLimit || sent == INF ? INF : remainingFlowBound();
            if (most < MAX_PREFLOW_RATIO * sent) {
                sent += new PushRelabel(network, residual).send(most);
                usedPushRelabel = true;
            }
        }
        return sent;
    }

    /**
     * An upper bound on the further flow: the cut around the nodes that infinite residual arcs reach from the source.
     */
    private double remainingFlowBound() {
        BitSet side = sourceSide(Double.MAX_VALUE);
        return side.get(ResidualGraph.SINK)
                ? INF
                : side.stream()
                        .flatMap(node ->
                                IntStream.range(network.firstResidualArc[node], network.firstResidualArc[node + 1]))
                        .filter(i -> !side.get(network.ends[i]))
                        .mapToDouble(i -> residual[network.residualArcs[i]])
                        .sum();
    }

    /**
     * Sends as much more as it can, up to a limit, and returns that. Residuals up to {@code tolerance} count as none.
     */
    public double push(int from, int to, double limit, double tolerance) {
        return push(from, to, limit, tolerance, () -> false);
    }

    /** The same, but it gives up between two phases if told to stop. */
    public double push(int from, int to, double limit, double tolerance, BooleanSupplier stopped) {
        double sent = 0;
        while (sent < limit && buildLevels(from, to, tolerance) && !stopped.getAsBoolean()) {
            sent += blockingFlow(from, to, limit - sent, tolerance);
        }
        return sent;
    }

    /** Builds the level graph backwards from the target, so that it has no dead ends. Level 0 means not reached. */
    private boolean buildLevels(int from, int to, double tolerance) {
        for (int i = 0; i < reached; i++) {
            level[queue[i]] = 0;
        }
        level[to] = 1;
        queue[0] = to;
        reached = 1;
        for (int read = 0; read < reached && level[from] == 0; read++) {
            int node = queue[read];
            for (int i = network.firstResidualArc[node], last = network.firstResidualArc[node + 1]; i < last; i++) {
                int next = network.ends[i];
                if (level[next] == 0 && residual[network.residualArcs[i] ^ 1] > tolerance) {
                    level[next] = level[node] + 1;
                    cursor[next] = network.firstResidualArc[next];
                    queue[reached++] = next;
                }
            }
        }
        return level[from] > 0;
    }

    /** Sends a blocking flow through the level graph. */
    private double blockingFlow(int from, int to, double limit, double tolerance) {
        double sent = 0;
        int depth = 0;
        int node = from;
        while (sent < limit) {
            if (node == to) {
                double amount = limit - sent;
                for (int i = 0; i < depth; i++) {
                    amount = Math.min(amount, residual[path[i]]);
                }
                if (amount == INF || amount == limit - sent) {
                    send(depth, amount == INF ? 0 : amount);
                    return limit;
                }
                sent += amount;
                depth = send(depth, amount);
                node = network.from(path[depth]);
            } else if (cursor[node] < network.firstResidualArc[node + 1]) {
                int i = cursor[node];
                if (level[network.ends[i]] == level[node] - 1 && residual[network.residualArcs[i]] > tolerance) {
                    path[depth++] = network.residualArcs[i];
                    node = network.ends[i];
                } else {
                    cursor[node]++;
                }
            } else if (depth == 0) {
                break;
            } else {
                node = network.from(path[--depth]);
                cursor[node]++;
            }
        }
        return sent;
    }

    /** Augments along the path, and returns the position of its first saturated arc. */
    private int send(int depth, double amount) {
        int full = 0;
        for (int i = depth - 1; i >= 0; i--) {
            residual[path[i]] -= amount;
            residual[path[i] ^ 1] += amount;
            full = residual[path[i]] == 0 ? i : full;
        }
        return full;
    }

    /** The nodes that the source still reaches by residuals above some amount. */
    public BitSet sourceSide(double above) {
        return sideOf(ResidualGraph.SOURCE, above);
    }

    /** The same for any node. */
    public BitSet sideOf(int node, double above) {
        BitSet side = new BitSet();
        side.set(node);
        path[0] = node;
        for (int read = 0, size = 1; read < size; read++) {
            for (int i = network.firstResidualArc[path[read]]; i < network.firstResidualArc[path[read] + 1]; i++) {
                if (residual[network.residualArcs[i]] > above && !side.get(network.ends[i])) {
                    side.set(network.ends[i]);
                    path[size++] = network.ends[i];
                }
            }
        }
        return side;
    }
}
