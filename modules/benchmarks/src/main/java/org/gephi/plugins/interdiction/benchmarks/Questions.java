package org.gephi.plugins.interdiction.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.LogProbabilities;

/** The planner's questions beside the plain one, each on the same networks; and the budget curve. */
final class Questions {
    private static final int SEEDS = 5;

    private Questions() {}

    static void run(double limit, long firstSeed) {
        Table.start(
                "network",
                "budget",
                "plain, seconds",
                "target",
                "3 sources and sinks",
                "nodes",
                "probabilities",
                "existing and forbidden");
        compare("railway 600", 24, seed -> Families.railway(600, firstSeed + seed), limit);
        compare("layers 20", 5, seed -> Families.layers(20, 1, 100, 100, firstSeed + seed), limit);
        compare("roads 30k", 4, seed -> Families.graph(30_000, 1, length -> 3000, firstSeed + seed), limit);
        compare("scale-free 80k", 30, seed -> Families.scaleFree(20_000, firstSeed + seed), limit);
    }

    /** Prints the geometric mean of each question's time over the plain one's. */
    private static void compare(String name, double budget, IntFunction<Generated> family, double limit) {
        double[] logs = new double[6];
        for (int seed = 0; seed < SEEDS; seed++) {
            Run plain = Run.engine(family.apply(seed).problem(), Goal.budget(budget), limit);
            logs[0] += Math.log(plain.seconds);
            logs[1] += Math.log(
                    Run.engine(family.apply(seed).problem(), Goal.target(plain.solution.value()), limit).seconds
                            / plain.seconds);
            List<UnaryOperator<Generated>> variants = List.of(
                    Questions::severalEnds, Questions::onNodes, Questions::asChances, Questions::partlyInterdicted);
            for (int i = 0; i < variants.size(); i++) {
                logs[i + 2] += Math.log(
                        Run.engine(variants.get(i).apply(family.apply(seed)).problem(), Goal.budget(budget), limit)
                                        .seconds
                                / plain.seconds);
            }
        }
        Table.row(Stream.concat(
                        Stream.of(name, Decimals.format(budget)),
                        IntStream.range(0, logs.length)
                                .mapToObj(i -> Table.figure(Math.exp(logs[i] / SEEDS)) + (i == 0 ? "" : "×")))
                .toArray());
    }

    /** Adds the nodes numbered just below, which in these families lie nearby or are of the same kind. */
    private static Generated severalEnds(Generated network) {
        boolean layers = network.sinks.nextSetBit(0) == network.sources.nextSetBit(0) + 1;
        int source = layers ? 2 : network.sources.nextSetBit(0);
        int sink = layers ? network.sources.nextSetBit(0) : network.sinks.nextSetBit(0);
        network.sources.set(source - 2, source);
        network.sinks.set(sink - 2, sink);
        return network;
    }

    /** Each node takes the price and the delay of an edge that leaves it. */
    private static Generated onNodes(Generated network) {
        double[] price = new double[network.nodeCount];
        double[] delay = new double[network.nodeCount];
        for (int edge = network.cost.length - 1; edge >= 0; edge--) {
            price[network.tail[edge]] = network.price[edge];
            delay[network.tail[edge]] = network.interdicted[edge] - network.cost[edge];
        }
        network.onNodes = true;
        network.price = price;
        network.interdicted = delay;
        return network;
    }

    /** Chances of six digits that fall with the costs. */
    private static Generated asChances(Generated network) {
        network.roundedCosts = true;
        double scale = Arrays.stream(network.interdicted).max().orElse(1);
        DoubleUnaryOperator convert = cost -> LogProbabilities.toCost(Decimals.tidy(Math.exp(-cost / scale), 6));
        Arrays.setAll(network.cost, edge -> convert.applyAsDouble(network.cost[edge]));
        Arrays.setAll(network.interdicted, edge -> convert.applyAsDouble(network.interdicted[edge]));
        return network;
    }

    /** One edge in twenty is interdicted already, and another cannot be. */
    private static Generated partlyInterdicted(Generated network) {
        Random random = new Random(1);
        for (int edge = 0; edge < network.price.length; edge++) {
            int lot = random.nextInt(20);
            network.existing.set(edge, lot == 0);
            network.price[edge] = lot < 2 ? Double.POSITIVE_INFINITY : network.price[edge];
        }
        return network;
    }
}
