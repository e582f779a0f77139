package org.gephi.plugins.interdiction.core.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.scenario.ProtectorGame;
import org.gephi.plugins.interdiction.core.search.CurvePoint;
import org.gephi.plugins.interdiction.core.search.Defence;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.NextBudget;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.PlanList;
import org.gephi.plugins.interdiction.core.search.PlannedSite;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.junit.jupiter.api.Test;

/** What every game must do. A game's test extends this, and says how to draw one and how to value a plan plainly. */
public abstract class GameContract<E extends Evidence> extends DrawnGames<E> {
    @Test
    void valueAndEvidenceAreThePlainValue() {
        forAll(500, (drawn, random) -> {
            int mask = drawn.someMask(random);
            E evidence = drawn.game.evidence(drawn.plan(mask));
            assertSame(drawn.number(evidence), drawn.value(mask));
            assertSame(drawn.ofUnits(drawn.game.value(drawn.plan(mask))), drawn.value(mask));
            assertSame(drawn.ofUnits(evidence.units()), drawn.value(mask));
            assertSame(drawn.game.abridge(evidence).value(), evidence.value());
        });
    }

    @Test
    void aSensorNeverLowersTheValue() {
        forAll(500, (drawn, random) -> {
            int mask = drawn.someMask(random);
            assertThat(reaches(
                            drawn.ofUnits(drawn.game.value(drawn.plan(mask | drawn.someMask(random)))),
                            drawn.ofUnits(drawn.game.value(drawn.plan(mask)))))
                    .isTrue();
        });
    }

    @Test
    void aDeploymentValuesWhatIsLeftOfIt() {
        forAll(300, (drawn, random) -> {
            int[] plan = drawn.plan(drawn.someMask(random));
            IncrementalPlan deployment = drawn.game.incrementalPlan(plan);
            for (int i = 0; i < plan.length; i++) {
                double rest = drawn.ofUnits(drawn.game.value(Arrays.copyOfRange(plan, i + 1, plan.length)));
                assertSame(drawn.ofUnits(deployment.valueWithout(plan[i], deployment.value())), rest);
                deployment.remove(plan[i]);
                assertSame(drawn.ofUnits(deployment.value()), rest);
            }
        });
    }

    @Test
    void aBudgetGetsTheCheapestOfTheBestPlansWithNoIdleSensor() {
        forAll(600, (drawn, random) -> {
            Solution<E> solution = drawn.solver().solve(Goal.budget(drawn.someBudget(random)));
            drawn.assertOptimal(solution);
            double best = drawn.best(solution.goal().amount());
            assertThat(drawn.within(solution.spent())
                            .filter(mask -> drawn.value(mask) >= best)
                            .mapToDouble(drawn::price)
                            .min()
                            .orElse(solution.spent()))
                    .isEqualTo(solution.spent());
            for (int site : solution.plan()) {
                int[] rest = Arrays.stream(solution.plan())
                        .filter(other -> other != site)
                        .toArray();
                assertThat(drawn.plainValue.applyAsDouble(rest))
                        .isLessThan(drawn.plainValue.applyAsDouble(solution.plan()));
            }
        });
    }

    @Test
    void theNextBudgetIsTheLeastThatDoesMoreHarm() {
        forAll(300, (drawn, random) -> {
            Solver<E> solver = drawn.solver();
            Solution<E> solution = solver.solve(Goal.budget(drawn.someBudget(random)));
            double best = drawn.best(solution.goal().amount());
            NextBudget next = solver.nextBudget(solution, 60).orElseThrow();
            assertThat(next.isProved).isTrue();
            assertThat(next.price)
                    .isBetween(
                            drawn.within(INF)
                                    .filter(mask -> drawn.value(mask) > best)
                                    .mapToDouble(drawn::price)
                                    .min()
                                    .orElse(INF),
                            drawn.within(INF)
                                    .filter(mask -> !reaches(best, drawn.value(mask)))
                                    .mapToDouble(drawn::price)
                                    .min()
                                    .orElse(INF));
        });
    }

    @Test
    void aTargetGetsTheCheapestPlan() {
        forAll(600, (drawn, random) -> {
            double reached = Math.min(drawn.highestTarget, drawn.value(drawn.someMask(random)));
            double target = Double.isInfinite(reached)
                    ? reached
                    : reached + Math.abs(reached) * (random.nextInt(5) == 0 ? 0.0137 : -1e-7);
            OptionalDouble cheapest = drawn.within(INF)
                    .filter(mask -> drawn.value(mask) >= target)
                    .mapToDouble(drawn::price)
                    .min();
            Solution<E> solution = drawn.solver().solve(Goal.target(target));
            assertThat(solution.outcome()).isEqualTo(cheapest.isPresent() ? Outcome.OPTIMAL : Outcome.INFEASIBLE);
            assertSame(
                    cheapest.isPresent() ? solution.spent() : drawn.number(solution.evidence()),
                    cheapest.orElse(drawn.best(INF)));
        });
    }

