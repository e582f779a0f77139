package org.gephi.plugins.interdiction.core;

import java.util.Random;
import java.util.SplittableRandom;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.Decimals;

/** Seeded problems of every awkward kind: mixed multigraphs with loops, zeros, fractions and infinities. */
public final class RandomProblems {
    private static final double INF = Double.POSITIVE_INFINITY;

    public enum Costs {
        SMALL_INTEGERS,
        TENTHS,
        UNIFORM,
        LONG_FRACTIONS,
        /** From 1e-6 to 1e9. */
        WILD;

        public double draw(Random random) {
            switch (this) {
                case SMALL_INTEGERS:
                    return random.nextInt(6);
                case TENTHS:
                    return random.nextInt(30) / 10.0;
                case UNIFORM:
                    return 1;
                case LONG_FRACTIONS:
                    return 5 * random.nextDouble();
                default:
                    return Math.pow(10, 15 * random.nextDouble() - 6);
            }
        }
    }

    private RandomProblems() {}

    /** Random's first draws are alike for neighbouring seeds. */
    public static Random random(int seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** Up to 13 edges, with the sink in reach. Sparse ones have chains, two-way roads and dead ends. */
    public static Network small(Random random) {
        return small(random, Costs.values()[random.nextInt(Costs.values().length)]);
    }

    public static Network small(Random random, Costs costs) {
        double closing = random.nextInt(3) == 0 ? 0.5 : 0.05;
        double undirected = random.nextInt(3) / 2.0;
        while (true) {
            int nodes = 2 + random.nextInt(8);
            int edges = 1 + random.nextInt(12);
            Network.Builder builder = new Network.Builder(nodes, edges);
            for (int added = 0; added < edges; added++) {
                int from = random.nextInt(nodes);
                int to = random.nextBoolean() ? (from + 1) % nodes : random.nextInt(nodes);
                add(builder, from, to, random.nextDouble() < undirected, costs, closing, random);
                if (random.nextInt(3) == 0) {
                    add(builder, to, from, false, costs, closing, random);
                    added++;
                }
            }
            Network network = builder.build(0, 1 + random.nextInt(nodes - 1));
            if (BruteForce.value(network, new int[0]) < INF) {
                return network;
            }
        }
    }

    /** A grid of two-way and undirected streets, from corner to corner. */
    public static Network grid(Random random, int side, Costs costs) {
        Network.Builder builder = new Network.Builder(side * side, 0);
        for (int node = 0; node < side * side; node++) {
            for (int next : new int[] {node % side == side - 1 ? -1 : node + 1, node + side}) {
                if (next >= 0 && next < side * side) {
                    boolean undirected = random.nextBoolean();
                    for (int copy = 0; copy < (undirected ? 1 : 2); copy++) {
                        double g = costs.draw(random);
                        double d = random.nextInt(12) == 0 ? INF : Decimals.add(g, costs.draw(random));
                        builder.add(
                                copy == 0 ? node : next, copy == 0 ? next : node, undirected, costs.draw(random), g, d);
                    }
                }
            }
        }
        return builder.build(0, side * side - 1);
    }

    /** Often exactly the price of some plan, which is where rounding would show. */
    public static double budget(Network network, double share, Random random) {
        double budget = 0;
        for (int edge = 0; edge < network.edgeCount(); edge++) {
            if (network.price(edge) < INF && random.nextDouble() < share) {
                budget = Decimals.add(budget, network.price(edge));
            }
        }
        // Long fractions do not add up to a double; stay clear of the last digit.
        return Decimals.shortPlaces(budget) < 0 || budget > 1e3 ? budget * 1.001 : budget;
    }

    private static void add(
            Network.Builder builder, int from, int to, boolean undirected, Costs costs, double closing, Random random) {
        double c = random.nextInt(10) == 0 ? INF : costs.draw(random);
        double g = random.nextInt(25) == 0 ? INF : costs.draw(random);
        double d = random.nextDouble() < closing ? INF : Decimals.add(g, costs.draw(random));
        builder.add(from, to, undirected, c, g, d);
    }
}
