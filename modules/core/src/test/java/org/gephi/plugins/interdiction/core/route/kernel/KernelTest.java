package org.gephi.plugins.interdiction.core.route.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.Fixture;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.game.Prices;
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
            Network network = RandomProblems.small(random);
            double budget = RandomProblems.budget(network, 0.4, random);
            Fixture fixture = new Fixture(network, budget);
            BruteForce all = new BruteForce(network);
            double target = all.someTarget(random);
            double horizon = fixture.game.scale().targetUnits(Double.isFinite(target) ? target : 1e11);
            Kernel kernel = fixture.kernel(horizon, fixture.prices.scale().budgetUnits(budget));
            double cap = fixture.game.scale().toCost(horizon);
            double best = 0;
            for (int mask = 0; mask < 1 << kernel.sensorCount(); mask++) {
                int[] plan = kernel.toEdges(BruteForce.planOf(mask));
                double value = fixture.game.scale().toCost(valueOnKernel(kernel, BruteForce.planOf(mask)));
                BruteForce.assertClose(value, Math.min(cap, BruteForce.value(network, plan)));
                best = fixture.prices.of(plan) <= kernel.budget ? Math.max(best, value) : best;
            }
            BruteForce.assertClose(best, Math.min(cap, all.best(budget)));
        });
    }

    @Test
    void aKernelThatFollowsOthersHasTheOptimumForItsOwnPrices() {
        Seeds.forAll(80, random -> {
            Network network = RandomProblems.small(random);
            double budget = RandomProblems.budget(network, 0.4, random);
            Fixture fixture = new Fixture(network, budget);
            long units = fixture.prices.scale().budgetUnits(budget);
            Kernels kernels = new Kernels(network, EdgeSites.SINGLE);
            double horizon = 0;
            for (int call = 0; call < 6; call++) {
                double target = new BruteForce(network).someTarget(random);
                horizon = call % 3 > 0
                        ? horizon
                        : fixture.game.scale().targetUnits(Double.isFinite(target) ? target : 1e11);
                Prices prices = fixture.prices.without(
                        random.ints(2, 0, fixture.game.siteCount()).toArray());
                BruteForce.assertClose(
                        optimum(kernels.reduce(prices, horizon, units, () -> false)
                                .orElseThrow()),
                        optimum(Kernel.of(network, prices, horizon, units, () -> false)
                                .orElseThrow()));
            }
        });
    }

    @Test
    void linksAreKeptOnlyForTheSameHorizonAndAPathGetsTheSensorsOfItsNewKernel() {
        AtomicInteger gained = new AtomicInteger();
        Seeds.forAll(80, random -> {
            Network network = RandomProblems.small(random);
            double budget = RandomProblems.budget(network, 0.4, random);
            Fixture fixture = new Fixture(network, budget);
            long units = fixture.prices.scale().budgetUnits(budget);
            double horizon = fixture.game.scale().targetUnits(1e11);
            Kernels kernels = new Kernels(network, EdgeSites.SINGLE);
            Prices fewer =
                    fixture.prices.without(Arrays.stream(fixture.game.baseline().edges())
                            .map(network::site)
                            .filter(site -> site >= 0 && fixture.prices.of(site) > 0)
                            .toArray());
            Kernel first = kernels.reduce(fewer, horizon, units, () -> false).orElseThrow();
            Kernel second =
                    kernels.reduce(fixture.prices, horizon, units, () -> false).orElseThrow();
            assertThat(second.hasLinksOf(first)).isTrue();
            assertThat(kernels.reduce(fewer, horizon / 2, units, () -> false)
                            .orElseThrow()
                            .hasLinksOf(first))
                    .isFalse();

            PathFinder before = new PathFinder(first);
            PathFinder after = new PathFinder(second);
            if (before.shortest(horizon) < horizon && after.shortest(horizon) < horizon) {
                assertThat(after.adopt(before.path())).isEqualTo(after.path());
                gained.addAndGet(after.path().sensors.length > before.path().sensors.length ? 1 : 0);
            }
        });
        assertThat(gained.get()).isGreaterThan(20);
    }

    private static double optimum(Kernel kernel) {
        return IntStream.range(0, 1 << kernel.sensorCount())
                .mapToObj(BruteForce::planOf)
                .filter(sensors -> kernel.prices.of(kernel.toEdges(sensors)) <= kernel.budget)
                .mapToDouble(sensors -> valueOnKernel(kernel, sensors))
                .max()
                .orElseThrow();
    }

    @Test
    void aTwoWayRoadWithASideStreetBecomesOneLinkWithFewSensors() {
        Network.Builder builder = new Network.Builder(12, 0);
        for (int node = 0; node < 11; node++) {
            int from = node == 10 ? 5 : node;
            builder.add(from, node + 1, false, 1, 1, 4);
            builder.add(node + 1, from, false, 1, 1, 4);
        }
        Kernel kernel = new Fixture(builder.build(0, 10), 2).kernel(100, 2);
        assertThat(kernel.linkCount()).isEqualTo(1);
        assertThat(kernel.sensorCount()).isEqualTo(2);
    }

    /** Every way of joining a middle node to three others by one-way edges: only some make it part of a chain. */
    @Test
    void noJunctionIsTakenForAChain() {
        for (int shape = 0; shape < 1 << 6; shape++) {
            for (int first = 0; first < 6; first++) {
                Network.Builder builder = new Network.Builder(4, 0);
                for (int i = 0; i < 6; i++) {
                    int arc = (first + i) % 6;
                    if ((shape >> arc & 1) == 1) {
                        builder.add(arc < 3 ? arc : 3, arc < 3 ? 3 : arc - 3, false, 1, 1, 3 + arc);
                    }
                }
                builder.add(0, 2, false, 1, 1, 9);
                builder.add(2, 1, false, 1, 7, 8);
                Network network = builder.build(0, 1);
                Kernel kernel = new Fixture(network, 9).kernel(100, 9);
                for (int mask = 0; mask < 1 << kernel.sensorCount(); mask++) {
                    int[] sensors = BruteForce.planOf(mask);
                    assertThat(valueOnKernel(kernel, sensors))
                            .isEqualTo(BruteForce.value(network, kernel.toEdges(sensors)));
                }
            }
        }
    }
}
