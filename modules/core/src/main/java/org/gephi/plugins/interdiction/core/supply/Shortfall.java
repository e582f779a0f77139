package org.gephi.plugins.interdiction.core.supply;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.MaxFlow;
import org.gephi.plugins.interdiction.core.algorithms.ResidualGraph;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/** Moves a flow on its free arcs, so that the least demand goes unmet, and that as evenly as can be (Megiddo 1974). */
final class Shortfall {
    /** An amount up to this is a rounding error. */
    final double noise;

    private final SupplyNetwork network;
    private final double[] capacity;
    private final double[] flow;
    private final int[] free;
    /** By node: its number in the part that is being worked on. */
    private final int[] local;

    Shortfall(SupplyNetwork network, double[] capacity, double[] flow, IntPredicate isFree) {
        this.network = network;
        this.capacity = capacity;
        this.flow = flow;
        free = IntStream.range(0, flow.length).filter(isFree).toArray();
        local = new int[network.arcs.nodeCount];
        noise = Tolerances.noise(0) * Arrays.stream(network.demand).sum();
    }

    /** Sends all that it can from the supplies to the nodes that are short. */
    void minimise() {
        int[] tail = Arrays.stream(free)
                .map(arc -> network.isShortage(arc) ? ResidualGraph.SINK : network.arcs.tail[arc])
                .toArray();
        int[] head = Arrays.stream(free).map(arc -> network.arcs.head[arc]).toArray();
        MaxFlow more = new MaxFlow(new ResidualGraph(local.length, tail, head));
        for (int i = 0; i < free.length; i++) {
            more.residual[2 * i] = capacity[free[i]] - flow[free[i]];
            more.residual[2 * i + 1] = flow[free[i]];
        }
        more.maximise(0);
        for (int i = 0; i < free.length; i++) {
            flow[free[i]] = more.flow(i);
        }
    }

    /**
     * Tries to give all nodes of a part the same share of their demand. If a cut is in the way, its two sides are parts
     * of their own. The source is in none: it reaches no node that is short.
     */
    void share() {
        Deque<int[]> parts = new ArrayDeque<>();
        parts.add(Arrays.stream(free)
                .filter(arc -> network.isShortage(arc) || network.arcs.tail[arc] != ResidualGraph.SOURCE)
                .toArray());
        while (!parts.isEmpty()) {
            int[] part = parts.pop();
            double unmet = Arrays.stream(part)
                    .filter(network::isShortage)
                    .mapToDouble(arc -> flow[arc])
                    .sum();
            if (unmet > noise) {
                double share = unmet
                        / Arrays.stream(part)
                                .filter(network::isShortage)
                                .mapToDouble(arc -> capacity[arc])
                                .sum();
                IntPredicate isBetterOff = level(part, share);
                int[] better = within(part, isBetterOff);
                int[] worse = within(part, isBetterOff.negate());
                if (Arrays.stream(better).anyMatch(network::isShortage)
                        && Arrays.stream(worse).anyMatch(network::isShortage)) {
                    parts.addAll(List.of(better, worse));
                }
            }
        }
    }

    private int[] within(int[] part, IntPredicate hasNode) {
        return Arrays.stream(part)
                .filter(arc -> hasNode.test(network.arcs.head[arc])
                        && (network.isShortage(arc) || hasNode.test(network.arcs.tail[arc])))
                .toArray();
    }

    /**
     * Sends flow from the nodes that lack less than a share to those that lack more; and tells which could still get
     * some.
     */
    private IntPredicate level(int[] part, double share) {
        Arrays.stream(part).forEach(arc -> {
            local[network.arcs.tail[arc]] = 0;
            local[network.arcs.head[arc]] = 0;
        });
        int[] tail = new int[part.length];
        int[] head = new int[part.length];
        double[] toGive = new double[part.length];
        int count = 2;
        for (int i = 0; i < part.length; i++) {
            int from = network.arcs.tail[part[i]];
            int to = network.arcs.head[part[i]];
            local[from] = local[from] == 0 ? count++ : local[from];
            local[to] = local[to] == 0 ? count++ : local[to];
            toGive[i] = share * capacity[part[i]] - flow[part[i]];
            tail[i] = !network.isShortage(part[i])
                    ? local[from]
                    : toGive[i] > 0 ? ResidualGraph.SOURCE : ResidualGraph.SINK;
            head[i] = local[to];
        }
        MaxFlow moved = new MaxFlow(new ResidualGraph(count, tail, head));
        for (int i = 0; i < part.length; i++) {
            boolean isShortage = network.isShortage(part[i]);
            moved.residual[2 * i] = isShortage ? Math.max(0, toGive[i]) : capacity[part[i]] - flow[part[i]];
            moved.residual[2 * i + 1] = isShortage ? Math.max(0, -toGive[i]) : flow[part[i]];
        }
        moved.maximise(0);
        for (int i = 0; i < part.length; i++) {
            flow[part[i]] = !network.isShortage(part[i])
                    ? moved.flow(i)
                    : share * capacity[part[i]] + (toGive[i] > 0 ? -moved.residual[2 * i] : moved.flow(i));
        }
        BitSet side = moved.sourceSide(noise);
        return node -> side.get(local[node]);
    }
}
