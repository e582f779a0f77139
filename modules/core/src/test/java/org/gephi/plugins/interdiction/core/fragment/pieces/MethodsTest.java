package org.gephi.plugins.interdiction.core.fragment.pieces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.connectivity.CutSearch;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.PricedGraph;
import org.gephi.plugins.interdiction.core.fragment.FragmentDraft;
import org.gephi.plugins.interdiction.core.fragment.Remainder;
import org.gephi.plugins.interdiction.core.fragment.elimination.TreeSearch;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.junit.jupiter.api.Test;

/** Each method on its own, since in a whole search whichever is first hides the others. */
class MethodsTest {
    private static void forAll(int count, BiConsumer<Incumbent, Random> method) {
        Seeds.forAll(count, random -> {
            FragmentDraft draft = new FragmentDraft(random, 11, random.nextBoolean() ? 12 : 22, true);
            draft = (random.nextBoolean() ? draft : new FragmentDraft(random, 8, 11, false)).vary(random);
            PieceGame game = new PieceGame(draft.problem(1), PieceMeasure.values()[random.nextInt(2)]);
            Prices prices = Prices.forBudget(game, 100);
            PricedGraph priced = new PricedGraph(game.problem.graph, prices::of, Integer.MAX_VALUE);
            Incumbent plain = new Incumbent(
                    priced,
                    game.measure,
                    game.scale().grid(),
                    random.nextBoolean(),
                    random.nextInt(12),
                    Math.rint(random.nextDouble() * game.measure.of(priced.graph, new int[0])));
            Incumbent tested = plain.fresh();
            method.accept(tested, random);
            Incumbent best = plain.fresh();
            IntStream.range(0, 1 << priced.forSale.length)
                    .forEach(mask -> best.offer(Arrays.stream(BruteForce.planOf(mask))
                            .map(i -> priced.forSale[i])
                            .toArray()));
            assertThat(tested.best().isPresent()).isEqualTo(best.best().isPresent());
            tested.best()
                    .ifPresent(found -> assertThat(plain.minimisesPrice ? (double) found.price : found.value)
                            .isCloseTo(
                                    plain.minimisesPrice
                                            ? (double) best.best().orElseThrow().price
                                            : best.best().orElseThrow().value,
                                    withinPercentage(1e-6)));
        });
    }

    @Test
    void branchAndBoundFindsTheBestAlsoWhenItIsPaused() {
        forAll(400, (test, random) -> {
            CutSearch search = new CutSearch(test.priced);
            int calls = 0;
            while (!search.advance(test, 1 + random.nextInt(1000), () -> false)) {
                calls++;
            }
            assertThat(calls).isLessThan(10_000);
        });
    }

    @Test
    void eliminationFindsTheBestFromAnyRate() {
        forAll(400, (test, random) -> {
            test.offer(test.minimisesPrice ? test.priced.forSale : new int[0]);
            assertThat(new TreeSearch(test.priced)
                            .settle(test, Math.exp(3 * random.nextGaussian()), Long.MAX_VALUE, () -> false))
                    .isTrue();
        });
    }

    @Test
    void annealingComesCloseToAProvedOptimumAndNeverClaimsTooLittle() {
        Seeds.forAll(12, random -> {
            FragmentDraft draft = new FragmentDraft(random, 70, 90, random.nextBoolean());
            PieceGame game = new PieceGame(draft.problem(1), PieceMeasure.PAIRS);
            PricedGraph priced = new PricedGraph(game.problem.graph, site -> 1, 4);
            Incumbent annealed =
                    new Incumbent(priced, game.measure, game.scale().grid(), false, 4, Double.MAX_VALUE);
            new Annealing(annealed, Arrays.copyOf(priced.forSale, 4), new SplittableRandom(1))
                    .run(new Annealing.Schedule(0.3, 0.03, 0.5, 0.5, 0), 3_000_000, () -> false);
            Incumbent.Candidate found = annealed.best().orElseThrow();
            Solution<Remainder> proved = new Solver<>(game, Method.AUTO, null, Control.of(60, 1)).solve(Goal.budget(4));
            assertThat(proved.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertThat(found.value).isBetween(annealed.candidate(found.vertices).value, -1.15 * proved.value());
        });
    }

    @Test
    void aPartitionKeepsItsCostThroughAllMoves() {
        Seeds.forAll(100, random -> {
            FragmentDraft draft = new FragmentDraft(random, 30, 50, random.nextBoolean()).vary(random);
            PricedGraph priced =
                    new PricedGraph(draft.problem(1).graph, site -> site % 7 == 0 ? PriceScale.NEVER : 1, 1);
            Partition partition = new Partition(priced, priced.forSale, PieceCost.pairs(0));
            Dice dice = new Dice(new SplittableRandom(random.nextLong()));
            Moves moves = new Moves(partition, priced, dice);
            double rate = priced.graph.allPairs() / 60;
            for (int move = 0; move < 300; move++) {
                if (move % 50 == 0) {
                    new Merging(partition, priced).run(rate, 2);
                } else if (move % 3 == 0 || partition.removedList.isEmpty()) {
                    moves.redraw(dice.below(priced.graph.size), rate, rate / 3);
                } else if (move % 5 == 0) {
                    moves.takeOut(rate, rate * dice.exponential());
                } else {
                    moves.shift(
                            partition.removedList.get(dice.below(partition.removedList.size())),
                            rate,
                            rate * dice.exponential());
                }
                double pairs = PieceMeasure.PAIRS.of(priced.graph, partition.removedList.toArray());
                assertThat(partition.cost).isGreaterThanOrEqualTo(pairs - 1e-9 * rate);
                if (move % 20 == 0) {
                    partition.refresh(partition.costFunction);
                    assertThat(partition.cost).isCloseTo(pairs, within(1e-9 * rate));
                }
            }
        });
    }
}
