package org.gephi.plugins.interdiction.core.route.branchcut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.Fixture;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.PathFinder;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact search and its bounds on their own, where no heuristic can cover for them. */
class BranchAndCutTest {
    /** Explores in small turns by two searches, so that handing parts over is exercised too. */
    private static Bounds decide(Fixture fixture, Goal goal, double target) {
        Bounds bounds = fixture.bounds(goal);
        SearchTree tree = new SearchTree(bounds.at(target));
        Kernel kernel = fixture.kernel(target, tree.test().budget());
        List<BranchAndCut> searches = List.of(
                new BranchAndCut(kernel, new PathFinder(kernel)), new BranchAndCut(kernel, new PathFinder(kernel)));
        for (int turn = 0; bounds.isOpen(tree.test()); turn++) {
            searches.get(turn % 2).explore(tree, bounds, 200L * (turn + 1), () -> false);
        }
        return bounds;
    }

    @Test
    void meetsExactlyTheTestsThatBruteForceCanMeet() {
        Seeds.forAll(2500, random -> {
            Network network = RandomProblems.small(random);
            BruteForce all = new BruteForce(network);
            Goal goal = Goal.budget(RandomProblems.budget(network, 0.35, random));
            double target = Math.min(all.someTarget(random), 1e11);
            Fixture fixture = new Fixture(network, goal.amount());
            double units = fixture.game.scale().targetUnits(target);
            assertThat(decide(fixture, goal, units).incumbent().amount >= units)
                    .isEqualTo(all.reaching(target, goal.amount()).findAny().isPresent());
        });
    }

    @Test
    void findsTheOptimumOfAGridUnaided() {
        Seeds.forAll(200, random -> {
            Network network = RandomProblems.grid(random, 7, RandomProblems.Costs.values()[random.nextInt(5)]);
            Goal goal = Goal.budget(RandomProblems.budget(network, 0.05, random));
            Solution<Route> solution = Fixture.solver(network, Method.AUTO, null, Control.of(60, 1))
                    .solve(goal);
            Fixture fixture = new Fixture(network, goal.amount());
            double units = fixture.game.scale().targetUnits(Math.min(solution.value(), 1e11));
            // Among very long sums, a plan within the resolution of the target ends the search too.
            Bounds bounds = decide(fixture, goal, units);
            assertThat(bounds.grid().above(bounds.incumbent().amount)).isGreaterThan(units);
        });
    }

    /** Weights too light to pivot on once made such proofs endless. Only a hang meets the limit. */
    @ParameterizedTest
    @ValueSource(ints = {52, 325, 1718})
    void costsOfFifteenOrdersOfMagnitudeAreProved(int seed) {
        Random random = RandomProblems.random(seed);
        Network network = RandomProblems.grid(random, 7, RandomProblems.Costs.values()[random.nextInt(5)]);
        assertThat(Fixture.solver(network, Method.AUTO, null, Control.of(60, 1))
                        .solve(Goal.budget(RandomProblems.budget(network, 0.05, random)))
                        .outcome())
                .isEqualTo(Outcome.OPTIMAL);
    }

    @Test
    void withThreeSensorsOnLongRoutesMatchesTryingEveryTriple() {
        Seeds.forAll(3, random -> {
            // A ladder with few strong sensors. The others add 1 each, so three of them add less than 4.
            Network.Builder builder = new Network.Builder(402, 0);
            IntList promising = new IntList();
            for (int node = 0; node < 400; node++) {
                boolean strong = random.nextInt(12) == 0;
                int edge = builder.add(node, node + 2, false, 1, 5, strong ? 45 + random.nextInt(40) : 6);
                builder.add(node, node ^ 1, false, Double.POSITIVE_INFINITY, node % 50 < 2 ? 3 : 30, 30);
                if (strong) {
                    promising.add(edge);
                }
            }
            Network network = builder.build(0, 400);
            Goal goal = Goal.budget(3);
            Fixture fixture = new Fixture(network, 3);
            double best = 0;
            for (int a = 0; a < promising.size(); a++) {
                for (int b = 0; b < a; b++) {
                    for (int c = 0; c < b; c++) {
                        best = Math.max(
                                best,
                                fixture.game.value(new int[] {promising.get(a), promising.get(b), promising.get(c)})
                                        .amount);
                    }
                }
            }
            assertThat(decide(fixture, goal, best).incumbent().amount).isGreaterThanOrEqualTo(best);
            assertThat(decide(fixture, goal, best + 4).incumbent().amount).isLessThan(best + 4);
        });
    }

