package org.gephi.plugins.interdiction.core.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.numbers.Decimals;

/** Sensors stand on edges. */
public final class EdgeScenario extends Scenario {
    public EdgeScenario(int nodeCount, int edgeCount) {
        super(nodeCount, edgeCount, edgeCount);
    }

    @Override
    public boolean isExempt(int site) {
        return false;
    }

    @Override
    public double plain(int site) {
        return cost[site];
    }

    @Override
    public int siteOnLeaving(int node, int edge) {
        return edge;
    }

    @Override
    public int exit(int node) {
        return node;
    }

    @Override
    public void pair(int edge, int opposite) {
        twin[edge] = opposite;
        twin[opposite] = edge;
        price[edge] = Math.max(price[edge], price[opposite]);
        price[opposite] = price[edge];
        installed.set(edge, installed.get(edge) || installed.get(opposite));
        installed.set(opposite, installed.get(edge));
    }

    @Override
    public void pairOppositeEdges() {
        BitSet whole = (BitSet) undirected.clone();
        IntStream.range(0, twin.length).filter(this::hasTwin).forEach(whole::set);
        oppositeEdges(tail, head, whole, cost).forEach(pair -> pair(pair[0], pair[1]));
    }

    /** Among parallel edges, opposites of the same cost pair off first, and the others in order of cost. */
    public static List<int[]> oppositeEdges(int[] tail, int[] head, BitSet undirected, double[] cost) {
        Comparator<Integer> byEnds = Comparator.comparingLong(
                edge -> (long) Math.min(tail[edge], head[edge]) << Integer.SIZE | Math.max(tail[edge], head[edge]));
        // The two directions of a street are often summed in opposite orders, and differ in their last digit.
        Comparator<Integer> byEndsAndCost = byEnds.thenComparing((a, b) -> cost[a] == cost[b]
                ? 0
                : Double.compare(Decimals.withoutNoise(cost[a]), Decimals.withoutNoise(cost[b])));
        List<Integer> edges = IntStream.range(0, tail.length)
                .filter(edge -> !undirected.get(edge) && tail[edge] != head[edge])
                .boxed()
                .sorted(byEndsAndCost)
                .collect(Collectors.toList());
        List<int[]> pairs = new ArrayList<>();
        pairOff(pairOff(edges, byEndsAndCost, tail, pairs), byEnds, tail, pairs);
        return pairs;
    }

    /** Pairs opposites within each run of edges that compare equal, and returns the edges left over, in order. */
    private static List<Integer> pairOff(
            List<Integer> edges, Comparator<Integer> alike, int[] tail, List<int[]> pairs) {
        List<Integer> unpaired = new ArrayList<>();
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int edge : edges) {
            if (!waiting.isEmpty() && alike.compare(waiting.element(), edge) != 0) {
                unpaired.addAll(waiting);
                waiting.clear();
            }
            if (waiting.isEmpty() || tail[waiting.element()] == tail[edge]) {
                waiting.add(edge);
            } else {
                pairs.add(new int[] {waiting.remove(), edge});
            }
        }
        unpaired.addAll(waiting);
        return unpaired;
    }

    @Override
    public int[] edgesOf(int[] networkEdges) {
        return Arrays.stream(networkEdges).filter(edge -> edge < cost.length).toArray();
    }

    @Override
    Network.Builder expand(BitSet withSensor, BitSet bothWays, int moreNodes) {
        Network.Builder builder = new Network.Builder(nodeCount + moreNodes, cost.length);
        for (int edge = 0; edge < cost.length; edge++) {
            addSite(builder, edge, tail[edge], head[edge], bothWays.get(edge), withSensor.get(edge));
        }
        return builder;
    }
}
