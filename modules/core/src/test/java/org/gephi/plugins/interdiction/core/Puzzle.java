package org.gephi.plugins.interdiction.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.LogProbabilities;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;

/**
 * A small network whose numbers are where rounding shows, with every plan's price and value in exact arithmetic.
 * Chances are multiplied here, with no logarithms.
 */
public final class Puzzle {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final BigDecimal PROMISE = new BigDecimal("1e-6");
    private static final BigDecimal NOISE = new BigDecimal("1e-13");
    private static final BigDecimal CUT_OFF = new BigDecimal("1e300");

    public final Network network;
    private final boolean ofChances;
    private final double[][] crossing;
    private final List<int[]> routes = new ArrayList<>();

    /** By plan, as a mask. Harm is the invader's cost, or minus the chance. */
    private final BigDecimal[] harm;

    private final BigDecimal[] price;

    /** Each kind draws once for a whole puzzle, and then for each edge. */
    private static DoubleSupplier amounts(Random random) {
        double scale = Double.parseDouble("1e" + (random.nextInt(13) - 8));
        double huge = Double.parseDouble("1e" + (9 + random.nextInt(22)));
        double lastDigit = Double.parseDouble("1e-" + (5 + random.nextInt(9)));
        double same = Decimals.tidy(random.nextDouble(), 1 + random.nextInt(17));
        List<DoubleSupplier> kinds = List.of(
                () -> random.nextInt(5),
                () -> random.nextInt(30) / 10.0,
                () -> same,
                () -> Decimals.multiply(scale, Decimals.add(1 + random.nextInt(3), random.nextInt(10) / 1e8)),
                () -> Decimals.add(1 + random.nextInt(3), Decimals.multiply(lastDigit, random.nextInt(7) - 3)),
                () -> random.nextInt(5) == 0 ? huge : 1 + random.nextInt(9),
                () -> random.nextInt(3) == 0 ? huge : (1 + random.nextInt(9)) / 3.0,
                () -> random.nextBoolean() ? 1e14 * (1 + random.nextInt(9)) : random.nextInt(3),
                () -> 5 * random.nextDouble());
        return kinds.get(random.nextInt(kinds.size()));
    }

    private static DoubleSupplier chances(Random random) {
        double[] few = DoubleStream.generate(
                        () -> random.nextInt(8) == 0 ? random.nextInt(2) : (1 + random.nextInt(999)) / 1e3)
                .limit(1 + random.nextInt(3))
                .toArray();
        return () -> few[random.nextInt(few.length)];
    }