    @Test
    void everyPointOfACurveIsOptimalAndNoWorseThanGreedy() {
        forAll(200, (drawn, random) -> {
            double[] budgets = DoubleStream.generate(() -> drawn.someBudget(random))
                    .limit(4)
                    .sorted()
                    .toArray();
            for (CurvePoint<E> point : drawn.solver().curve(budgets)) {
                drawn.assertOptimal(point.solution);
                Solution<E> greedy =
                        drawn.solver(Method.GREEDY, Control.of(60, 1)).solve(point.solution.goal());
                assertSame(drawn.number(point.greedy), drawn.number(greedy.evidence()));
                assertThat(reaches(drawn.number(point.solution.evidence()), drawn.number(point.greedy)))
                        .isTrue();
            }
        });
    }

    @Test
    void essentialSensorsAreThoseInEveryOptimalPlan() {
        forAll(300, (drawn, random) -> {
            double budget = drawn.someBudget(random);
            double best = drawn.best(budget);
            int[] shared = drawn.plan(drawn.within(budget)
                    .filter(mask -> reaches(drawn.value(mask), best))
                    .reduce(-1, (a, b) -> a & b));
            Solver<E> solver = drawn.solver();
            assertThat(solver.withEssentials(solver.solve(Goal.budget(budget))).sites().stream()
                            .filter(sensor -> sensor.essential().orElseThrow())
                            .mapToInt(PlannedSite::site)
                            .toArray())
                    .isEqualTo(shared);
        });
    }

    @Test
    void theRankingValuesEachSiteAlone() {
        forAll(300, (drawn, random) -> {
            Ranking ranking = drawn.game.rank(Control.of(60, 1));
            int[] changing = IntStream.range(0, drawn.sites.length)
                    .filter(i -> !reaches(drawn.value(0), drawn.value(1 << i)))
                    .map(i -> drawn.sites[i])
                    .toArray();
            assertThat(ranking.entries.stream().map(entry -> entry.site))
                    .containsAll(Arrays.stream(changing).boxed().collect(Collectors.toList()))
                    .allMatch(site -> drawn.plainValue.applyAsDouble(new int[] {site}) > drawn.value(0));
            ranking.entries.stream()
                    .filter(entry -> entry.stranded.signum() == 0)
                    .forEach(entry -> assertSame(entry.value, drawn.plainValue.applyAsDouble(new int[] {entry.site})));
        });
    }

    @Test
    void aProtectionHasTheMildestWorstCaseAndIfStoppedTrueBounds() {
        AtomicInteger stopped = new AtomicInteger();
        forAll(300, (drawn, random) -> {
            double budget = drawn.someBudget(random);
            double[] costs = random.ints(drawn.game.siteCount(), 0, 12)
                    .mapToDouble(lot -> lot == 11 ? INF : lot < 5 ? 1 : (lot - 5) * 0.5)
                    .toArray();
            int[] attacks = drawn.within(budget)
                    .boxed()
                    .sorted(Comparator.comparingDouble(drawn::value).reversed())
                    .mapToInt(mask -> mask)
                    .toArray();
            IntToDoubleFunction worstCase = shield -> drawn.value(Arrays.stream(attacks)
                    .filter(mask -> (mask & shield) == 0)
                    .findFirst()
                    .orElseThrow());
            AtomicInteger polls = new AtomicInteger(random.nextInt(3) == 0 ? random.nextInt(60) : Integer.MAX_VALUE);
            Control control = new Control(60, 1, () -> polls.decrementAndGet() < 0, Control.SILENT);
            for (CurvePoint<E> point : drawn.solver(Method.AUTO, control)
                    .protect(new double[] {budget}, new double[] {0, 1, 2.5}, costs)) {
                Solution<E> solution = point.solution;
                Defence<E> defence = solution.defence().orElseThrow();
                double mildest = drawn.within(INF)
                        .filter(mask -> Arrays.stream(drawn.plan(mask))
                                        .mapToDouble(site -> costs[site])
                                        .sum()
                                <= defence.budget)
                        .mapToDouble(worstCase)
                        .min()
                        .orElseThrow();
                int shield = Arrays.stream(defence.sites)
                        .map(site -> 1 << Arrays.binarySearch(drawn.sites, site))
                        .sum();
                assertThat(reaches(mildest, drawn.number(defence.bound))
                                && reaches(drawn.number(solution.bound()), worstCase.applyAsDouble(shield)))
                        .isTrue();
                assertThat(Arrays.stream(solution.plan()).filter(site -> Arrays.binarySearch(defence.sites, site) >= 0))
                        .isEmpty();
                if (solution.outcome() != Outcome.OPTIMAL) {
                    assertThat(polls).hasNegativeValue();
                    stopped.incrementAndGet();
                    continue;
                }
                assertSame(drawn.number(solution.evidence()), mildest);
                assertSame(worstCase.applyAsDouble(shield), mildest);
                BitSet.valueOf(new long[] {shield}).stream()
                        .forEach(i -> assertThat(worstCase.applyAsDouble(shield ^ 1 << i))
                                .isGreaterThan(mildest));
            }
        });
        assertThat(stopped).hasPositiveValue();
    }

