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
    private static final long PATIENCE = 500_000;
    /** Offering this many times what has arrived so far would drown that in rounding errors. */
    private static final double FLOOD = 1e6;

    /** By way. What is against an arc is its flow. */
    final double[] residual;

    private final Pipes pipes;
    private final int[] level;
    private final int[] cursor;
    private final int[] queue;
    private final int[] trail;
    private int reached;

    MaxFlow(Pipes pipes) {
        this.pipes = pipes;
        residual = new double[2 * pipes.arcCount()];
        level = new int[pipes.nodeCount];
        cursor = new int[pipes.nodeCount];
        queue = new int[pipes.nodeCount];
        trail = new int[pipes.nodeCount];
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
    double maximise(double dust) {
        return maximise(dust, PATIENCE);
    }

    double maximise(double dust, long patience) {
        double sent = 0;
        boolean flooded = false;
        for (long work = pipes.arcCount();
                sent < INF && label(Pipes.SOURCE, Pipes.SINK, dust);
                work += pipes.arcCount()) {
            sent += block(Pipes.SOURCE, Pipes.SINK, INF, dust);
            double most = flooded || work < patience || sent == INF ? INF : mostLeft();
            if (most < FLOOD * sent) {
                sent += new PushRelabel(pipes, residual).send(most);
                flooded = true;
            }
        }
        return sent;
    }

    /** The residuals that leave all that unlimited ones reach from the source. */
    private double mostLeft() {
        BitSet side = sourceSide(Double.MAX_VALUE);
        return side.get(Pipes.SINK)
                ? INF
                : side.stream()
                        .flatMap(node -> IntStream.range(pipes.firstWay[node], pipes.firstWay[node + 1]))
                        .filter(i -> !side.get(pipes.ends[i]))
                        .mapToDouble(i -> residual[pipes.ways[i]])
                        .sum();
    }

    /** Sends as much more as it can, up to a limit, and returns that. Residuals up to {@code dust} count as none. */
    double push(int from, int to, double limit, double dust) {
        double sent = 0;
        while (sent < limit && label(from, to, dust)) {
            sent += block(from, to, limit - sent, dust);
        }
        return sent;
    }

    /** Levels count from the far end, so that every step down leads there. 0 is no level. */
    private boolean label(int from, int to, double dust) {
        for (int i = 0; i < reached; i++) {
            level[queue[i]] = 0;
        }
        level[to] = 1;
        queue[0] = to;
        reached = 1;
        for (int read = 0; read < reached && level[from] == 0; read++) {
            int node = queue[read];
            for (int i = pipes.firstWay[node], last = pipes.firstWay[node + 1]; i < last; i++) {
                int next = pipes.ends[i];
                if (level[next] == 0 && residual[pipes.ways[i] ^ 1] > dust) {
                    level[next] = level[node] + 1;
                    cursor[next] = pipes.firstWay[next];
                    queue[reached++] = next;
                }
            }
        }
        return level[from] > 0;
    }

    private double block(int from, int to, double limit, double dust) {
        double sent = 0;
        int depth = 0;
        int node = from;
        while (sent < limit) {
            if (node == to) {
                double amount = limit - sent;
                for (int i = 0; i < depth; i++) {
                    amount = Math.min(amount, residual[trail[i]]);
                }
                if (amount == INF || amount == limit - sent) {
                    send(depth, amount == INF ? 0 : amount);
                    return limit;
                }
                sent += amount;
                depth = send(depth, amount);
                node = pipes.from(trail[depth]);
            } else if (cursor[node] < pipes.firstWay[node + 1]) {
                int i = cursor[node];
                if (level[pipes.ends[i]] == level[node] - 1 && residual[pipes.ways[i]] > dust) {
                    trail[depth++] = pipes.ways[i];
                    node = pipes.ends[i];
                } else {
                    cursor[node]++;
                }
            } else if (depth == 0) {
                break;
            } else {
                node = pipes.from(trail[--depth]);
                cursor[node]++;
            }
        }
        return sent;
    }

    /** Returns the first step that is now full. */
    private int send(int depth, double amount) {
        int full = 0;
        for (int i = depth - 1; i >= 0; i--) {
            residual[trail[i]] -= amount;
            residual[trail[i] ^ 1] += amount;
            full = residual[trail[i]] == 0 ? i : full;
        }
        return full;
    }

    /** The nodes that the source still reaches by residuals above some amount. */
    BitSet sourceSide(double above) {
        BitSet side = new BitSet();
        side.set(Pipes.SOURCE);
        trail[0] = Pipes.SOURCE;
        for (int read = 0, size = 1; read < size; read++) {
            for (int i = pipes.firstWay[trail[read]]; i < pipes.firstWay[trail[read] + 1]; i++) {
                if (residual[pipes.ways[i]] > above && !side.get(pipes.ends[i])) {
                    side.set(pipes.ends[i]);
                    trail[size++] = pipes.ends[i];
                }
            }
        }
        return side;
    }
}