    @Test
    void everyCutHoldsForEveryPlanBelowItsNodeThatReachesTheTarget() {
        AtomicInteger cuts = new AtomicInteger();
        Seeds.forAll(2000, random -> {
            Network.Builder builder = new Network.Builder(9, 8);
            RandomProblems.Costs costs = RandomProblems.Costs.values()[random.nextInt(5)];
            IntStream.range(0, 8).forEach(i -> builder.add(i, i + 1, false, 1, 0, costs.draw(random)));
            Fixture fixture = new Fixture(builder.build(0, 8), 8);
            double target = fixture.game
                    .scale()
                    .grid()
                    .above(random.nextDouble() * fixture.game.value(fixture.prices.sitesUpTo(1)).amount);
            Kernel kernel = fixture.kernel(target, 8);
            PathFinder finder = new PathFinder(kernel);
            finder.shortest(target);
            double[] x = random.doubles(8)
                    .map(share -> share < 0.4 ? 0 : share > 0.85 ? 1 : random.nextDouble())
                    .toArray();
            Fixings fixings = new Fixings(kernel);
            int fixed = random.nextInt(256) & random.nextInt(256) & ((1 << kernel.sensorCount()) - 1);
            int bought = fixed & random.nextInt(256);
            Arrays.stream(BruteForce.planOf(fixed)).forEach(s -> fixings.apply((bought >> s & 1) == 1 ? s : ~s));
            CutMaker maker = new CutMaker(kernel, fixings, x);
            if (maker.violation(
                            finder.path(),
                            Bounds.of(fixture.game, fixture.prices, Goal.budget(8), Control.SILENT)
                                    .at(target))
                    > 0) {
                Cut cut = maker.cut();
                cuts.incrementAndGet();
                assertThat(IntStream.range(0, 8)
                                .mapToDouble(s -> x[s] * cut.weightOf(s))
                                .sum())
                        .isLessThan(1 + 1e-9);
                for (int mask = 0; mask < 1 << kernel.sensorCount(); mask++) {
                    if ((mask & fixed) == bought
                            && Arrays.stream(BruteForce.planOf(mask))
                                            .mapToDouble(s -> kernel.delay[s])
                                            .sum()
                                    >= target) {
                        assertThat(Arrays.stream(BruteForce.planOf(mask))
                                        .mapToDouble(cut::weightOf)
                                        .sum())
                                .isGreaterThan(1 - 1e-10);
                    }
                }
            }
        });
        assertThat(cuts).hasValueGreaterThan(500);
    }

    @Test
    void theDualBoundIsTightForTheProgrammeAndValidForAnyMultipliers() {
        Seeds.forAll(500, random -> {
            Network.Builder builder = new Network.Builder(2, 8);
            IntStream.range(0, 8).forEach(i -> builder.add(0, 1, false, 1 + random.nextInt(9), 0, 1));
            Kernel kernel = new Fixture(builder.build(0, 1), 100).kernel(1, 100);
            Fixings fixings = new Fixings(kernel);
            CoveringLp lp = new CoveringLp(kernel, fixings);
            lp.restore(CoveringLp.State.EMPTY, 100);
            List<Cut> cuts = new ArrayList<>();
            for (int row = 0; row < 6; row++) {
                cuts.add(new Cut(
                        IntStream.range(0, 8).toArray(),
                        IntStream.range(0, 8)
                                .mapToDouble(s -> s == 7 ? 1 : random.nextInt(4) / 3.0)
                                .toArray()));
                // A side trip, which must leave no trace.
                CoveringLp.State state = lp.save();
                lp.add(new Cut(new int[] {row}, new double[] {1}));
                lp.solve(100);
                lp.restore(state, 100);
                lp.add(cuts.get(row));
                assertThat(lp.solve(1_000_000)).isEqualTo(CoveringLp.Ending.OPTIMAL);
            }
            DualBound bound = new DualBound(lp, fixings);
            assertThat(bound.compute())
                    .isCloseTo(
                            IntStream.range(0, 8)
                                    .mapToDouble(s -> lp.cost(s) * lp.solution()[s])
                                    .sum(),
                            within(1e-6));
            double cheapest = IntStream.range(0, 256)
                    .mapToObj(BruteForce::planOf)
                    .filter(plan -> cuts.stream()
                            .allMatch(cut -> Arrays.stream(plan)
                                            .mapToDouble(cut::weightOf)
                                            .sum()
                                    > 1 - 1e-12))
                    .mapToDouble(
                            plan -> Arrays.stream(plan).mapToDouble(lp::cost).sum())
                    .min()
                    .orElseThrow();
            IntStream.range(0, 6).forEach(row -> lp.basis.dual[row] += 0.02 * random.nextGaussian());
            assertThat(bound.compute()).isLessThanOrEqualTo(cheapest);
        });
    }