    @Test
    void additionsAreThePlainValues() {
        forAll(300, (drawn, random) -> {
            int mask = drawn.someMask(random) & drawn.someMask(random);
            int[] others = drawn.plan(~mask & (1 << drawn.sites.length) - 1);
            Map<Integer, Double> found = new HashMap<>();
            Map<Integer, Double> bounds = new HashMap<>();
            drawn.game.tryAdditions(
                    drawn.plan(mask),
                    IntArrays.toSet(others),
                    new Additions() {
                        @Override
                        public boolean wants(int site, Value atMost) {
                            bounds.merge(site, drawn.ofUnits(atMost), Math::min);
                            return true;
                        }

                        @Override
                        public void accept(int site, Value value) {
                            found.put(site, drawn.ofUnits(value));
                        }
                    },
                    () -> false);
            for (int site : others) {
                double plain = drawn.value(mask | 1 << Arrays.binarySearch(drawn.sites, site));
                assertSame(found.getOrDefault(site, drawn.value(mask)), plain);
                assertThat(reaches(bounds.getOrDefault(site, plain), plain)).isTrue();
            }
        });
    }

    @Test
    void theWorstPlansAreTheMostHarmfulOfThoseWithNoSiteToSpare() {
        forAll(300, (drawn, random) -> {
            double budget = drawn.someBudget(random) + random.nextInt(2);
            int count = 1 + random.nextInt(12);
            IntPredicate isMinimal = mask -> BitSet.valueOf(new long[] {mask}).stream()
                    .noneMatch(i -> reaches(drawn.value(mask ^ 1 << i), drawn.value(mask)));
            List<Double> expected = drawn.within(budget)
                    .filter(mask -> mask != 0)
                    .filter(isMinimal)
                    .mapToObj(drawn::value)
                    .sorted(Comparator.reverseOrder())
                    .limit(count)
                    .collect(Collectors.toList());
            Solver<E> solver = drawn.solver();
            PlanList<E> plans = solver.worstPlans(budget, count, solver.baseline());

            assertThat(plans.outcome).isEqualTo(Outcome.OPTIMAL);

            assertThat(plans.size()).isEqualTo(expected.size());
            drawn.assertOptimal(plans.get(0));
            Set<Integer> masks = new HashSet<>();
            for (int i = 0; i < plans.size(); i++) {
                Solution<E> plan = plans.get(i);
                int mask = Arrays.stream(plan.plan())
                        .map(site -> 1 << Arrays.binarySearch(drawn.sites, site))
                        .sum();
                assertThat(masks.add(mask) && isMinimal.test(mask) && drawn.price(mask) <= budget)
                        .isTrue();
                assertSame(drawn.number(plan.evidence()), expected.get(i));
                assertSame(drawn.value(mask), expected.get(i));
            }
        });
    }

