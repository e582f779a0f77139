package org.gephi.plugins.interdiction.core.fragment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Topology;

/** A problem in plain arrays, with its measures by their definitions. */
public final class FragmentDraft {
    private static final double INF = Double.POSITIVE_INFINITY;

    public final int nodeCount;
    public final int[] tail;
    public final int[] head;
    public final boolean onNodes;
    public final double[] weight;
    public final double[] length;
    public final double[] price;
    public final BitSet existing = new BitSet();
    public long seed;

    /** With loops, parallel edges and several pieces; every weight, length and price is 1. */
    public FragmentDraft(Random random, int nodes, int edges, boolean onNodes) {
        nodeCount = nodes;
        this.onNodes = onNodes;
        tail = random.ints(nodes == 0 ? 0 : edges, 0, Math.max(1, nodes)).toArray();
        head = random.ints(tail.length, 0, Math.max(1, nodes)).toArray();
        weight = ones(nodes);
        length = ones(tail.length);
        price = ones(onNodes ? nodes : tail.length);
        seed = random.nextInt(100);
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }

    /** Up to a dozen sites, from none at all, and with all kinds of numbers. */
    public static FragmentDraft small(Random random) {
        boolean onNodes = random.nextBoolean();
        int nodes = random.nextInt(20) == 0 ? random.nextInt(3) : 3 + random.nextInt(onNodes ? 8 : 6);
        return new FragmentDraft(random, nodes, random.nextInt(onNodes ? 2 * nodes + 2 : 11), onNodes).vary(random);
    }

    public FragmentDraft vary(Random random) {
        int kind = random.nextInt(5);
        Arrays.setAll(
                weight,
                node -> kind < 2
                        ? 1
                        : kind == 2
                                ? random.nextInt(4)
                                : kind == 3 ? random.nextInt(500) / 100.0 : random.nextDouble());
        int lengths = random.nextInt(4);
        Arrays.setAll(
                length,
                edge -> lengths < 2
                        ? 1
                        : random.nextInt(12) == 0
                                ? INF
                                : (1 + random.nextInt(lengths == 2 ? 3 : 25)) / (lengths == 2 ? 1 : 10.0));
        if (random.nextBoolean()) {
            Arrays.setAll(price, site -> random.nextInt(8) == 0 ? INF : random.nextInt(7) / 2.0);
            IntStream.range(0, price.length)
                    .filter(site -> random.nextInt(12) == 0)
                    .forEach(existing::set);
        }
        return this;
    }

    public FragmentProblem problem(int threads) {
        return new FragmentProblem(
                new Topology(nodeCount, tail, head, new BitSet()),
                onNodes ? Sites.ofNodes(price, existing) : Sites.ofEdges(price, existing),
                new FragmentProblem.Quantities(weight, false),
                new FragmentProblem.Quantities(length, false),
                seed,
                threads);
    }

    /** By Floyd and Warshall, in hundredths so that sums are exact. A removed node is not even near itself. */
    public double[][] distances(int[] plan) {
        BitSet gone = (BitSet) existing.clone();
        Arrays.stream(plan).forEach(gone::set);
        double[][] distance = new double[nodeCount][nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            Arrays.fill(distance[node], INF);
            distance[node][node] = onNodes && gone.get(node) ? INF : 0;
        }
        for (int edge = 0; edge < tail.length; edge++) {
            if (onNodes ? !gone.get(tail[edge]) && !gone.get(head[edge]) : !gone.get(edge)) {
                distance[tail[edge]][head[edge]] =
                        Math.min(distance[tail[edge]][head[edge]], Math.rint(100 * length[edge]));
                distance[head[edge]][tail[edge]] = distance[tail[edge]][head[edge]];
            }
        }
        for (int via = 0; via < nodeCount; via++) {
            for (double[] row : distance) {
                for (int to = 0; to < nodeCount && row[via] < INF; to++) {
                    row[to] = Math.min(row[to], row[via] + distance[via][to]);
                }
            }
        }
        return distance;
    }

    /** Of the products of the weights, each times a function of the distance. */
    public double sumOverPairs(int[] plan, DoubleUnaryOperator closeness) {
        double[][] distance = distances(plan);
        BigDecimal sum = BigDecimal.ZERO;
        for (int from = 0; from < nodeCount; from++) {
            for (int to = 0; to < from; to++) {
                if (distance[from][to] < INF) {
                    sum = sum.add(BigDecimal.valueOf(weight[from])
                            .multiply(BigDecimal.valueOf(weight[to]))
                            .multiply(BigDecimal.valueOf(closeness.applyAsDouble(distance[from][to] / 100))));
                }
            }
        }
        return sum.round(new MathContext(14)).doubleValue();
    }

    public double pairs(int[] plan) {
        return sumOverPairs(plan, distance -> 1);
    }

    public double largest(int[] plan) {
        return Arrays.stream(distances(plan))
                .mapToDouble(row -> IntStream.range(0, nodeCount)
                        .filter(node -> row[node] < INF)
                        .mapToObj(node -> BigDecimal.valueOf(weight[node]))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .doubleValue())
                .max()
                .orElse(0);
    }
}
