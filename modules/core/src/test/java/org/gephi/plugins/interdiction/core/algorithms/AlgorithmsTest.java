package org.gephi.plugins.interdiction.core.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.Seeds;
import org.junit.jupiter.api.Test;

class AlgorithmsTest {
    @Test
    void theCountingSortIsStable() {
        Seeds.forAll(50, random -> {
            int[] keys = random.ints(random.nextInt(30), 0, 6).toArray();
            int[] first = new int[7];
            assertThat(CountingSort.order(keys, first))
                    .containsExactly(IntStream.range(0, keys.length)
                            .boxed()
                            .sorted(Comparator.comparingInt(i -> keys[i]))
                            .mapToInt(i -> i)
                            .toArray());
            assertThat(first)
                    .containsExactly(IntStream.range(0, 7)
                            .map(key -> (int) Arrays.stream(keys)
                                    .filter(other -> other < key)
                                    .count())
                            .toArray());
        });
    }

    @Test
    void theKnapsackFindsTheBestOfAllSubsets() {
        Seeds.forAll(200, random -> {
            int[] price = random.ints(8, 0, 6).toArray();
            int[] gain = random.ints(8, 0, 9).toArray();
            int budget = random.nextInt(15);
            ParetoKnapsack knapsack = new ParetoKnapsack(budget, 0, 30);
            IntStream.range(0, 8).forEach(item -> knapsack.add(price[item], 0, gain[item]));
            int best = IntStream.range(0, 256)
                    .filter(set -> sum(set, price) <= budget)
                    .map(set -> Math.min(30, sum(set, gain)))
                    .max()
                    .orElseThrow();
            for (int pass = 0; pass < 2; pass++) {
                int chosen = Arrays.stream(knapsack.items(knapsack.size() - 1))
                        .map(item -> 1 << item)
                        .sum();
                assertThat(knapsack.value(knapsack.size() - 1))
                        .isEqualTo(best)
                        .isEqualTo(Math.min(30, sum(chosen, gain)));
                assertThat(sum(chosen, price)).isLessThanOrEqualTo(budget);
                knapsack.thinOut();
            }
        });
    }

    private static int sum(int set, int[] amounts) {
        return IntStream.range(0, amounts.length)
                .map(item -> (set >> item & 1) * amounts[item])
                .sum();
    }

    @Test
    void componentsAreThoseOfSpreadingLabels() {
        Seeds.forAll(100, random -> {
            int[] tail = random.ints(9, 0, 12).toArray();
            int[] head = random.ints(9, 0, 12).toArray();
            int[] lowest = IntStream.range(0, 12).toArray();
            for (int step = 0; step < 12 * 9; step++) {
                int edge = step % 9;
                lowest[tail[edge]] = Math.min(lowest[tail[edge]], lowest[head[edge]]);
                lowest[head[edge]] = lowest[tail[edge]];
            }
            Components components = new Components(12, tail, head, edge -> true);
            assertThat(components.members()).hasSize(components.count()).hasSize((int)
                    Arrays.stream(lowest).distinct().count());
            components
                    .members()
                    .forEach(members -> assertThat(members)
                            .containsExactly(IntStream.range(0, 12)
                                    .filter(node -> lowest[node] == members[0])
                                    .toArray()));
        });
    }
}