    @Test
    void aProtectionAgainstScenariosHasTheLeastExpectedHarm() {
        Seeds.forAll(300, random -> {
            Drawn drawn = draw(random);
            int[] scenarios = IntStream.generate(() -> drawn.someMask(random) | drawn.someMask(random))
                    .limit(1 + random.nextInt(3))
                    .toArray();
            double[] chances = random.ints(scenarios.length, 1, 30)
                    .mapToDouble(percent -> percent / 100.0)
                    .toArray();
            Groups groups = random.nextInt(3) == 0
                    ? someGroups(drawn.game, drawn.sites, random)
                    : new Groups(drawn.game.siteCount(), List.of());
            double[] costs = random.ints(groups.count(), 0, 12)
                    .mapToDouble(lot -> lot == 11 ? INF : lot < 7 ? 1 : (lot - 7) * 0.5)
                    .toArray();
            ProtectorGame protector = new ProtectorGame(
                    drawn.game,
                    groups,
                    group -> costs[group],
                    Arrays.stream(scenarios).mapToObj(drawn::plan).collect(Collectors.toList()),
                    chances);
            // The game's own values, which other tests hold against the plain ones: first what is stranded, and then
            // the rest.
            Map<Integer, Value> known = new HashMap<>();
            Function<int[], double[]> expected = plan -> {
                int saved = Arrays.stream(groups.members(protector.groupsOf(plan)))
                        .map(site -> 1 << Arrays.binarySearch(drawn.sites, site))
                        .sum();
                double[] sums = new double[2];
                for (int i = 0; i < scenarios.length; i++) {
                    Value value = known.computeIfAbsent(
                            scenarios[i] & ~saved,
                            mask -> drawn.game.evidence(drawn.plan(mask)).units());
                    sums[0] = Decimals.add(
                            sums[0],
                            Decimals.multiply(chances[i], value.isFinite() ? value.stranded.doubleValue() : 1));
                    sums[1] += value.isFinite() ? chances[i] * value.amount : 0;
                }
                return sums;
            };
            double budget = random.nextInt(5);
            double[] least = IntStream.range(0, 1 << protector.siteCount())
                    .mapToObj(BruteForce::planOf)
                    .filter(plan ->
                            Arrays.stream(plan).mapToDouble(protector::price).sum() <= budget)
                    .map(expected)
                    .min(Arrays::compare)
                    .orElseThrow();
            Solution<Evidence> solution = new Solver<>(
                            protector, Method.AUTO, null, Control.of(60, 1 + random.nextInt(2)))
                    .solve(Goal.budget(budget));

            assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertThat(solution.spent()).isLessThanOrEqualTo(budget);
            assertSame(expected.apply(solution.plan())[0], least[0]);
            assertSame(expected.apply(solution.plan())[1], least[1]);
        });
    }

    @Test
    void aCancelledRunHasATrueBound() {
        AtomicInteger cancelled = new AtomicInteger();
        forAll(400, (drawn, random) -> {
            double budget = drawn.someBudget(random);
            AtomicInteger polls = new AtomicInteger(random.nextInt(12));
            Solution<E> solution = drawn.solver(
                            Method.AUTO, new Control(60, 1, () -> polls.decrementAndGet() < 0, Control.SILENT))
                    .solve(Goal.budget(budget));
            assertThat(reaches(drawn.number(solution.bound()), drawn.best(budget)))
                    .isTrue();
            if (solution.outcome() == Outcome.CANCELLED) {
                cancelled.incrementAndGet();
            } else {
                drawn.assertOptimal(solution);
            }
        });
        assertThat(cancelled).hasPositiveValue();
    }

    @Test
    void aStoppedCurveNeverGetsWorseAsItsBudgetRises() {
        AtomicInteger stopped = new AtomicInteger();
        double[] range = {0, 1, 2, 3, 5, 8};
        forAll(400, (drawn, random) -> {
            double[] costs =
                    random.ints(drawn.game.siteCount(), 1, 3).asDoubleStream().toArray();
            AtomicInteger polls = new AtomicInteger(random.nextInt(1 << random.nextInt(10)));
            Solver<E> solver =
                    drawn.solver(Method.AUTO, new Control(60, 1, () -> polls.decrementAndGet() < 0, Control.SILENT));
            int kind = random.nextInt(3);
            List<CurvePoint<E>> points = new ArrayList<>(
                    kind == 0
                            ? solver.curve(range)
                            : kind == 1
                                    ? solver.protect(range, new double[] {2}, costs)
                                    : solver.protect(new double[] {3}, range, costs));
            if (kind == 2) {
                Collections.reverse(points);
            }

            assertThat(points).hasSize(range.length);
            for (int i = 0; i < points.size(); i++) {
                Solution<E> solution = points.get(i).solution;
                assertSame(drawn.number(solution.evidence()), drawn.plainValue.applyAsDouble(solution.plan()));
                assertThat(solution.spent()).isLessThanOrEqualTo(solution.goal().amount());
                assertThat(reaches(
                                drawn.number(solution.evidence()),
                                drawn.number(
                                        points.get(Math.max(0, i - 1)).solution.evidence())))
                        .as("point %d of kind %d", i, kind)
                        .isTrue();
                stopped.addAndGet(solution.outcome() == Outcome.CANCELLED ? 1 : 0);
            }
        });
        assertThat(stopped).hasPositiveValue();
    }
}
