package org.gephi.plugins.interdiction.core.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/**
 * Trips by origin, with their weights in the units of {@link #scale}. A trip weighs its origin's factor times its entry
 * in that origin's row; all pairs share one row, so memory does not grow with their number. Trips to their own origin
 * are in the rows, and are passed over by whoever reads them.
 */
public final class Demand {

    public final int[] origins;
    public final ValueScale scale;

    public final TripWeights factors;
    public final int[][] destinations;
    public final TripWeights[] rows;

    private Demand(int[] origins, TripWeights factors, int[][] destinations, TripWeights[] rows, ValueScale scale) {
        this.origins = origins;
        this.factors = factors;
        this.destinations = destinations;
        this.rows = rows;
        this.scale = scale;
    }

    /** Weights must be more than 0. Repeated pairs add up. */
    public static Demand ofTable(int[] from, int[] to, double[] weights) {
        ValueScale scale = ValueScale.ofDecimals(weights.length, trip -> weights[trip], weights.length);
        return group(from, to, TripWeights.of(weights, scale), scale);
    }

    private static Demand group(int[] from, int[] to, TripWeights weights, ValueScale scale) {
        Integer[] trips = IntStream.range(0, from.length).boxed().toArray(Integer[]::new);
        Arrays.sort(trips, Comparator.comparingLong(trip -> (long) from[trip] << Integer.SIZE | to[trip]));
        int[] origins = Arrays.stream(from).distinct().sorted().toArray();
        int[][] destinations = new int[origins.length][];
        TripWeights[] rows = new TripWeights[origins.length];
        int[] nodes = new int[from.length];
        double[] units = new double[from.length];
        BigDecimal[] exact = new BigDecimal[from.length];
        for (int i = 0, next = 0; i < origins.length; i++) {
            int size = 0;
            for (; next < trips.length && from[trips[next]] == origins[i]; next++) {
                int trip = trips[next];
                boolean repeated = size > 0 && nodes[size - 1] == to[trip];
                int at = repeated ? size - 1 : size++;
                nodes[at] = to[trip];
                units[at] = (repeated ? units[at] : 0) + weights.units[trip];
                exact[at] = repeated ? exact[at].add(weights.exact[trip]) : weights.exact[trip];
            }
            destinations[i] = Arrays.copyOf(nodes, size);
            rows[i] = new TripWeights(Arrays.copyOf(units, size), Arrays.copyOf(exact, size));
        }
        return new Demand(origins, TripWeights.ones(origins.length), destinations, rows, scale);
    }

    /** Every ordered pair, by the product of its nodes' weights. */
    public static Demand ofAllPairs(double[] nodeWeights) {
        ValueScale own = ValueScale.ofDecimals(nodeWeights.length, node -> nodeWeights[node], nodeWeights.length);
        int[] nodes = IntStream.range(0, nodeWeights.length)
                .filter(node -> nodeWeights[node] > 0)
                .toArray();
        TripWeights weights = TripWeights.of(nodeWeights, own).pick(nodes);
        return product(
                nodes,
                weights,
                nodes,
                weights,
                own.times(own, Arrays.stream(weights.units).max().orElse(0), 2 * nodes.length));
    }

    /** For all pairs: those of other nodes, whose weights are whole numbers of the same units. */
    public Demand withNodeWeights(double[] units) {
        int[] nodes =
                IntStream.range(0, units.length).filter(node -> units[node] > 0).toArray();
        TripWeights weights = new TripWeights(
                        units, Arrays.stream(units).mapToObj(this::nodeWeightOf).toArray(BigDecimal[]::new))
                .pick(nodes);
        return product(nodes, weights, nodes, weights, scale);
    }

    /** For all pairs: a whole number of units of a node's weight, in the user's terms. */
    public BigDecimal nodeWeightOf(double units) {
        return factors.exact[0]
                .multiply(BigDecimal.valueOf((long) units))
                .divide(BigDecimal.valueOf((long) factors.units[0]), MathContext.DECIMAL128);
    }

    private static Demand product(int[] origins, TripWeights factors, int[] nodes, TripWeights row, ValueScale scale) {
        return new Demand(
                origins,
                factors,
                Collections.nCopies(origins.length, nodes).toArray(new int[0][]),
                Collections.nCopies(origins.length, row).toArray(new TripWeights[0]),
                scale);
    }

