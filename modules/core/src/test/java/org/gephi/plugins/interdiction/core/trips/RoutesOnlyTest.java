package org.gephi.plugins.interdiction.core.trips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.ProblemDraft;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.trips.routing.MarginalGains;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.junit.jupiter.api.Test;

/** All that holds with whole trees holds with a search for each trip. */
class RoutesOnlyTest extends TripGameTest {
    @Override
    TripGame game(TripProblem problem) {
        return new TripGame(problem, problem.demand.origins.length, forest -> ShortestPathForest.Routing.ROUTES_ONLY);
    }

    /** On a grid, most trips keep what was found for the plan before, and a search sees a small part of the nodes. */
    @Test
    void aRunOfPlansHasTheSameGainsAsWithWholeTrees() {
        Seeds.forAll(12, random -> {
            ProblemDraft draft = grid(22, random);
            Arrays.fill(draft.price, 1);
            Arrays.setAll(draft.cost, edge -> random.nextInt(6) == 0 ? Double.POSITIVE_INFINITY : draft.cost[edge] / 7);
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
}
