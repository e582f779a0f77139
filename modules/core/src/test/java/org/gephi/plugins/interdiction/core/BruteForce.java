package org.gephi.plugins.interdiction.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.PlannedSite;
import org.gephi.plugins.interdiction.core.search.Solution;

/** The plain answer: every plan, each valued by Bellman and Ford's algorithm. */
public final class BruteForce {
    private final Network network;
    private final double[] value;
    private final BigDecimal[] price;

    public BruteForce(Network network) {
        this.network = network;
        value = new double[1 << network.edgeCount()];
        price = new BigDecimal[value.length];
        for (int mask = 0; mask < value.length; mask++) {
            int[] plan = planOf(mask);
            if (Arrays.stream(plan).allMatch(edge -> Double.isFinite(network.price(edge)))) {
                price[mask] = price(network, plan);
                value[mask] = value(network, plan);
            }
        }
    }

    public static int[] planOf(int mask) {
        return BitSet.valueOf(new long[] {mask}).stream().toArray();
    }

    public static BigDecimal price(Network network, int[] plan) {
        return Arrays.stream(plan)
                .mapToObj(edge -> Decimals.of(network.price(edge)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public static double value(Network network, int[] plan) {
        double[] length = IntStream.range(0, network.edgeCount())
                .mapToDouble(network::plain)
                .toArray();
        Arrays.stream(plan).forEach(edge -> length[edge] = network.interdicted(edge));
        double[] distance = new double[network.nodeCount()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[network.source()] = 0;
        for (int round = 0; round < network.nodeCount(); round++) {
            for (int edge = 0; edge < length.length; edge++) {
                int tail = network.tail(edge);
                int head = network.head(edge);
                distance[head] = Math.min(distance[head], distance[tail] + length[edge]);
                if (network.isUndirected(edge)) {
                    distance[tail] = Math.min(distance[tail], distance[head] + length[edge]);
                }
            }
        }
        return distance[network.sink()];
    }

    public static void assertClose(double actual, double expected) {
        if (Double.isInfinite(expected)) {
            assertThat(actual).isEqualTo(expected);
        } else {
            assertThat(actual).isCloseTo(expected, within(1e-6 * expected));
        }
    }

    public IntStream affordable(double budget) {
        return IntStream.range(0, value.length)
                .filter(mask -> price[mask] != null
                        && (Double.isInfinite(budget) || price[mask].compareTo(BigDecimal.valueOf(budget)) <= 0));
    }

    public IntStream reaching(double target, double budget) {
        return affordable(budget).filter(mask -> value[mask] >= target * (1 - 1e-13));
    }

    public double best(double budget) {
        return affordable(budget).mapToDouble(mask -> value[mask]).max().orElseThrow();
    }

    /** Infinite if no plan reaches the target. */
    public double cheapest(double target) {
        return reaching(target, Double.POSITIVE_INFINITY)
                .mapToDouble(mask -> price[mask].doubleValue())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Mostly the value of some plan, and sometimes beyond. */
    public double someTarget(Random random) {
        int[] plans = affordable(Double.POSITIVE_INFINITY).toArray();
        double reached = value[plans[random.nextInt(plans.length)]];
        boolean isShort = Double.isInfinite(reached) || Math.abs(reached * 10 - Math.rint(reached * 10)) < 1e-12;
        return random.nextInt(6) == 0
                ? Decimals.tidy(reached * 1.37, 6)
                : isShort ? Decimals.tidy(reached, 12) : reached * 0.999;
    }

    /** Checks a solution against this network's optimum. */
    public void assertOptimal(Goal goal, Solution<Route> solution) {
        if (goal.isTarget() && Double.isInfinite(cheapest(goal.amount()))) {
            assertThat(solution.outcome()).isEqualTo(Outcome.INFEASIBLE);
            assertClose(solution.value(), best(Double.POSITIVE_INFINITY));
            return;
        }
        assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertSound(network, solution);
        if (goal.isTarget()) {
            assertClose(solution.spent(), cheapest(goal.amount()));
            assertThat(solution.value()).isGreaterThanOrEqualTo(goal.amount() * (1 - 1e-11));
        } else {
            assertClose(solution.value(), best(goal.amount()));
            assertThat(solution.spent()).isLessThanOrEqualTo(goal.amount());
            if (Double.isInfinite(solution.value())) {
                assertClose(solution.spent(), cheapest(Double.POSITIVE_INFINITY));
            }
        }
    }

    /** The solution's figures are those of its plan, and no sensor is idle. */
    public static void assertSound(Network network, Solution<Route> solution) {
        int[] plan = solution.plan();
        assertClose(solution.value(), value(network, plan));

        assertThat(solution.spent()).isEqualTo(price(network, plan).doubleValue());
        for (PlannedSite sensor : solution.sites()) {
            double without = value(
                    network,
                    Arrays.stream(plan).filter(edge -> edge != sensor.site()).toArray());
            assertThat(without)
                    .isLessThan(value(network, plan) * (Double.isFinite(without) ? 1 - Tolerances.noise(0) / 2 : 1));
            assertClose(sensor.valueIfFailed().amount, without);
        }
        int at = network.source();
        for (int edge : solution.evidence().edges()) {
            assertThat(network.tail(edge) == at || (network.isUndirected(edge) && network.head(edge) == at))
                    .isTrue();
            at = network.opposite(edge, at);
        }
        assertThat(at).isEqualTo(Double.isFinite(solution.value()) ? network.sink() : network.source());
    }
}