    /** The trips of so many origins, drawn at random. The same seed draws the same. */
    public Demand sample(int count, long seed) {
        int[] drawn = Arrays.stream(shuffled(seed)).limit(count).sorted().toArray();
        return new Demand(
                Arrays.stream(drawn).map(i -> origins[i]).toArray(),
                factors.pick(drawn),
                Arrays.stream(drawn).mapToObj(i -> destinations[i]).toArray(int[][]::new),
                Arrays.stream(drawn).mapToObj(i -> rows[i]).toArray(TripWeights[]::new),
                scale);
    }

    /** The origins' indices in random order. */
    public int[] shuffled(long seed) {
        List<Integer> order =
                IntStream.range(0, origins.length).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, new Random(new SplittableRandom(seed).nextLong()));
        return order.stream().mapToInt(i -> i).toArray();
    }

    private boolean sharesOneRow() {
        return origins.length > 0 && Arrays.stream(rows).allMatch(rows[0]::equals);
    }

    /** Whether each node has one weight, and every ordered pair makes a trip of the product of its two. */
    public boolean isAllPairs() {
        return sharesOneRow() && Arrays.equals(origins, destinations[0]) && Arrays.equals(factors.exact, rows[0].exact);
    }

    /** For all pairs, the nodes' weights. Else the weight of the trips from and to each node, but for a factor. */
    public double[] byNode(int nodeCount) {
        double[] weights = new double[nodeCount];
        for (int i = 0; i < (sharesOneRow() ? 1 : origins.length); i++) {
            for (int j = 0; j < destinations[i].length; j++) {
                weights[destinations[i][j]] += rows[i].exact[j].doubleValue();
                weights[origins[i]] += sharesOneRow() ? 0 : rows[i].exact[j].doubleValue();
            }
        }
        return weights;
    }

    /** With every trip turned round. */
    public Demand reversed() {
        if (sharesOneRow()) {
            return product(destinations[0], rows[0], origins, factors, scale);
        }
        return group(
                Arrays.stream(destinations).flatMapToInt(Arrays::stream).toArray(),
                IntStream.range(0, origins.length)
                        .flatMap(i -> Arrays.stream(destinations[i]).map(node -> origins[i]))
                        .toArray(),
                TripWeights.join(rows),
                scale);
    }

    public int destinationCount() {
        return sharesOneRow()
                ? destinations[0].length
                : (int) Arrays.stream(destinations)
                        .flatMapToInt(Arrays::stream)
                        .distinct()
                        .count();
    }

    /** The trips between different nodes. */
    public long tripCount() {
        return IntStream.range(0, origins.length)
                .mapToLong(
                        i -> destinations[i].length - (Arrays.binarySearch(destinations[i], origins[i]) >= 0 ? 1 : 0))
                .sum();
    }

    /** Of all trips between different nodes, in the user's terms. */
    public double weight() {
        IdentityHashMap<TripWeights, BigDecimal> sums = new IdentityHashMap<>();
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < origins.length; i++) {
            int own = Arrays.binarySearch(destinations[i], origins[i]);
            BigDecimal row = sums.computeIfAbsent(
                    rows[i], any -> Arrays.stream(any.exact).reduce(BigDecimal.ZERO, BigDecimal::add));
            sum = sum.add(factors.exact[i].multiply(own < 0 ? row : row.subtract(rows[i].exact[own])));
        }
        return sum.doubleValue();
    }

    /** Of the trip from an origin, by its index, to one of its destinations; in the user's terms. */
    public double weight(int origin, int destination) {
        return scale.toCost(
                factors.units[origin] * rows[origin].units[Arrays.binarySearch(destinations[origin], destination)]);
    }

    /** The same by the destination's place in the origin's row; 0 for a trip to the origin itself. */
    public double weightAt(int origin, int place) {
        return destinations[origin][place] == origins[origin]
                ? 0
                : scale.toCost(factors.units[origin] * rows[origin].units[place]);
    }

    /** No less than all weights together. */
    public double total() {
        return weights(DoubleStream::sum).sum();
    }

    public double heaviest() {
        return weights(row -> row.max().orElse(0)).max().orElse(0);
    }

    /** Every trip's weight is a multiple of this, in the user's terms. */
    public BigDecimal commonDivisor() {
        return factors.commonDivisor().multiply((sharesOneRow() ? rows[0] : TripWeights.join(rows)).commonDivisor());
    }

    /** A figure of each origin's weights. */
    private DoubleStream weights(ToDoubleFunction<DoubleStream> figure) {
        IdentityHashMap<TripWeights, Double> known = new IdentityHashMap<>();
        return IntStream.range(0, origins.length)
                .mapToDouble(i -> factors.units[i]
                        * known.computeIfAbsent(rows[i], row -> figure.applyAsDouble(Arrays.stream(row.units))));
    }
}
