package org.gephi.plugins.interdiction.core.route.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.model.Problem;
import org.gephi.plugins.interdiction.core.network.Network;
import org.junit.jupiter.api.Test;

class KernelTest {
    private static double valueOnKernel(Kernel kernel, int[] sensors) {
        PathFinder finder = new PathFinder(kernel);
        Arrays.stream(sensors).forEach(sensor -> finder.delay(sensor, kernel.delay[sensor]));
        return finder.shortest(kernel.horizon);
    }

    @Test
    void plansKeepTheirValueAndTheOptimumSurvives() {
        Seeds.forAll(1500, random -> {
            Problem problem = RandomProblems.small(random);
            double budget = RandomProblems.budget(problem, 0.4, random);
            Network network = Network.forBudget(problem, budget);
            BruteForce all = new BruteForce(problem);
            double target = all.someTarget(random);
            double horizon = network.lengths().targetUnits(Double.isFinite(target) ? target : 1e11);
            Kernel kernel = Kernel.of(network, horizon, network.prices().budgetUnits(budget));
            double cap = network.lengths().toCost(horizon);
            double best = 0;
            for (int mask = 0; mask < 1 << kernel.sensorCount(); mask++) {
                int[] plan = kernel.toEdges(BruteForce.planOf(mask));
                double value = network.lengths().toCost(valueOnKernel(kernel, BruteForce.planOf(mask)));
                BruteForce.assertClose(value, Math.min(cap, BruteForce.value(problem, plan)));
                best = network.price(plan) <= kernel.budget ? Math.max(best, value) : best;
            }
            BruteForce.assertClose(best, Math.min(cap, all.best(budget)));
        });
    }

    @Test
    void aTwoWayRoadWithASideStreetBecomesOneLinkWithFewSensors() {
        Problem.Builder builder = new Problem.Builder(12, 0);
        for (int node = 0; node < 11; node++) {
            int from = node == 10 ? 5 : node;
            builder.add(from, node + 1, false, 1, 1, 4);
            builder.add(node + 1, from, false, 1, 1, 4);
        }
        Kernel kernel = Kernel.of(Network.forBudget(builder.build(0, 10), 2), 100, 2);
        assertThat(kernel.linkCount()).isEqualTo(1);
        assertThat(kernel.sensorCount()).isEqualTo(2);
    }

    /** Every way of joining a middle node to three others by one-way edges: only some make it part of a chain. */
    @Test
    void noJunctionIsTakenForAChain() {
        for (int shape = 0; shape < 1 << 6; shape++) {
            for (int first = 0; first < 6; first++) {
                Problem.Builder builder = new Problem.Builder(4, 0);
                for (int i = 0; i < 6; i++) {
                    int arc = (first + i) % 6;
                    if ((shape >> arc & 1) == 1) {
                        builder.add(arc < 3 ? arc : 3, arc < 3 ? 3 : arc - 3, false, 1, 1, 3 + arc);
                    }
                }
                builder.add(0, 2, false, 1, 1, 9);
                builder.add(2, 1, false, 1, 7, 8);
                Problem problem = builder.build(0, 1);
                Kernel kernel = Kernel.of(Network.forBudget(problem, 9), 100, 9);
                for (int mask = 0; mask < 1 << kernel.sensorCount(); mask++) {
                    int[] sensors = BruteForce.planOf(mask);
                    assertThat(valueOnKernel(kernel, sensors))
                            .isEqualTo(BruteForce.value(problem, kernel.toEdges(sensors)));
                }
            }
        }
    }
}
