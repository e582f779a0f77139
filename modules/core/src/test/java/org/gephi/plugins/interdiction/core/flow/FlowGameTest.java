package org.gephi.plugins.interdiction.core.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.game.GameContract;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.network.EdgeScenario;
import org.gephi.plugins.interdiction.core.network.NodeScenario;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.core.trips.RandomTrips;
import org.junit.jupiter.api.Test;

public class FlowGameTest extends GameContract<Flow> {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** With ties, zeros, infinities, fractions, twins, zones, several ends and sensors that are there already. */
    public static Scenario scenario(Random random, int nodes, int edges, RandomProblems.Costs costs) {
        Scenario scenario = random.nextInt(5) == 0 ? new NodeScenario(nodes, edges) : new EdgeScenario(nodes, edges);
        RandomTrips.drawNetwork(scenario, random, costs);
        double endless = random.nextInt(3) / 8.0;
        Arrays.setAll(scenario.cost, edge -> random.nextDouble() < endless ? INF : costs.draw(random));
        boolean closes = random.nextBoolean();
        Arrays.setAll(
                scenario.interdicted,
                site -> closes
                        ? 0
                        : Math.min(
                                scenario instanceof NodeScenario ? INF : scenario.cost[site],
                                random.nextInt(3) * costs.draw(random) / 2));
        scenario.sources.set(0, 1 + random.nextInt(nodes / 3));
        scenario.sinks.set(nodes - 1 - random.nextInt(nodes / 3), nodes);
        return scenario;
    }

    /** The least of all cuts; with sensors on nodes, a node may also be in the cut itself. */
    private static double plainFlow(Scenario scenario, int[] plan) {
        BitSet interdicted = RandomTrips.interdictedBy(scenario, plan);
        int places = scenario instanceof NodeScenario ? 3 : 2;
        int[] inner = IntStream.range(0, scenario.nodeCount)
                .filter(node -> !scenario.isEnd(node))
                .toArray();
        double least = INF;
        for (int code = 0; code < Math.pow(places, inner.length); code++) {
            // 0 is the source's side, 1 the sink's, and 2 the cut.
            int[] place = IntStream.range(0, scenario.nodeCount)
                    .map(node -> scenario.sinks.get(node) ? 1 : 0)
                    .toArray();
            double sum = 0;
            for (int i = 0, rest = code; i < inner.length; i++, rest /= places) {
                place[inner[i]] = rest % places;
                sum += rest % places < 2 ? 0 : interdicted.get(inner[i]) ? scenario.interdicted[inner[i]] : INF;
            }
            for (int residualArc = 0; residualArc < 2 * scenario.cost.length; residualArc++) {
                int edge = residualArc / 2;
                int from = residualArc % 2 == 0 ? scenario.tail[edge] : scenario.head[edge];
                boolean open = (residualArc % 2 == 0 || scenario.undirected.get(edge))
                        && (scenario.sources.get(from) || !scenario.zones.get(from));
                if (open && place[from] == 0 && place[scenario.tail[edge] + scenario.head[edge] - from] == 1) {
                    sum += places == 2 && interdicted.get(edge) ? scenario.interdicted[edge] : scenario.cost[edge];
                }
            }
            least = Math.min(least, sum);
        }
        return least;
    }

    @Override
    protected Drawn draw(Random random) {
        Scenario scenario = scenario(
                random, 3 + random.nextInt(4), 5 + random.nextInt(7), RandomProblems.Costs.values()[random.nextInt(5)]);
        FlowGame game = new FlowGame(scenario);
        return new Drawn(game, plan -> 0 - Math.min(game.unlimited(), plainFlow(scenario, plan)));
    }

    /** For each cut, the best sensors by a table over whole prices. */
    @Test
    void largerNetworksMatchTheBestOfAllCuts() {
        Seeds.forAll(150, random -> {
            Scenario scenario = new EdgeScenario(12, 70);
            Arrays.setAll(scenario.tail, edge -> random.nextInt(11));
            Arrays.setAll(scenario.head, edge -> 1 + random.nextInt(11));
            Arrays.setAll(scenario.price, edge -> 2 + random.nextInt(6));
            Arrays.setAll(scenario.cost, edge -> 10 * scenario.price[edge] + random.nextInt(8));
            Arrays.setAll(scenario.interdicted, edge -> random.nextInt(2) * random.nextInt(15));
            scenario.sources.set(0, 2);
            scenario.sinks.set(10, 12);
            int budget = 5 + random.nextInt(25);
            double least = INF;
            for (int side = 3; side < 1 << 10; side += 4) {
                double[] saved = new double[budget + 1];
                double sum = 0;
                for (int edge = 0; edge < 70; edge++) {
                    boolean crosses = (side >> scenario.tail[edge] & 1) > (side >> scenario.head[edge] & 1);
                    sum += crosses ? scenario.cost[edge] : 0;
                    for (int room = budget; crosses && room >= scenario.price[edge]; room--) {
                        saved[room] = Math.max(
                                saved[room],
                                saved[room - (int) scenario.price[edge]]
                                        + scenario.cost[edge]
                                        - scenario.interdicted[edge]);
                    }
                }
                least = Math.min(least, sum - saved[budget]);
            }
            Solution<Flow> solution = new Solver<>(new FlowGame(scenario), Method.AUTO, null, Control.of(60, 1))
                    .solve(Goal.budget(budget));
            assertThat(List.of(solution.outcome(), solution.evidence().amount)).containsExactly(Outcome.OPTIMAL, least);
        });
    }

    @Test
    void aPlanThatStopsAllFlowIsTheCheapestThatDoes() {
        Seeds.forAll(300, random -> {
            Solver<Flow> solver = new Solver<>(
                    new FlowGame(scenario(random, 6, 14, RandomProblems.Costs.TENTHS)),
                    Method.AUTO,
                    null,
                    Control.of(60, 1));
            Solution<Flow> cheapest = solver.solve(Goal.target(0));
            assertThat(cheapest.outcome() == Outcome.INFEASIBLE
                            || solver.solve(Goal.budget(100)).spent() == cheapest.spent())
                    .isTrue();
        });
    }
}
