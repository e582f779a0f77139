package org.gephi.plugins.interdiction.core.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.Fixture;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.junit.jupiter.api.Test;

class MinCutTest {
    @Test
    void isTheCheapestSetThatSeparates() {
        Seeds.forAll(800, random -> {
            Network open = RandomProblems.small(random);
            Network.Builder builder = new Network.Builder(open.nodeCount(), 0);
            for (int e = 0; e < open.edgeCount(); e++) {
                builder.add(
                        open.tail(e),
                        open.head(e),
                        open.isUndirected(e),
                        Math.ceil(open.price(e)),
                        open.plain(e),
                        Double.POSITIVE_INFINITY);
            }
            Network network = builder.build(open.source(), open.sink());
            Fixture fixture = new Fixture(network, Double.POSITIVE_INFINITY);
            long[] capacity = IntStream.range(0, network.edgeCount())
                    .mapToLong(fixture.prices::of)
                    .toArray();
            Optional<int[]> cut = new MinCut(network).find(capacity, PriceScale.NEVER, () -> false);
            cut.ifPresent(edges -> assertThat(BruteForce.value(network, edges)).isInfinite());
            assertThat(cut.map(edges -> BruteForce.price(network, edges).doubleValue())
                            .orElse(Double.POSITIVE_INFINITY))
                    .isEqualTo(new BruteForce(network).cheapest(Double.POSITIVE_INFINITY));
        });
    }

    @Test
    void pricesThatDifferOnlyBeyondTheDigitsOfADoubleAreToldApart() {
        Seeds.forAll(800, random -> {
            Network network = RandomProblems.small(random);
            long[] capacity = random.longs(network.edgeCount(), 0, 12)
                    .map(draw -> (draw / 4 << 57) + draw % 4)
                    .toArray();
            long least = Long.MAX_VALUE;
            for (int side = 0; side < 1 << network.nodeCount(); side++) {
                long sum = 0;
                for (int edge = 0; edge < capacity.length; edge++) {
                    int crossing = (side >> network.tail(edge) & 1) - (side >> network.head(edge) & 1);
                    boolean cut = crossing > 0 || (crossing < 0 && network.isUndirected(edge));
                    sum += cut && network.isPassable(edge) ? capacity[edge] : 0;
                }
                least = (side >> network.source() & 1) > (side >> network.sink() & 1) ? Math.min(least, sum) : least;
            }
            MinCut minCut = new MinCut(network);
            assertThat(Arrays.stream(minCut.find(capacity, least, () -> false).orElseThrow())
                            .mapToLong(edge -> capacity[edge])
                            .sum())
                    .isEqualTo(least);
            assertThat(least == 0
                            || minCut.find(capacity, least - 1, () -> false).isEmpty())
                    .isTrue();
        });
    }

    @Test
    void flowIsSentBackWhereTheShortestPathBlocksTwoOthers() {
        Network.Builder builder = new Network.Builder(8, 0);
        for (String ends : "01 12 27 03 34 42 15 56 67".split(" ")) {
            builder.add(ends.charAt(0) - '0', ends.charAt(1) - '0', false, 1, 1, 2);
        }
        long[] ones = {1, 1, 1, 1, 1, 1, 1, 1, 1};
        Network network = builder.build(0, 7);
        assertThat(new MinCut(network).find(ones, 1, () -> false)).isEmpty();
        assertThat(new MinCut(network).find(ones, 2, () -> false).orElseThrow()).containsExactly(0, 3);
    }
}
