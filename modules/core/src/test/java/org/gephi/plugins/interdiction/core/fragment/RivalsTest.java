package org.gephi.plugins.interdiction.core.fragment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.fragment.pieces.PieceGame;
import org.gephi.plugins.interdiction.core.fragment.pieces.PieceMeasure;
import org.gephi.plugins.interdiction.core.game.RemovalCurve;
import org.gephi.plugins.interdiction.core.run.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rivals against their definitions. */
class RivalsTest {
    /** For each pair, the share of its shortest paths that a site is on: those that are gone without it. */
    private static double[] plainBetweenness(FragmentDraft draft, int[] plan) {
        double[][] distance = draft.distances(plan);
        double[] scores = new double[draft.price.length];
        for (int from = 0; from < draft.nodeCount; from++) {
            for (int to = 0; to < draft.nodeCount; to++) {
                double all = from == to || Double.isInfinite(distance[from][to])
                        ? 0
                        : paths(draft, distance[from], to, plan, -1);
                for (int site = 0; site < scores.length && all > 0; site++) {
                    scores[site] += draft.onNodes && (site == from || site == to)
                            ? 0
                            : 1 - paths(draft, distance[from], to, plan, site) / all;
                }
            }
        }
        return scores;
    }

    private static double paths(FragmentDraft draft, double[] distance, int to, int[] plan, int without) {
        if (distance[to] == 0 || (draft.onNodes && to == without)) {
            return distance[to] == 0 ? 1 : 0;
        }
        return IntStream.range(0, draft.tail.length)
                .filter(edge ->
                        draft.onNodes || (edge != without && Arrays.stream(plan).noneMatch(site -> site == edge)))
                .filter(edge -> draft.tail[edge] == to || draft.head[edge] == to)
                .mapToObj(edge -> List.of(
                        draft.tail[edge] + draft.head[edge] - to,
                        (int) (100 * draft.length[edge]),
                        draft.onNodes ? 0 : edge))
                .distinct()
                .filter(step -> distance[step.get(0)] + step.get(1) == distance[to])
                .mapToDouble(step -> paths(draft, distance, step.get(0), plan, without))
                .sum();
    }

    private static double[] plainDegree(FragmentDraft draft, int[] plan) {
        Set<Integer> gone = Arrays.stream(plan).boxed().collect(Collectors.toSet());
        IntToDoubleFunction degree = node -> IntStream.range(0, draft.tail.length)
                .filter(edge -> (draft.tail[edge] == node) != (draft.head[edge] == node))
                .map(edge -> draft.onNodes ? draft.tail[edge] + draft.head[edge] - node : edge)
                .filter(site -> !gone.contains(site))
                .distinct()
                .count();
        return IntStream.range(0, draft.price.length)
                .mapToDouble(site -> draft.onNodes
                        ? degree.applyAsDouble(site)
                        : draft.tail[site] == draft.head[site]
                                ? 0
                                : degree.applyAsDouble(draft.tail[site]) * degree.applyAsDouble(draft.head[site]))
                .toArray();
    }

    @ParameterizedTest
    @EnumSource(names = {"DEGREE", "DEGREE_RECOMPUTED", "BETWEENNESS", "BETWEENNESS_RECOMPUTED"})
    void eachRemovesTheSiteOfTheHighestScore(RemovalCurve.Strategy strategy) {
        Seeds.forAll(60, random -> {
            FragmentDraft draft = new FragmentDraft(random, 9, 14, random.nextBoolean());
            int longest = 1 + 2 * random.nextInt(2);
            Arrays.setAll(draft.length, edge -> 1 + random.nextInt(longest));
            RemovalCurve result = new Robustness(
                            new PieceGame(draft.problem(1), PieceMeasure.LARGEST), Control.of(60, 1))
                    .of(strategy)
                    .orElseThrow();
            assertThat(result.isApproximate).isFalse();
            assertThat(result.order).hasSameSizeAs(draft.price).doesNotHaveDuplicates();
            for (int done = 0; done < result.order.length; done++) {
                int[] plan = Arrays.copyOf(result.order, strategy.key().endsWith("recomputed") ? done : 0);
                double[] scores =
                        strategy.key().startsWith("degree") ? plainDegree(draft, plan) : plainBetweenness(draft, plan);
                assertThat(scores[result.order[done]])
                        .isGreaterThan(Arrays.stream(result.order)
                                        .skip(done)
                                        .mapToDouble(site -> scores[site])
                                        .max()
                                        .orElseThrow()
                                - 1e-4);
            }
        });
    }

    /** Where it has lost k of n nodes, a clique's largest piece has the rest. */
    @Test
    void theAreaOfACliqueIsSchneidersForEveryStrategy() {
        FragmentDraft draft = new FragmentDraft(new Random(1), 5, 25, true);
        Arrays.setAll(draft.tail, edge -> edge / 5);
        Arrays.setAll(draft.head, edge -> edge % 5);
        Robustness robustness =
                new Robustness(new PieceGame(draft.problem(1), PieceMeasure.LARGEST), Control.of(60, 1));
        for (RemovalCurve.Strategy strategy : RemovalCurve.Strategy.values()) {
            assertThat(robustness.of(strategy).orElseThrow().values).containsExactly(5, 4, 3, 2, 1, 0);
            assertThat(robustness.of(strategy).orElseThrow().area).isCloseTo(0.4, withinPercentage(1e-9));
        }
    }
}