    /** Dense and layered, so that the best plans are few and no route decides alone. */
    private static Network layers(Random random, int maxPrice) {
        Network.Builder builder = new Network.Builder(14, 0);
        int previous = 0;
        for (int first = 1; first < 14; previous = first, first += 3) {
            for (int from = previous; from < first; from++) {
                for (int to = first; to < Math.min(14, first + 3); to++) {
                    int cost = random.nextInt(6);
                    builder.add(
                            from,
                            to,
                            false,
                            2 + random.nextInt(maxPrice - 1),
                            cost,
                            cost + 1 + random.nextInt(from == 0 || to == 13 ? 2 : 9));
                }
            }
        }
        return builder.build(0, 13);
    }

    /** A few chains side by side, where a sensor may or may not stand in for the next. */
    private static Network chains(Random random) {
        Network.Builder builder = new Network.Builder(11, 0);
        for (int edge = 0; edge < 12; edge++) {
            int inner = 2 + edge / 4 * 3 + edge % 4;
            builder.add(
                    edge % 4 == 0 ? 0 : inner - 1,
                    edge % 4 == 3 ? 1 : inner,
                    false,
                    1 + random.nextInt(3),
                    1,
                    2 + random.nextInt(9));
        }
        return builder.build(0, 1);
    }

    private static double bestOfAll(Fixture fixture, IntList plan, int from, long money) {
        double best = fixture.game.value(plan.toArray()).amount;
        for (int edge = from; edge < fixture.network.edgeCount(); edge++) {
            if (fixture.prices.of(edge) <= money) {
                plan.add(edge);
                best = Math.max(best, bestOfAll(fixture, plan, edge + 1, money - fixture.prices.of(edge)));
                plan.pop();
            }
        }
        return best;
    }

    @Test
    void meetsTheOptimumOfAFewSensorsAndNoMore() {
        Seeds.forAll(600, random -> {
            boolean isLayered = random.nextBoolean();
            Goal goal = Goal.budget(4 + random.nextInt(isLayered ? 5 : 12));
            Fixture fixture =
                    new Fixture(isLayered ? layers(random, 2 + random.nextInt(3)) : chains(random), goal.amount());
            double best =
                    bestOfAll(fixture, new IntList(), 0, fixture.prices.scale().budgetUnits(goal.amount()));
            assertThat(decide(fixture, goal, best).incumbent().amount).isEqualTo(best);
            assertThat(decide(fixture, goal, best + 1).incumbent().amount).isLessThanOrEqualTo(best);
        });
    }

    @Test
    void oneTreeWhoseTargetIsRaisedAfterEachPlanEndsAtTheOptimum() {
        Seeds.forAll(400, random -> {
            Goal goal = Goal.budget(4 + random.nextInt(5));
            Fixture fixture = new Fixture(layers(random, 2 + random.nextInt(3)), goal.amount());
            Bounds bounds = fixture.bounds(goal);
            bounds.offer(new int[0]);
            SearchTree tree = new SearchTree(bounds.next());
            Kernel kernel = fixture.kernel(1000, tree.test().budget());
            BranchAndCut search = new BranchAndCut(kernel, new PathFinder(kernel));
            while (!bounds.isClosed()) {
                search.explore(tree, bounds, 100_000, () -> false);
                tree.raise(bounds.next());
            }
            assertThat(bounds.incumbent().amount)
                    .isEqualTo(bestOfAll(fixture, new IntList(), 0, tree.test().budget()));
        });
    }
}
