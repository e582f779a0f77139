package org.gephi.plugins.interdiction.core.network;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;

/**
 * A minimum cut between the source and the sink, by Dinic's algorithm (1970), in O(n² m). Of equal cuts it gives the
 * one nearest the source. Its capacities are prices of up to 63 bits, which the doubles of the flow game's maximum flow
 * would round.
 */
public final class MinCut {
    /** The capacity of an edge that is not there. */
    public static final long ABSENT = -1;

    /** Flows stop growing here, far above any one price, so that no sum overflows. */
    private static final long FLOW_LIMIT = Long.MAX_VALUE / 4 * 3;

    private final Network network;
    private final Arcs outgoing;
    private final Arcs incoming;
    private final long[] capacity;
    private final long[] flow;
    private final int[] level;
    private final int[] cursor;
    private final int[] nodes;
    private final int[] trail;

    /** Capacities are prices: {@link PriceScale#NEVER} for an edge that cannot be cut, or {@link #ABSENT}. */
    private MinCut(Network network, long[] capacity) {
        this.network = network;
        this.outgoing = network.outgoing();
        this.incoming = network.incoming();
        this.capacity = capacity;
        flow = new long[capacity.length];
        level = new int[network.nodeCount()];
        cursor = new int[network.nodeCount()];
        nodes = new int[network.nodeCount()];
        trail = new int[network.nodeCount()];
    }

    /** The edges of a cheapest cut; empty if every cut costs more than the limit, or if told to stop first. */
    public static Optional<int[]> find(Network network, long[] capacity, long limit, BooleanSupplier stopped) {
        return new MinCut(network, capacity).run(Math.min(limit, FLOW_LIMIT), stopped);
    }

    private Optional<int[]> run(long limit, BooleanSupplier stopped) {
        long room = limit;
        while (buildLevels()) {
            Arrays.fill(cursor, 0);
            for (long pushed = augment(); pushed > 0; pushed = augment()) {
                if (pushed > room || stopped.getAsBoolean()) {
                    return Optional.empty();
                }
                room -= pushed;
            }
        }
        IntList cut = new IntList();
        for (int edge = 0; edge < capacity.length; edge++) {
            boolean fromInside = level[network.tail(edge)] >= 0;
            boolean crosses = fromInside != level[network.head(edge)] >= 0;
            if (crosses
                    && (fromInside || network.isUndirected(edge))
                    && capacity[edge] != ABSENT
                    && network.isPassable(edge)) {
                cut.add(edge);
            }
        }
        return Optional.of(cut.toArray());
    }

    private int degree(int node) {
        return outgoing.end(node) - outgoing.start(node) + incoming.end(node) - incoming.start(node);
    }

    /** The node's edges in either direction, since flow can also be sent back. */
    private int edgeAt(int node, int index) {
        int arc = outgoing.start(node) + index;
        return arc < outgoing.end(node)
                ? outgoing.edge(arc)
                : incoming.edge(incoming.start(node) + arc - outgoing.end(node));
    }

    private long residual(int edge, int from) {
        boolean forwards = network.tail(edge) == from;
        if (!forwards && !network.isUndirected(edge)) {
            return flow[edge];
        }
        return capacity[edge] == PriceScale.NEVER
                ? PriceScale.NEVER
                : capacity[edge] + (forwards ? -flow[edge] : flow[edge]);
    }

    private boolean buildLevels() {
        Arrays.fill(level, -1);
        level[network.source()] = 0;
        nodes[0] = network.source();
        for (int read = 0, size = 1; read < size && level[network.sink()] < 0; read++) {
            int node = nodes[read];
            for (int i = 0, degree = degree(node); i < degree; i++) {
                int edge = edgeAt(node, i);
                int next = network.opposite(edge, node);
                if (level[next] < 0 && residual(edge, node) > 0) {
                    level[next] = level[node] + 1;
                    nodes[size++] = next;
                }
            }
        }
        return level[network.sink()] >= 0;
    }

    /** Pushes flow along one path of the level graph, and returns how much. */
    private long augment() {
        int depth = 0;
        nodes[0] = network.source();
        while (nodes[depth] != network.sink()) {
            int node = nodes[depth];
            if (cursor[node] == degree(node)) {
                if (depth == 0) {
                    return 0;
                }
                cursor[nodes[--depth]]++;
                continue;
            }
            int edge = edgeAt(node, cursor[node]);
            int next = network.opposite(edge, node);
            if (level[next] == depth + 1 && residual(edge, node) > 0) {
                trail[depth] = edge;
                nodes[++depth] = next;
            } else {
                cursor[node]++;
            }
        }
        long pushed = PriceScale.NEVER;
        for (int i = 0; i < depth; i++) {
            pushed = Math.min(pushed, residual(trail[i], nodes[i]));
        }
        for (int i = 0; i < depth; i++) {
            flow[trail[i]] += network.tail(trail[i]) == nodes[i] ? pushed : -pushed;
        }
        return pushed;
    }
}
