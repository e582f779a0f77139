package org.gephi.plugins.interdiction.core.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.game.GameContract;
import org.gephi.plugins.interdiction.core.network.EdgeScenario;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.network.NodeScenario;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.trips.RandomTrips;
import org.junit.jupiter.api.Test;

/** One invader among two-way roads, zones and sensors on nodes. */
class TwinEdgeReductionTest extends GameContract<Route> {
    private static Scenario scenario(Random random) {
        while (true) {
            int nodes = 3 + random.nextInt(4);
            Scenario scenario = random.nextInt(6) == 0 ? new NodeScenario(nodes, 10) : new EdgeScenario(nodes, 10);
            RandomTrips.drawNetwork(scenario, random, RandomProblems.Costs.values()[random.nextInt(3)]);
            scenario.sources.set(0);
            scenario.sinks.set(nodes - 1);
            if (Double.isFinite(plainValue(scenario, new int[0]))) {
                return scenario;
            }
        }
    }

    private static double plainValue(Scenario scenario, int[] plan) {
        return RandomTrips.costsFrom(scenario, 0, RandomTrips.interdictedBy(scenario, plan))[scenario.nodeCount - 1];
    }

    @Override
    protected Drawn draw(Random random) {
        Scenario scenario = scenario(random);
        return new Drawn(new RouteGame(scenario.network()), plan -> plainValue(scenario, plan));
    }

    @Test
    void theDrawsReachEachWayOfMerging() {
        Set<Integer> ways = new HashSet<>();
        Seeds.forAll(200, random -> {
            Network network = scenario(random).network();
            ways.add(TwinEdgeReduction.merge(network)
                    .map(merged -> merged.equals(network) ? 0 : merged.edgeCount() == network.edgeCount() ? 1 : 2)
                    .orElse(3));
        });
        assertThat(ways).containsExactlyInAnyOrder(0, 1, 2, 3);
    }

    @Test
    void parallelEdgesPairOffInOrderOfCost() {
        assertThat(EdgeScenario.oppositeEdges(
                        new int[] {0, 0, 1, 1, 0, 2}, new int[] {1, 1, 0, 0, 1, 2}, new BitSet(), new double[] {
                            9, 1, 20, 3, 30, 1
                        }))
                .containsExactly(new int[] {1, 3}, new int[] {0, 2});
    }

    @Test
    void aOneWayEdgeDoesNotTakeHalfOfTheTwoWayRoadBesideIt() {
        assertThat(EdgeScenario.oppositeEdges(
                        new int[] {0, 0, 1}, new int[] {1, 1, 0}, new BitSet(), new double[] {1, 5, 5}))
                .containsExactly(new int[] {1, 2});
    }
}
