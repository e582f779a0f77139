package org.gephi.plugins.interdiction.core.flow;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Dinic's algorithm, which can go on from any flow, and hands a long job over to {@link PushRelabel}. Capacities may be
 * infinite, and then the flow may be.
 */
final class MaxFlow {
    private static final double INF = Double.POSITIVE_INFINITY;
    /** In arcs scanned by Dinic's phases. */
    private static final long DINIC_WORK_LIMIT = 500_000;
    /** Offering this many times what has arrived so far would drown that in rounding errors. */
    private static final double MAX_PREFLOW_RATIO = 1e6;

    /** By way. What is against an arc is its flow. */
    final double[] residual;

    private final FlowNetwork network;
    private final int[] level;
    private final int[] cursor;
    private final int[] queue;
    private final int[] path;
    private int reached;

    MaxFlow(FlowNetwork network) {
        this.network = network;
        residual = new double[2 * network.arcCount()];
        level = new int[network.nodeCount];
        cursor = new int[network.nodeCount];
        queue = new int[network.nodeCount];
        path = new int[network.nodeCount];
    }

    double flow(int arc) {
        return residual[2 * arc + 1];
    }

    /** Keeps a share of the flow, which must fit the new capacities. */
    void reset(double[] capacity, double share) {
        for (int arc = 0; arc < capacity.length; arc++) {
            residual[2 * arc + 1] = Math.min(capacity[arc], share * residual[2 * arc + 1]);
            residual[2 * arc] = capacity[arc] - residual[2 * arc + 1];
        }
    }

    /** From the source to the sink. */
    double maximise(double tolerance) {
        return maximise(tolerance, DINIC_WORK_LIMIT);
    }

    double maximise(double tolerance, long workLimit) {
        double sent = 0;
        boolean usedPushRelabel = false;
        for (long work = network.arcCount();
                sent < INF && label(FlowNetwork.SOURCE, FlowNetwork.SINK, tolerance);
                work += network.arcCount()) {
            sent += block(FlowNetwork.SOURCE, FlowNetwork.SINK, INF, tolerance);
            double most = usedPushRelabel || work < workLimit || sent == INF ? INF : mostLeft();
            if (most < MAX_PREFLOW_RATIO * sent) {
                sent += new PushRelabel(network, residual).send(most);
                usedPushRelabel = true;
            }
        }
        return sent;
    }

    /** The residuals that leave all that unlimited ones reach from the source. */
    private double mostLeft() {
        BitSet side = sourceSide(Double.MAX_VALUE);
        return side.get(FlowNetwork.SINK)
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
    double push(int from, int to, double limit, double tolerance) {
        double sent = 0;
        while (sent < limit && label(from, to, tolerance)) {
            sent += block(from, to, limit - sent, tolerance);
        }
        return sent;
    }

    /** Levels count from the far end, so that every step down leads there. 0 is no level. */
    private boolean label(int from, int to, double tolerance) {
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

    private double block(int from, int to, double limit, double tolerance) {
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

    /** Returns the first step that is now full. */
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
    BitSet sourceSide(double above) {
        BitSet side = new BitSet();
        side.set(FlowNetwork.SOURCE);
        path[0] = FlowNetwork.SOURCE;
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
