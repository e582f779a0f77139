package org.gephi.plugins.interdiction.core.trips;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.model.Weights;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.trips.benders.SearchContext;
import org.junit.jupiter.api.Test;

class SmallCutsTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** A ring with chords, so that no closure alone strands much; some sites only delay. */
    private static TripProblem ring(Random random, int nodes) {
        int edges = nodes + 3;
        int[] tail = IntStream.range(0, edges)
                .map(edge -> edge < nodes ? edge : random.nextInt(nodes))
                .toArray();
        int[] head = IntStream.range(0, edges)
                .map(edge -> edge < nodes ? (edge + 1) % nodes : random.nextInt(nodes))
                .toArray();
        BitSet all = new BitSet();
        all.set(0, edges);
        boolean onNodes = random.nextBoolean();
        int count = onNodes ? nodes : edges;
        double[] prices =
                random.ints(count, 0, 9).mapToDouble(lot -> lot == 0 ? 2 : 1).toArray();
        double[] plain = random.ints(edges, 1, 4).asDoubleStream().toArray();
        double[] effect =
                random.ints(count, 0, 8).mapToDouble(lot -> lot == 0 ? 9 : INF).toArray();
        BitSet existing = new BitSet();
        existing.set(0, random.nextInt(4) == 0);
        return TripProblem.byCosts(
                new Topology(nodes, tail, head, all),
                onNodes ? Sites.ofNodes(prices, existing) : Sites.ofEdges(prices, existing),
                new Weights(plain, onNodes ? plain : effect, onNodes ? effect : new double[0], false),
                Demand.ofAllPairs(random.ints(nodes, 1, 2 + random.nextInt(4))
                        .asDoubleStream()
                        .toArray()),
                INF,
                1);
    }

    @Test
    void itProvesTheBestOfAllPlansWithNoOtherSearch() {
        AtomicInteger proved = new AtomicInteger();
        Seeds.forAll(60, random -> {
            TripProblem problem = ring(random, 11);
            TripGame game = new TripGame(problem);
            Prices prices = Prices.forBudget(game, 3);
            Bounds bounds = Bounds.of(game, prices, Goal.budget(3), Control.SILENT);
            bounds.offer(new int[0]);
            new SmallCuts(problem).narrow(new SearchContext(problem.forest(false), bounds), () -> false);
            if (bounds.isClosed()) {
                proved.incrementAndGet();
                assertThat(bounds.incumbent())
                        .isEqualTo(IntStream.range(0, 1 << problem.sites.count())
                                .filter(mask -> Integer.bitCount(mask) <= 3)
                                .mapToObj(BruteForce::planOf)
                                .filter(plan -> prices.of(plan) <= bounds.next().budget())
                                .map(game::value)
                                .max(Comparator.naturalOrder())
                                .orElseThrow());
            }
        });
        assertThat(proved).hasValueGreaterThan(54);
    }
}
