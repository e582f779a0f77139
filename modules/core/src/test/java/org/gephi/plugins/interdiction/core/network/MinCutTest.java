package org.gephi.plugins.interdiction.core.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.model.Problem;
import org.junit.jupiter.api.Test;

class MinCutTest {
    @Test
    void isTheCheapestSetThatSeparates() {
        Seeds.forAll(800, random -> {
            Problem open = RandomProblems.small(random);
            Problem.Builder builder = new Problem.Builder(open.nodeCount(), 0);
            for (int e = 0; e < open.edgeCount(); e++) {
                builder.add(
                        open.tail(e),
                        open.head(e),
                        open.isUndirected(e),
                        Math.ceil(open.price(e)),
                        open.plain(e),
                        Double.POSITIVE_INFINITY);
            }
            Problem problem = builder.build(open.source(), open.sink());
            Network network = Network.forBudget(problem, Double.POSITIVE_INFINITY);
            long[] capacity = IntStream.range(0, problem.edgeCount())
                    .mapToLong(network::price)
                    .toArray();
            Optional<int[]> cut = MinCut.find(network, capacity, Network.NEVER, () -> false);
            cut.ifPresent(edges -> assertThat(BruteForce.value(problem, edges)).isInfinite());
            assertThat(cut.map(edges -> BruteForce.price(problem, edges).doubleValue())
                            .orElse(Double.POSITIVE_INFINITY))
                    .isEqualTo(new BruteForce(problem).cheapest(Double.POSITIVE_INFINITY));
        });
    }

    @Test
    void flowIsSentBackWhereTheShortestPathBlocksTwoOthers() {
        Problem.Builder builder = new Problem.Builder(8, 0);
        for (String ends : "01 12 27 03 34 42 15 56 67".split(" ")) {
            builder.add(ends.charAt(0) - '0', ends.charAt(1) - '0', false, 1, 1, 2);
        }
        long[] ones = {1, 1, 1, 1, 1, 1, 1, 1, 1};
        Network network = Network.forBudget(builder.build(0, 7), 9);
        assertThat(MinCut.find(network, ones, 1, () -> false)).isEmpty();
        assertThat(MinCut.find(network, ones, 2, () -> false).orElseThrow()).containsExactly(0, 3);
    }
}
