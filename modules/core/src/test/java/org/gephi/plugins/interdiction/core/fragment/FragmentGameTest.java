package org.gephi.plugins.interdiction.core.fragment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.fragment.distance.DistanceGame;
import org.gephi.plugins.interdiction.core.fragment.pieces.PieceGame;
import org.gephi.plugins.interdiction.core.fragment.pieces.PieceMeasure;
import org.gephi.plugins.interdiction.core.game.GameContract;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.RemovalCurve;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class FragmentGameTest {
    private abstract static class Contract extends GameContract<Remainder> {
        @Test
        void theCurveOfAnOrderHasTheValueOfEachOfItsStarts() {
            Seeds.forAll(200, random -> {
                FragmentGame game = (FragmentGame) draw(random).game;
                int[] order = IntArrays.sample(
                        game.centralities.candidates(), Integer.MAX_VALUE, new SplittableRandom(random.nextLong()));
                double[] values = game.curve(order).values;
                assertThat(values).hasSize(order.length + 1);
                for (int count = 0; count <= order.length; count++) {
                    int[] plan = Arrays.stream(order, 0, count)
                            .map(game.problem.graph::siteOf)
                            .toArray();
                    assertSame(values[count], 0 - game.evidence(plan).units().amount);
                }
            });
        }

        @Test
        void ourOrderHasEachSiteOnceAndNoLargerAnAreaThanAnyRival() {
            Seeds.forAll(10, random -> {
                FragmentGame game = (FragmentGame) draw(random).game;
                Robustness robustness = new Robustness(game, Control.of(60, 1));
                RemovalCurve best = robustness.of(RemovalCurve.Strategy.BEST).orElseThrow();
                for (RemovalCurve.Strategy rival :
                        EnumSet.range(RemovalCurve.Strategy.DEGREE, RemovalCurve.Strategy.BETWEENNESS_RECOMPUTED)) {
                    assertThat(Arrays.stream(best.order).sorted())
                            .isEqualTo(Arrays.stream(robustness.of(rival).orElseThrow().order)
                                    .sorted()
                                    .boxed()
                                    .collect(Collectors.toList()));
                    assertThat(best.area)
                            .isBetween(0.0, Math.min(1, robustness.of(rival).orElseThrow().area));
                }
            });
        }
    }

    @Nested
    class Pairs extends Contract {
        @Override
        protected Drawn draw(Random random) {
            FragmentDraft draft = FragmentDraft.small(random);
            return new Drawn(new PieceGame(draft.problem(1), PieceMeasure.PAIRS), plan -> 0 - draft.pairs(plan));
        }
    }

    @Nested
    class Largest extends Contract {
        @Override
        protected Drawn draw(Random random) {
            FragmentDraft draft = FragmentDraft.small(random);
            return new Drawn(new PieceGame(draft.problem(1), PieceMeasure.LARGEST), plan -> 0 - draft.largest(plan));
        }
    }

    @Nested
    class Within extends Contract {
        @Override
        protected Drawn draw(Random random) {
            FragmentDraft draft = FragmentDraft.small(random);
            double radius = random.nextInt(9) / 2.0;
            if (draft.length.length > 0 && random.nextInt(4) == 0) {
                draft.length[0] = 0;
            }
            return new Drawn(
                    DistanceGame.within(draft.problem(1), radius),
                    plan -> 0 - draft.sumOverPairs(plan, distance -> distance <= radius ? 1 : 0));
        }
    }

    @Nested
    class Efficiency extends Contract {
        @Override
        protected Drawn draw(Random random) {
            FragmentDraft draft = FragmentDraft.small(random);
            return new Drawn(
                    DistanceGame.efficiency(draft.problem(1)),
                    plan -> 0 - draft.sumOverPairs(plan, distance -> 1 / distance));
        }
    }

    private static List<FragmentGame> gamesOf(FragmentProblem problem) {
        return List.of(
                new PieceGame(problem, PieceMeasure.PAIRS),
                new PieceGame(problem, PieceMeasure.LARGEST),
                DistanceGame.within(problem, 3),
                DistanceGame.efficiency(problem));
    }

    private static Solution<Remainder> solve(FragmentGame game, int budget, int threads) {
        return new Solver<>(game, Method.AUTO, null, Control.of(60, threads)).solve(Goal.budget(budget));
    }

    @Test
    void largerGraphsMatchTheBestOfAllTriples() {
        Seeds.forAll(6, random -> {
            FragmentDraft draft = new FragmentDraft(random, 24, 36, random.nextBoolean()).vary(random);
            Arrays.fill(draft.price, 1);
            for (FragmentGame game : gamesOf(draft.problem(1))) {
                double best = IntStream.range(0, game.siteCount())
                        .boxed()
                        .flatMap(a -> IntStream.rangeClosed(0, a)
                                .boxed()
                                .flatMap(b -> IntStream.rangeClosed(0, b).mapToObj(c -> new int[] {a, b, c})))
                        .mapToDouble(plan -> game.value(plan).amount)
                        .max()
                        .orElseThrow();
                Solution<Remainder> solution = solve(game, 3, 1);
                assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
                assertThat(solution.evidence().units().amount).isCloseTo(best, withinPercentage(1e-6));
            }
        });
    }

    /** Large enough for passes to be shared among threads, and for only the trees near a plan to be grown again. */
    @Test
    void aSeedHasOneAnswerWhateverTheThreads() {
        Seeds.forAll(1, random -> {
            FragmentDraft draft = new FragmentDraft(random, 150, 260, true);
            List<FragmentGame> alone = gamesOf(draft.problem(1));
            List<FragmentGame> shared = gamesOf(draft.problem(2));
            for (int i = 0; i < alone.size(); i++) {
                Solution<Remainder> solution = solve(alone.get(i), 2, 1);
                assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
                assertThat(solve(shared.get(i), 2, 2).plan()).isEqualTo(solution.plan());
            }
        });
    }
}