    public Puzzle(Random random) {
        ofChances = random.nextInt(3) == 0;
        int nodes = 3 + random.nextInt(4);
        crossing = new double[nodes - 1 + random.nextInt(5)][];
        DoubleSupplier prices = amounts(random);
        DoubleSupplier costs = !ofChances ? amounts(random) : chances(random);
        DoubleSupplier effects = ofChances || random.nextBoolean() ? costs : amounts(random);
        boolean free = random.nextInt(3) == 0;
        int closing = random.nextBoolean() ? 2 : 20;
        Network.Builder builder = new Network.Builder(nodes, crossing.length);
        builder.setRoundedCosts(ofChances);
        for (int edge = 0; edge < crossing.length; edge++) {
            double plain = free ? fromCost(0) : costs.getAsDouble();
            double interdicted = !ofChances
                    ? Decimals.add(plain, effects.getAsDouble())
                    : Decimals.multiply(plain, effects.getAsDouble());
            crossing[edge] = new double[] {plain, random.nextInt(closing) == 0 ? fromCost(INF) : interdicted};
            boolean spine = edge < nodes - 1;
            builder.add(
                    spine ? edge : random.nextInt(nodes),
                    spine ? edge + 1 : random.nextInt(nodes),
                    random.nextBoolean(),
                    prices.getAsDouble(),
                    toCost(plain),
                    toCost(crossing[edge][1]));
        }
        network = builder.build(0, nodes - 1);
        listRoutes(0, 1, 0);
        harm = IntStream.range(0, 1 << crossing.length).mapToObj(this::harmOf).toArray(BigDecimal[]::new);
        price = IntStream.range(0, harm.length)
                .mapToObj(mask -> Arrays.stream(BruteForce.planOf(mask))
                        .mapToObj(edge -> decimal(network.price(edge)))
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .toArray(BigDecimal[]::new);
    }

    private double toCost(double amount) {
        return ofChances ? LogProbabilities.toCost(amount) : amount;
    }

    private double fromCost(double cost) {
        return ofChances ? LogProbabilities.fromCost(cost) : cost;
    }

    private static BigDecimal decimal(double amount) {
        return Double.isInfinite(amount) ? CUT_OFF : Decimals.of(amount);
    }

    private void listRoutes(int node, int visited, int edges) {
        if (node == network.sink()) {
            routes.add(BruteForce.planOf(edges));
            return;
        }
        for (int edge = 0; edge < crossing.length; edge++) {
            int next = network.opposite(edge, node);
            boolean leaves = network.tail(edge) == node || (network.isUndirected(edge) && network.head(edge) == node);
            if (leaves && (visited >> next & 1) == 0) {
                listRoutes(next, visited | 1 << next, edges | 1 << edge);
            }
        }
    }

    private BigDecimal harmOf(int plan) {
        BigDecimal least = CUT_OFF;
        for (int[] route : routes) {
            Stream<BigDecimal> steps = Arrays.stream(route).mapToObj(edge -> decimal(crossing[edge][plan >> edge & 1]));
            least = least.min(
                    !ofChances
                            ? steps.reduce(BigDecimal.ZERO, BigDecimal::add)
                            : steps.reduce(BigDecimal.ONE.negate(), BigDecimal::multiply));
        }
        return least;
    }

    /** A budget or a target that some plan meets exactly, or misses in the last digit. */
    public Question ask(Random random) {
        int plan = random.nextInt(harm.length);
        boolean forTarget = random.nextBoolean();
        BigDecimal amount = forTarget ? harm[plan] : price[plan];
        if (amount.equals(CUT_OFF) || random.nextInt(20) == 0) {
            return new Question(forTarget, forTarget ? fromCost(INF) : INF);
        } else if (random.nextInt(3) == 0 && amount.signum() != 0) {
            amount = forTarget ? amount.add(amount.ulp()) : amount.subtract(amount.ulp());
        }
        return new Question(forTarget, amount.abs().doubleValue());
    }

    /** Whether an amount has at most 15 digits on the scale of its like, which is when exactness is promised. */
    private static boolean isShort(BigDecimal amount, DoubleStream like) {
        int places = like.mapToInt(other -> decimal(other).stripTrailingZeros().scale())
                .reduce(0, Math::max);
        return amount.scaleByPowerOfTen(places).compareTo(new BigDecimal("1e15")) < 0;
    }

    private BigDecimal slackOnHarm(BigDecimal amount, BigDecimal share) {
        if (ofChances) {
            // The promise is on the logarithm.
            double cost = amount.signum() == 0 ? 0 : toCost(-amount.doubleValue());
            return amount.abs().multiply(share).multiply(BigDecimal.valueOf(cost));
        }
        boolean exact = amount.equals(CUT_OFF)
                || isShort(amount, Arrays.stream(crossing).flatMapToDouble(Arrays::stream));
        return exact ? BigDecimal.ZERO : amount.multiply(share);
    }

    private BigDecimal slackOnPrice(BigDecimal amount) {
        return isShort(amount, IntStream.range(0, crossing.length).mapToDouble(network::price))
                ? BigDecimal.ZERO
                : amount.multiply(PROMISE);
    }

    private Optional<BigDecimal> cheapest(BigDecimal wanted) {
        return IntStream.range(0, harm.length)
                .filter(plan -> harm[plan].compareTo(wanted) >= 0)
                .mapToObj(plan -> price[plan])
                .min(Comparator.naturalOrder());
    }

    /** A goal in the user's terms. */
    public final class Question {
        public final Goal goal;
        private final BigDecimal amount;

        Question(boolean forTarget, double typed) {
            goal = forTarget ? Goal.target(toCost(typed)) : Goal.budget(typed);
            amount = forTarget && ofChances ? decimal(typed).negate() : decimal(typed);
        }

        /** Holds all that a solution claims, proved or not, against every plan. */
        public void assertTrue(Solution<Route> solution) {
            int plan = Arrays.stream(solution.plan()).map(edge -> 1 << edge).sum();
            assertThat(solution.spent()).isEqualTo(price[plan].doubleValue());
            if (goal.isTarget()) {
                assertTarget(solution, plan);
            } else {
                assertBudget(solution, plan);
            }
        }

        private void assertTarget(Solution<Route> solution, int plan) {
            Optional<BigDecimal> cheapest = cheapest(amount);
            if (solution.outcome() == Outcome.INFEASIBLE) {
                assertThat(cheapest).as("a plan for a target out of reach").isEmpty();
                return;
            }
            assertThat(harm[plan]).isGreaterThanOrEqualTo(amount.subtract(slackOnHarm(amount, NOISE)));
            cheapest.ifPresent(least -> {
                assertThat(solution.bound().amount)
                        .isLessThanOrEqualTo(least.add(slackOnPrice(least)).doubleValue());
                assertThat(solution.outcome() != Outcome.OPTIMAL
                                || price[plan].compareTo(least.add(slackOnPrice(least))) <= 0)
                        .as("%s is the least, %s", price[plan], least)
                        .isTrue();
            });
        }

        private void assertBudget(Solution<Route> solution, int plan) {
            assertThat(price[plan]).isLessThanOrEqualTo(amount);
            BigDecimal surely =
                    amount.subtract(slackOnPrice(amount).multiply(NOISE).divide(PROMISE));
            BigDecimal best = IntStream.range(0, harm.length)
                    .filter(other -> price[other].compareTo(surely) <= 0)
                    .mapToObj(other -> harm[other])
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            BigDecimal enough = best.subtract(slackOnHarm(best, PROMISE));
            assertThat(solution.bound().amount)
                    .isGreaterThanOrEqualTo(
                            enough.equals(CUT_OFF) ? INF : toCost(enough.abs().doubleValue()));
            if (solution.outcome() == Outcome.OPTIMAL) {
                assertThat(harm[plan]).isGreaterThanOrEqualTo(enough);
            }
            if (solution.outcome() == Outcome.OPTIMAL && Double.isInfinite(solution.value())) {
                BigDecimal least = cheapest(harm[plan]).orElseThrow();
                assertThat(price[plan]).isLessThanOrEqualTo(least.add(slackOnPrice(least)));
            }
        }
    }
}
