package org.gephi.plugins.interdiction.core.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.gephi.plugins.interdiction.core.ProblemDraft;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.game.GameContract;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.trips.RandomTrips;
import org.junit.jupiter.api.Test;

/** One invader among two-way roads, zones and sensors on nodes. */
class SingleEdgeReductionTest extends GameContract<Route> {
    private static ProblemDraft draft(Random random) {
        while (true) {
            int nodes = 3 + random.nextInt(4);
            ProblemDraft draft = new ProblemDraft(nodes, 10, random.nextInt(6) == 0);
            RandomTrips.drawNetwork(draft, random, RandomProblems.Costs.values()[random.nextInt(3)]);
            draft.sources.set(0);
            draft.sinks.set(nodes - 1);
            if (Double.isFinite(plainValue(draft, new int[0]))) {
                return draft;
            }
        }
    }

    private static double plainValue(ProblemDraft draft, int[] plan) {
        return RandomTrips.costsFrom(draft, 0, draft.interdictedBy(plan))[draft.nodeCount - 1];
    }

    @Override
    protected Drawn draw(Random random) {
        ProblemDraft draft = draft(random);
        return new Drawn(new RouteGame(draft.network()), plan -> plainValue(draft, plan));
    }

    @Test
    void theDrawsReachEachWayOfMerging() {
        Set<Integer> ways = new HashSet<>();
        Seeds.forAll(200, random -> {
            Network network = draft(random).network();
            ways.add(SingleEdgeReduction.reduce(network)
                    .map(reduced -> reduced.equals(network) ? 0 : reduced.nodeCount() == network.nodeCount() ? 1 : 2)
                    .orElse(3));
        });
        assertThat(ways).containsExactlyInAnyOrder(0, 1, 2, 3);
    }
}
