package org.gephi.plugins.interdiction.core.trips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.ProblemDraft;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.trips.routing.MarginalGains;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.junit.jupiter.api.Test;

/** All that holds with whole trees holds with a search for each trip. */
class RoutesOnlyTest extends TripGameTest {
    @Override
    TripGame game(TripProblem problem) {
        return new TripGame(problem, problem.demand.origins.length, forest -> ShortestPathForest.Routing.ROUTES_ONLY);
    }

    @Override
    Demand manyTrips(int nodes) {
        return super.manyTrips(nodes).sample(9, 1);
    }

    /** On a grid, most trips keep what was found for the plan before, and a search sees a small part of the nodes. */
    @Test
    void aRunOfPlansHasTheSameGainsAsWithWholeTrees() {
        Seeds.forAll(12, random -> {
            ProblemDraft draft = grid(22, random);
            Arrays.fill(draft.price, 1);
            boolean ties = random.nextBoolean();
            Arrays.setAll(
                    draft.cost,
                    edge -> random.nextInt(6) == 0 ? Double.POSITIVE_INFINITY : ties ? 1 : draft.cost[edge] / 7);
            Arrays.setAll(
                    draft.interdicted, edge -> random.nextBoolean() ? Double.POSITIVE_INFINITY : 3 * draft.cost[edge]);
            Demand trips = Demand.ofTable(
                    random.ints(40, 0, draft.nodeCount).toArray(),
                    random.ints(40, 0, draft.nodeCount).toArray(),
                    random.doubles(40, 1, 9).toArray());
            ShortestPathForest routes = game(draft.trips(trips, Double.POSITIVE_INFINITY, 1)).forest;
            ShortestPathForest trees = routes.with(ShortestPathForest.Routing.WHOLE_TREES);
            BitSet all = IntArrays.toSet(IntStream.range(0, draft.cost.length).toArray());
            int[] plan = {};
            for (int step = 0; step < 25; step++) {
                MarginalGains found = routes.gains(plan, all, () -> false).orElseThrow();
                MarginalGains plain = trees.gains(plan, all, () -> false).orElseThrow();
                assertThat(found.addedHarm).containsExactly(plain.addedHarm, within(1e-12 * plain.harm()));
                assertThat(all.stream()
                                .filter(site -> found.addedStranded(site).compareTo(plain.addedStranded(site)) != 0))
                        .isEmpty();
                int[] harmful =
                        all.stream().filter(site -> plain.addedHarm[site] != 0).toArray();
                plan = step % 4 == 3
                        ? IntArrays.without(plan, plan[0])
                        : IntArrays.with(plan, harmful[random.nextInt(harmful.length)]);
                assertThat(routes.value(plan, () -> false).amount)
                        .isCloseTo(trees.value(plan, () -> false).amount, within(1e-12 * plain.harm()));
            }
        });
    }

    @Test
    void theGreedyRuleWithNoTimeLeftSpendsTheBudgetInOneStep() {
        Random random = new Random(1);
        ProblemDraft draft = grid(22, random);
        Arrays.fill(draft.price, 1);
        Arrays.setAll(draft.interdicted, edge -> 3 * draft.cost[edge]);
        TripGame game = game(draft.trips(
                Demand.ofAllPairs(DoubleStream.generate(() -> 1)
                                .limit(draft.nodeCount)
                                .toArray())
                        .sample(5, 1),
                Double.POSITIVE_INFINITY,
                1));
        Prices prices = Prices.forBudget(game, 8);
        long budget = prices.scale().budgetUnits(8);
        AtomicInteger steps = new AtomicInteger();
        LocalSearch hurried = new LocalSearch(game.forest, prices, new int[0], () -> false);
        LocalSearch unhurried = new LocalSearch(game.forest, prices, new int[0], () -> false);

        hurried.fillInTime(budget, Control.of(0, 1), steps::incrementAndGet);
        unhurried.fillInTime(budget, Control.of(Double.POSITIVE_INFINITY, 1), () -> {});

        assertThat(steps).hasValue(1);
        assertThat(hurried.plan()).hasSize(8).doesNotHaveDuplicates();
        assertThat(hurried.value().amount).isEqualTo(game.value(hurried.plan()).amount);
        assertThat(unhurried.plan()).isEqualTo(new TripSearch(game.forest).greedy(prices, budget, () -> false));
    }

    @Test
    void whereAllRoutesTieTheRestOfTheBudgetCutsThoseOfTheHeaviestTrips() {
        int side = 12;
        ProblemDraft draft = grid(side, new Random(1));
        Arrays.fill(draft.price, 1);
        Arrays.fill(draft.cost, 1);
        Arrays.fill(draft.interdicted, 3);
        // Each runs diagonally, so two edges lengthen it by 2, and one does nothing.
        int[] from = {side + 1, side + 7, 7 * side + 1};
        TripGame game = game(draft.trips(
                Demand.ofTable(
                        from,
                        Arrays.stream(from).map(node -> node + 3 * side + 3).toArray(),
                        new double[] {5, 1, 9}),
                Double.POSITIVE_INFINITY,
                1));
        Prices prices = Prices.forBudget(game, 5);
        long budget = prices.scale().budgetUnits(5);
        LocalSearch search = new LocalSearch(game.forest, prices, new int[0], () -> false);

        search.fill(budget, Value.HIGHEST, () -> {});
        assertThat(search.plan()).isEmpty();
        search.fillPastTies(budget, () -> {});

        assertThat(search.plan()).hasSize(4);
        assertThat(game.evidence(search.plan()).total).isEqualTo(6 * 15 + 2 * (9 + 5));
    }
}
