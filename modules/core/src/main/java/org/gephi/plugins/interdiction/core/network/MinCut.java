package org.gephi.plugins.interdiction.core.network;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.MaxFlow;
import org.gephi.plugins.interdiction.core.algorithms.ResidualGraph;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;

/**
 * A minimum cut between a network's source and sink; of equal cuts, the one nearest the source. Its capacities are
 * prices of up to 63 bits, which doubles would round. So it uses capacity scaling (Gabow 1985): one {@link MaxFlow} for
 * the high bits of the capacities, and one more for what they leave. Smaller prices need only the second.
 */
public final class MinCut {
    /** The capacity of an edge that is not there. */
    public static final long ABSENT = -1;

    /** No flow of one round has more bits, so that doubles add it to a residual exactly. */
    private static final int ROUND_BITS = 51;

    private final ResidualGraph graph;
    private final MaxFlow flow;

    /** By arc. An undirected edge has two. */
    private final int[] edgeOfArc;

    public MinCut(Network network) {
        Arcs arcs = network.outgoing();
        int[] tail = new int[arcs.start(network.nodeCount())];
        int[] head = new int[tail.length];
        edgeOfArc = new int[tail.length];
        for (int node = 0; node < network.nodeCount(); node++) {
            for (int arc = arcs.start(node); arc < arcs.end(node); arc++) {
                tail[arc] = ResidualGraph.renumber(node, network.source(), network.sink());
                head[arc] = ResidualGraph.renumber(arcs.neighbour(arc), network.source(), network.sink());
                edgeOfArc[arc] = arcs.edge(arc);
            }
        }
        graph = new ResidualGraph(network.nodeCount() + 2, tail, head);
        flow = new MaxFlow(graph);
    }

    /**
     * The edges of a cheapest cut, in ascending order; empty if every cut costs more than the limit, or if told to stop
     * first.
     *
     * @param capacity by edge: a price, {@link PriceScale#NEVER} if the edge cannot be cut, or {@link #ABSENT}
     */
    public Optional<int[]> find(long[] capacity, long limit, BooleanSupplier stopped) {
        long room = Math.min(limit, sumOfPrices(capacity));
        long[] carried = new long[edgeOfArc.length];
        int highShift = Long.SIZE - Long.numberOfLeadingZeros(room) - ROUND_BITS;
        for (int shift : highShift > 0 ? new int[] {highShift, 0} : new int[] {0}) {
            for (int arc = 0; arc < carried.length; arc++) {
                long own = Math.max(0, capacity[edgeOfArc[arc]]);
                flow.residual[2 * arc] =
                        own == PriceScale.NEVER ? Double.POSITIVE_INFINITY : scaled(own - carried[arc], shift);
                flow.residual[2 * arc + 1] = scaled(carried[arc], shift);
            }
            double tooMuch = Math.min(room >> shift, 1L << ROUND_BITS) + 1.0;
            double sent = flow.push(ResidualGraph.SOURCE, ResidualGraph.SINK, tooMuch, 0, stopped);
            if (sent == tooMuch || stopped.getAsBoolean()) {
                return Optional.empty();
            }
            room -= (long) sent << shift;
            for (int arc = 0; shift > 0 && arc < carried.length; arc++) {
                carried[arc] = (long) flow.flow(arc) << shift;
            }
        }
        return Optional.of(Arrays.stream(graph.cut(flow.sourceSide(0)))
                .map(arc -> edgeOfArc[arc])
                .filter(edge -> capacity[edge] != ABSENT)
                .sorted()
                .toArray());
    }

    /** A residual above any flow of the round is as good as a larger one. */
    private static double scaled(long residual, int shift) {
        return (double) Math.min(residual >> shift, 2L << ROUND_BITS);
    }

    /** No cut that can be bought costs more. It stops growing where it would overflow. */
    private static long sumOfPrices(long[] capacity) {
        long sum = 0;
        for (long price : capacity) {
            if (price > 0 && price != PriceScale.NEVER) {
                sum += Math.min(price, PriceScale.NEVER - 1 - sum);
            }
        }
        return sum;
    }
}
