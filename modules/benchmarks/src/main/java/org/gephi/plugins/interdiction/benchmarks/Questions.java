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
import org.gephi.plugins.interdiction.core.network.NodeScenario;
import org.gephi.plugins.interdiction.core.network.Scenario;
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
    private static void compare(String name, double budget, IntFunction<Scenario> family, double limit) {
        double[] logs = new double[6];
        for (int seed = 0; seed < SEEDS; seed++) {
            Run plain = Run.engine(family.apply(seed), Goal.budget(budget), limit);
            logs[0] += Math.log(plain.seconds);
            logs[1] += Math.log(
                    Run.engine(family.apply(seed), Goal.target(plain.solution.value()), limit).seconds / plain.seconds);
            List<UnaryOperator<Scenario>> variants =
                    List.of(Questions::severalEnds, Questions::onNodes, Questions::asChances, Questions::partlyGuarded);
            for (int i = 0; i < variants.size(); i++) {
                logs[i + 2] += Math.log(
                        Run.engine(variants.get(i).apply(family.apply(seed)), Goal.budget(budget), limit).seconds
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
    private static Scenario severalEnds(Scenario scenario) {
        boolean layers = scenario.sinks.nextSetBit(0) == scenario.sources.nextSetBit(0) + 1;
        int source = layers ? 2 : scenario.sources.nextSetBit(0);
        int sink = layers ? scenario.sources.nextSetBit(0) : scenario.sinks.nextSetBit(0);
        scenario.sources.set(source - 2, source);
        scenario.sinks.set(sink - 2, sink);
        return scenario;
    }

    /** Each node takes the price and the delay of an edge that leaves it. */
    private static Scenario onNodes(Scenario edges) {
        Scenario nodes = new NodeScenario(edges.nodeCount, edges.cost.length);
        Arrays.setAll(nodes.tail, edge -> edges.tail[edge]);
        Arrays.setAll(nodes.head, edge -> edges.head[edge]);
        Arrays.setAll(nodes.cost, edge -> edges.cost[edge]);
        nodes.undirected.or(edges.undirected);
        nodes.sources.or(edges.sources);
        nodes.sinks.or(edges.sinks);
        for (int edge = edges.cost.length - 1; edge >= 0; edge--) {
            nodes.price[edges.tail[edge]] = edges.price[edge];
            nodes.interdicted[edges.tail[edge]] = edges.interdicted[edge] - edges.cost[edge];
        }
        return nodes;
    }

    /** Chances of six digits that fall with the costs. */
    private static Scenario asChances(Scenario scenario) {
        scenario.roundedCosts = true;
        double scale = Arrays.stream(scenario.interdicted).max().orElse(1);
        DoubleUnaryOperator convert = cost -> LogProbabilities.toCost(Decimals.tidy(Math.exp(-cost / scale), 6));
        Arrays.setAll(scenario.cost, edge -> convert.applyAsDouble(scenario.cost[edge]));
        Arrays.setAll(scenario.interdicted, edge -> convert.applyAsDouble(scenario.interdicted[edge]));
        return scenario;
    }

    /** One edge in twenty has a sensor, and another cannot have one. */
    private static Scenario partlyGuarded(Scenario scenario) {
        Random random = new Random(1);
        for (int edge = 0; edge < scenario.price.length; edge++) {
            int lot = random.nextInt(20);
            scenario.installed.set(edge, lot == 0);
            scenario.price[edge] = lot < 2 ? Double.POSITIVE_INFINITY : scenario.price[edge];
        }
        return scenario;
    }
}
