package org.gephi.plugins.interdiction.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Seeded generators, one for each kind of network that users bring. */
final class Families {
    private static final double INF = Double.POSITIVE_INFINITY;

    private final Random random;
    private final List<double[]> edges = new ArrayList<>();

    private Families(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Layers with arcs up, down, forward and on both forward diagonals, as in Israeli and Wood (2002). */
    static Generated layers(int side, int maxPrice, int maxCost, int maxDelay, long seed) {
        Families family = new Families(seed);
        int source = side * side;
        for (int node = 0; node < source; node++) {
            for (int[] step : new int[][] {{0, 1}, {0, -1}, {1, 0}, {1, 1}, {1, -1}}) {
                int layer = node / side + step[0];
                int row = node % side + step[1];
                if (layer < side && row >= 0 && row < side) {
                    family.add(
                            node,
                            layer * side + row,
                            family.upTo(maxPrice),
                            family.upTo(maxCost),
                            family.upTo(maxDelay));
                }
            }
        }
        for (int row = 0; row < side; row++) {
            family.add(source, row, INF, 0, 0);
            family.add(source - side + row, source + 1, INF, 0, 0);
        }
        return family.build(source + 2, source, source + 1, false);
    }

    /**
     * Two-way streets on an uneven grid with gaps and bends, and a faster road every so often. The delay is a function
     * of the length. The ends are on the faster roads, well inside the map.
     */
    static Generated graph(int edgeCount, int maxPrice, DoubleUnaryOperator delay, long seed) {
        Families family = new Families(seed);
        int side = (int) Math.round(Math.sqrt(edgeCount / 4.9));
        int nodes = side * side;
        for (int node = 0; node < side * side; node++) {
            for (int next : new int[] {node % side == side - 1 ? side * side : node + 1, node + side}) {
                boolean fast = (next == node + 1 ? node / side : node % side) % 8 == 0;
                if (next >= side * side || (!fast && family.random.nextDouble() < 0.21)) {
                    continue;
                }
                int[] stops = family.random.nextBoolean() ? new int[] {node, next} : new int[] {node, nodes++, next};
                for (int i = 1; i < stops.length; i++) {
                    double length = Math.floor((40 + family.upTo(200)) / (fast ? 2.0 : 1) / (stops.length - 1));
                    double price = family.upTo(maxPrice);
                    family.add(stops[i - 1], stops[i], price, length, delay.applyAsDouble(length));
                    family.add(stops[i], stops[i - 1], price, length, delay.applyAsDouble(length));
                }
            }
        }
        int near = side / 6 / 8 * 8;
        int far = side * 5 / 6 / 8 * 8;
        return family.build(nodes, near * side + near, far * side + far, false);
    }

    /** A square grid. */
    static Generated mesh(int edgeCount, long seed) {
        Families family = new Families(seed);
        int side = (int) Math.round(Math.sqrt(edgeCount / 2.0));
        for (int node = 0; node < side * side; node++) {
            for (int next : new int[] {node % side == side - 1 ? side * side : node + 1, node + side}) {
                if (next < side * side) {
                    family.add(node, next, 1, family.upTo(20), 0);
                }
            }
        }
        return family.build(side * side, 0, side * side - 1, true);
    }

    /** Preferential attachment, between two early and so well-connected nodes. */
    static Generated scaleFree(int nodes, long seed) {
        Families family = new Families(seed);
        family.add(0, 1, 1, 1, 1);
        for (int node = 2; node < nodes; node++) {
            for (int link = 0, known = family.edges.size(); link < 4; link++) {
                int other = (int) family.edges.get(family.random.nextInt(known))[family.random.nextInt(2)];
                family.add(node, other, family.upTo(5), family.upTo(20), family.upTo(30));
            }
        }
        return family.build(nodes, 30, 70, true);
    }

    /** Towns linked to their nearest neighbours, with the paper's costs. */
    static Generated railway(int towns, long seed) {
        Families family = new Families(seed);
        double[] x = family.random.doubles(towns).sorted().toArray();
        double[] y = family.random.doubles(towns).toArray();
        for (int town = 1; town < towns; town++) {
            int from = town;
            IntStream.range(0, town)
                    .boxed()
                    .sorted(Comparator.comparingDouble(other -> Math.hypot(x[from] - x[other], y[from] - y[other])))
                    .limit(2 + family.random.nextInt(2))
                    .forEach(other -> family.add(from, other, x[from] > 0.7 ? 4 : 3, 1, x[from] > 0.7 ? 3 : 2));
        }
        return family.build(towns, towns / 20, towns - towns / 10, true);
    }

    /** Parallel chains whose delays follow their prices closely: hard knapsacks. */
    static Generated knapsacks(int chains, int items, long seed) {
        Families family = new Families(seed);
        int nodes = 2;
        for (int item = 0; item < chains * items; item++) {
            double price = family.upTo(1000);
            family.add(
                    item % items == 0 ? 0 : nodes - 1, item % items == items - 1 ? 1 : nodes++, price, 0, price + 100);
        }
        return family.build(nodes, 0, 1, false);
    }

    /** Makes every cost a long fraction within 1% of what it was. */
    static Generated fractional(Generated network) {
        Random random = new Random(1);
        for (int edge = 0; edge < network.cost.length; edge++) {
            double factor = 1 + random.nextDouble() / 100;
            network.cost[edge] *= factor;
            network.interdicted[edge] *= factor;
            network.price[edge] *= 1 - random.nextDouble() / 100;
        }
        return network;
    }

    private double upTo(int most) {
        return 1 + random.nextInt(most);
    }

    private void add(int from, int to, double price, double cost, double delay) {
        edges.add(new double[] {from, to, price, cost, cost + delay});
    }

    private Generated build(int nodes, int source, int sink, boolean undirected) {
        Generated network = new Generated(nodes, edges.size());
        Arrays.setAll(network.tail, edge -> (int) edges.get(edge)[0]);
        Arrays.setAll(network.head, edge -> (int) edges.get(edge)[1]);
        Arrays.setAll(network.price, edge -> edges.get(edge)[2]);
        Arrays.setAll(network.cost, edge -> edges.get(edge)[3]);
        Arrays.setAll(network.interdicted, edge -> edges.get(edge)[4]);
        network.undirected.set(0, edges.size(), undirected);
        network.sources.set(source);
        network.sinks.set(sink);
        return network;
    }
}
