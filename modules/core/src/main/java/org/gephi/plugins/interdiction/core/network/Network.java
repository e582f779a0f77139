package org.gephi.plugins.interdiction.core.network;

import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.model.Problem;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/** A problem made ready for algorithms: adjacency, lengths for the invader's costs, and whole-number prices. */
public final class Network {
    /** The price of a sensor that cannot be bought. */
    public static final long NEVER = Long.MAX_VALUE;

    private final Problem problem;
    private final Arcs outgoing;
    private final Arcs incoming;
    private final ValueScale lengths;
    private final PriceScale prices;
    private final long[] price;

    private Network(Problem problem, double dearest, BiFunction<double[], Double, PriceScale> scale) {
        this.problem = problem;
        outgoing = new Arcs(problem, false);
        incoming = new Arcs(problem, true);
        lengths = scaleLengths(problem);
        IntPredicate forSale = edge -> problem.isInterdictable(edge) && problem.price(edge) <= dearest;
        prices = scale.apply(
                IntStream.range(0, problem.edgeCount())
                        .filter(forSale)
                        .mapToDouble(problem::price)
                        .toArray(),
                dearest);
        price = new long[problem.edgeCount()];
        for (int edge = 0; edge < price.length; edge++) {
            price[edge] = forSale.test(edge) ? prices.toUnits(problem.price(edge)) : NEVER;
        }
    }

    private Network(Network other, long[] price) {
        this.problem = other.problem;
        this.outgoing = other.outgoing;
        this.incoming = other.incoming;
        this.lengths = other.lengths;
        this.prices = other.prices;
        this.price = price;
    }

    private static ValueScale scaleLengths(Problem problem) {
        IntToDoubleFunction cost =
                i -> !problem.isPassable(i / 2) ? 0 : i % 2 == 0 ? problem.plain(i / 2) : problem.guarded(i / 2);
        return problem.hasRoundedCosts()
                ? ValueScale.continuum(problem.nodeCount())
                : ValueScale.ofDecimals(2 * problem.edgeCount(), cost, problem.nodeCount());
    }

    /** For any budget up to the given one. */
    public static Network forBudget(Problem problem, double budget) {
        return new Network(problem, budget, PriceScale::forBudget);
    }

    /** For minimising a price known to be at most {@code ceiling}. Prices then stay exact as doubles too. */
    public static Network forTarget(Problem problem, double ceiling) {
        return new Network(problem, ceiling, PriceScale::forTarget);
    }

    /** The same network, with no sensor to be had for one edge. */
    public Network without(int edge) {
        long[] changed = price.clone();
        changed[edge] = NEVER;
        return new Network(this, changed);
    }

    public Problem problem() {
        return problem;
    }

    public int edgeCount() {
        return price.length;
    }

    public Arcs outgoing() {
        return outgoing;
    }

    public Arcs incoming() {
        return incoming;
    }

    public ValueScale lengths() {
        return lengths;
    }

    public PriceScale prices() {
        return prices;
    }

    public long price(int edge) {
        return price[edge];
    }

    /** The price of a plan; {@link #NEVER} if it is beyond counting. */
    public long price(int[] plan) {
        long total = 0;
        for (int edge : plan) {
            total = price[edge] > NEVER - total ? NEVER : total + price[edge];
        }
        return total;
    }

    public double plain(int edge) {
        return lengths.toUnits(problem.plain(edge));
    }

    public double guarded(int edge) {
        return lengths.toUnits(problem.guarded(edge));
    }

    /** The edges whose sensors cost no more than the given price. */
    public int[] sensorsUpTo(long dearest) {
        IntList edges = new IntList();
        for (int edge = 0; edge < price.length; edge++) {
            if (price[edge] <= dearest && price[edge] != NEVER) {
                edges.add(edge);
            }
        }
        return edges.toArray();
    }

    /** A new array with the length of every edge under a plan. */
    public double[] lengthsUnder(int[] plan) {
        double[] length = new double[price.length];
        for (int edge = 0; edge < length.length; edge++) {
            length[edge] = plain(edge);
        }
        for (int edge : plan) {
            length[edge] = guarded(edge);
        }
        return length;
    }

    /** No route is longer under any plan, unless it is closed: it takes no edge twice. */
    public double longestRoute() {
        return IntStream.range(0, price.length)
                .filter(problem::isPassable)
                .mapToDouble(edge -> Double.isFinite(guarded(edge)) ? guarded(edge) : plain(edge))
                .sum();
    }

    /** The length of the invader's cheapest route under a plan. */
    public double valueOf(int[] plan) {
        return ShortestPaths.fromSource(this, lengthsUnder(plan)).reach(problem.sink());
    }
}
