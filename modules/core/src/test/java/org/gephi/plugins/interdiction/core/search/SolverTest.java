package org.gephi.plugins.interdiction.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.Fixture;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.run.Control;
import org.junit.jupiter.api.Test;

class SolverTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    private static Solver<Route> solver(Network network, Method method, Control control) {
        return Fixture.solver(
                network,
                method,
                (model, limits) -> {
                    throw new IOException("is not installed");
                },
                control);
    }

    private static Network chain(double[] prices, double[] delays) {
        Network.Builder builder = new Network.Builder(prices.length + 1, prices.length);
        for (int i = 0; i < prices.length; i++) {
            builder.add(i, i + 1, false, prices[i], 0, delays[i]);
        }
        return builder.build(0, prices.length);
    }

    @Test
    void budgetsMatchBruteForce() {
        Seeds.forAll(1500, random -> {
            Network network = RandomProblems.small(random);
            Goal goal = Goal.budget(RandomProblems.budget(network, 0.35, random));
            new BruteForce(network).assertOptimal(goal, Fixture.engine(network).solve(goal));
        });
    }

    @Test
    void targetsMatchBruteForce() {
        Seeds.forAll(1500, random -> {
            Network network = RandomProblems.small(random);
            BruteForce all = new BruteForce(network);
            Goal goal = Goal.target(all.someTarget(random));
            all.assertOptimal(goal, Fixture.engine(network).solve(goal));
        });
    }

    @Test
    void essentialSensorsAreThoseInEveryOptimalPlan() {
        Seeds.forAll(1000, random -> {
            Network network = RandomProblems.small(random);
            BruteForce all = new BruteForce(network);
            Goal goal = random.nextBoolean()
                    ? Goal.target(all.someTarget(random))
                    : Goal.budget(RandomProblems.budget(network, 0.35, random));
            Solution<Route> solution = Fixture.engine(network)
                    .withEssentials(Fixture.engine(network).solve(goal));
            double value = goal.isTarget() ? goal.amount() : solution.value();
            double budget = goal.isTarget() ? Math.nextUp(solution.spent()) : goal.amount();
            int surely = all.reaching(value * (1 - 1e-6), budget * (goal.isTarget() ? 1 + 1e-6 : 1))
                    .reduce(-1, (a, b) -> a & b);
            int perhaps = all.reaching(value, budget).reduce(-1, (a, b) -> a & b);
            for (PlannedSite sensor :
                    solution.outcome() == Outcome.OPTIMAL ? solution.sites() : List.<PlannedSite>of()) {
                int allowed = sensor.essential().orElseThrow() ? perhaps : ~surely;
                assertThat(allowed >> sensor.site() & 1).isEqualTo(1);
            }
        });
    }

    @Test
    void everyPointOfACurveIsOptimalAndHasTheGreedyValue() {
        Seeds.forAll(400, random -> {
            Network network = RandomProblems.small(random);
            BruteForce all = new BruteForce(network);
            double[] budgets = DoubleStream.generate(() -> RandomProblems.budget(network, random.nextDouble(), random))
                    .limit(6)
                    .sorted()
                    .toArray();
            for (CurvePoint<Route> point : Fixture.engine(network).curve(budgets)) {
                Goal goal = Goal.budget(point.solution.goal().amount());
                all.assertOptimal(goal, point.solution);
                Solution<Route> greedy =
                        solver(network, Method.GREEDY, Control.of(60, 1)).solve(goal);
                assertThat(greedy.outcome()).isEqualTo(Outcome.HEURISTIC);
                BruteForce.assertSound(network, greedy);
                BruteForce.assertClose(point.greedy.amount, greedy.value());
            }
        });
    }

    @Test
    void aChainIsAKnapsack() {
        Seeds.forAll(60, random -> {
            double[] prices = random.ints(40, 1, 60).asDoubleStream().toArray();
            double[] delays = Arrays.stream(prices)
                    .map(price -> price + 5 + random.nextInt(3))
                    .toArray();
            double[] best = new double[100 + random.nextInt(600)];
            for (int item = 0; item < prices.length; item++) {
                for (int room = best.length - 1; room >= prices[item]; room--) {
                    best[room] = Math.max(best[room], best[room - (int) prices[item]] + delays[item]);
                }
            }
            assertThat(Fixture.engine(chain(prices, delays))
                            .solve(Goal.budget(best.length - 1))
                            .value())
                    .isEqualTo(best[best.length - 1]);
        });
    }

    @Test
    void theBudgetIsMetInDecimalTerms() {
        double[] ones = {1, 1, 1};
        assertThat(Fixture.engine(chain(new double[] {0.1, 0.1, 0.1}, ones))
                        .solve(Goal.budget(0.3))
                        .value())
                .isEqualTo(3);
        assertThat(Fixture.engine(chain(new double[] {1.0000001}, ones))
                        .solve(Goal.budget(1))
                        .value())
                .isEqualTo(0);
        assertThat(Fixture.engine(chain(new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0}, ones))
                        .solve(Goal.budget(1))
                        .value())
                .isEqualTo(3);
        assertThat(Fixture.engine(chain(new double[] {1e9, 1e-12}, ones))
                        .solve(Goal.budget(1e9))
                        .value())
                .isEqualTo(1);
        assertThat(Fixture.engine(chain(ones, new double[] {0.1, 0.2, 0}))
                        .solve(Goal.budget(INF))
                        .value())
                .isEqualTo(0.3);
    }

    @Test
    void aLargeBudgetOnTheCurveDoesNotCoarsenASmallOne() {
        Network network = chain(new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0, 1e9}, new double[] {1, 1, 1, 1});
        assertThat(Fixture.engine(network).curve(new double[] {0, 1, 2e9}))
                .extracting(point -> point.solution.value())
                .containsExactly(0.0, 3.0, 4.0);
    }

    @Test
    void greedyBuysTheCheapestCutFirst() {
        Solution<Route> greedy = solver(
                        chain(new double[] {3, 1, 2}, new double[] {100, 1, 1}), Method.GREEDY, Control.of(60, 1))
                .solve(Goal.budget(3));
        assertThat(greedy.plan()).containsExactly(1, 2);
    }

    @Test
    void aStoppedRunHasAValidBoundAndIsNotCalledOptimalWithoutProof() {
        AtomicInteger stopped = new AtomicInteger();
        Seeds.forAll(150, random -> {
            Network network = RandomProblems.grid(random, 6, RandomProblems.Costs.TENTHS);
            Goal goal = Goal.budget(RandomProblems.budget(network, 0.08, random));
            double optimum = Fixture.engine(network).solve(goal).value();
            AtomicInteger polls = new AtomicInteger(random.nextInt(400));
            AtomicBoolean bounded = new AtomicBoolean();
            Control control = new Control(
                    60,
                    1,
                    () -> bounded.get() && polls.decrementAndGet() < 0,
                    (best, bound) -> bounded.set(bound.isFinite()));
            Solution<Route> solution = solver(network, Method.AUTO, control).solve(goal);
            assertThat(optimum).isBetween(solution.value(), solution.bound().amount);
            assertThat(solution.outcome() == Outcome.OPTIMAL).isEqualTo(solution.value() == solution.bound().amount);
            stopped.addAndGet(solution.outcome() == Outcome.CANCELLED ? 1 : 0);
        });
        assertThat(stopped).hasValueGreaterThan(20);
    }

    @Test
    void oneThreadRepeatsItsPlan() {
        Seeds.forAll(10, random -> {
            Network network = RandomProblems.grid(random, 8, RandomProblems.Costs.UNIFORM);
            assertThat(Fixture.engine(network).solve(Goal.budget(7)).plan())
                    .isEqualTo(Fixture.engine(network).solve(Goal.budget(7)).plan());
        });
    }

    @Test
    void theEngineTakesOverFromAMissingMipSolver() {
        Control control = Control.of(60, 1);
        Solution<Route> solution = solver(chain(new double[] {2, 2, 3}, new double[] {3, 3, 5}), Method.MIP, control)
                .solve(Goal.budget(4));
        assertThat(solution.value()).isEqualTo(6);
        assertThat(control.notes()).containsExactly("OR-Tools is not installed, so the built-in engine took over.");
    }

    @Test
    void aSinkOutOfReachNeedsNoSensors() {
        Network.Builder builder = new Network.Builder(2, 1);
        builder.add(1, 0, false, 1, 1, 2);
        Solution<Route> solution = Fixture.engine(builder.build(0, 1)).solve(Goal.budget(1));
        assertThat(solution.value()).isInfinite();
        assertThat(solution.plan()).isEmpty();
    }

    @Test
    void aCurveWhoseGreedyPlansArePoorHasTheValuesOfItsPoints() {
        Seeds.forAll(30, random -> {
            Network network = RandomProblems.grid(random, 5, RandomProblems.Costs.TENTHS);
            for (CurvePoint<Route> point : Fixture.engine(network).curve(new double[] {1, 2, 3, 4, 5, 6, 7})) {
                assertThat(point.solution.value())
                        .isEqualTo(Fixture.engine(network)
                                .solve(Goal.budget(point.solution.goal().amount()))
                                .value());
            }
        });
    }

    @Test
    void theCheapestCutIsFoundHoweverLargeTheBudget() {
        Network network = chain(
                new double[] {1.00000000002, 1.00000000001, 1.00000000003, 1e12}, new double[] {INF, INF, INF, 1});
        assertThat(Fixture.engine(network).solve(Goal.budget(1e13)).plan()).containsExactly(1);
    }

    /** Brute force reads the same network, so only a value worked out by hand shows that it is held rightly. */
    @Test
    void anUndirectedEdgeIsCrossedBackwardsFromASourceThatIsNotTheFirstNode() {
        Network.Builder builder = new Network.Builder(3, 2);
        builder.add(0, 2, true, 1, 1, 4);
        builder.add(1, 0, true, 2, 2, 9);
        Solution<Route> solution = Fixture.engine(builder.build(2, 1)).solve(Goal.budget(2));
        assertThat(solution.evidence().edges()).containsExactly(0, 1);
        assertThat(solution.sites())
                .extracting(PlannedSite::site, PlannedSite::valueIfFailed)
                .containsExactly(tuple(1, Value.of(3)));
        assertThat(List.of(solution.value(), solution.evidence().distance(0))).containsExactly(10.0, 1.0);
    }
}
