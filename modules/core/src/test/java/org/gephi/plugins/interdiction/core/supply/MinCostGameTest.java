package org.gephi.plugins.interdiction.core.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.game.GameContract;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.junit.jupiter.api.Test;

class MinCostGameTest extends GameContract<Dispatch> {
    @Override
    protected Drawn draw(Random random) {
        SupplyDraft draft = new SupplyDraft(
                random, 3 + random.nextInt(4), 5 + random.nextInt(6), RandomProblems.Costs.values()[random.nextInt(4)]);
        return new Drawn(draft.game(), draft::plainCost);
    }

    private static SupplyDraft larger(Random random) {
        return new SupplyDraft(
                random,
                8 + random.nextInt(6),
                30 + random.nextInt(15),
                RandomProblems.Costs.values()[random.nextInt(4)]);
    }

    private static int[] someSites(MinCostGame game, int count, Random random) {
        return IntArrays.sample(
                IntStream.range(0, game.siteCount())
                        .filter(site -> Double.isFinite(game.price(site)))
                        .toArray(),
                count,
                new SplittableRandom(random.nextLong()));
    }

    @Test
    void theGainsOfSomeSitesBoundWhatTheyDoTogetherAndOftenBeatDropping() {
        AtomicInteger bypassed = new AtomicInteger();
        Seeds.forAll(300, random -> {
            MinCostGame game = larger(random).game();
            GainBounds bounds = game.gainsOf(new Groups(game.siteCount(), List.of()));
            for (int round = 0; round < 30; round++) {
                int[] closed = someSites(game, random.nextInt(3), random);
                int[] more = someSites(game, 1 + random.nextInt(3), random);
                ToDoubleFunction<Integer> sum = closures -> game.withFlow(
                                closed,
                                () -> false,
                                flow -> flow.total()
                                        + bounds
                                                .of(
                                                        flow,
                                                        closures,
                                                        IntArrays.toSet(more)::get,
                                                        (site, gain) -> true,
                                                        () -> false)
                                                .values()
                                                .stream()
                                                .mapToDouble(gain -> gain)
                                                .sum())
                        .orElseThrow();
                double together = game.value(IntStream.concat(Arrays.stream(closed), Arrays.stream(more))
                                .toArray())
                        .amount;

                assertThat(sum.applyAsDouble(Math.max(1, more.length))).isGreaterThanOrEqualTo(together * (1 - 1e-12));
                bypassed.addAndGet(sum.applyAsDouble(Math.max(1, more.length)) < sum.applyAsDouble(9) ? 1 : 0);
            }
        });
        assertThat(bypassed).hasValueGreaterThan(1000);
    }

    @Test
    void largerNetworksMatchTryingEveryPlan() {
        Seeds.forAll(60, random -> {
            SupplyDraft draft = larger(random);
            Arrays.setAll(draft.network.price, site -> 2 + random.nextInt(2));
            MinCostGame game = draft.game();
            int budget = 4 + random.nextInt(7);
            Solution<Dispatch> solution =
                    new Solver<>(game, Method.AUTO, null, Control.of(60, 1)).solve(Goal.budget(budget));

            assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertSame(solution.evidence().units().amount, best(game, new int[0], 0, budget));
            assertSame(solution.value(), draft.plainCost(solution.plan()));
        });
    }

    private static double best(MinCostGame game, int[] plan, int from, double budget) {
        return IntStream.range(from, game.siteCount())
                .filter(site -> game.price(site) <= budget)
                .mapToDouble(site -> best(game, IntArrays.with(plan, site), site + 1, budget - game.price(site)))
                .max()
                .orElseGet(() -> game.value(plan).amount);
    }

    @Test
    void whereAShortageCostsNoLessThanServingItIsServed() {
        Seeds.forAll(500, random -> {
            SupplyDraft draft = new SupplyDraft(random, 6, 12, RandomProblems.Costs.values()[random.nextInt(3)]);
            MinCostGame game = draft.game();
            int[] plan = someSites(game, 2, random);
            double unmet =
                    draft.problem().totalDemand - draft.plain(plan, draft.cost, draft.shortageCost, draft.demand)[1];

            assertThat(game.evidence(plan).unmet).isCloseTo(unmet, within(1e-8));
            assertThat(Arrays.stream(game.evidence(plan).allocation().unmet).sum())
                    .isCloseTo(unmet, within(1e-7));
        });
    }
}
