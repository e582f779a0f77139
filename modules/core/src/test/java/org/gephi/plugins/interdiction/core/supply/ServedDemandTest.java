package org.gephi.plugins.interdiction.core.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.flow.FlowGame;
import org.gephi.plugins.interdiction.core.game.GameContract;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.junit.jupiter.api.Test;

class ServedDemandTest extends GameContract<Dispatch> {
    @Override
    protected Drawn draw(Random random) {
        SupplyDraft draft = new SupplyDraft(
                random, 3 + random.nextInt(4), 5 + random.nextInt(5), RandomProblems.Costs.values()[random.nextInt(3)]);
        return new Drawn(new ServedGame(draft.problem()), plan -> 0 - draft.plainServed(plan, draft.demand));
    }

    /** So it is if the nodes that get at most some share of their demand together get all that they could. */
    @Test
    void theShortfallIsSharedAsEvenlyAsTheNetworkAllows() {
        AtomicInteger uneven = new AtomicInteger();
        Seeds.forAll(600, random -> {
            SupplyDraft draft = new SupplyDraft(
                    random,
                    6 + random.nextInt(8),
                    10 + random.nextInt(15),
                    RandomProblems.Costs.values()[random.nextInt(4)]);
            int[] plan = {random.nextInt(draft.network.sites().count())};
            double[] unmet = new ServedGame(draft.problem()).evidence(plan).allocation().unmet;
            int[] towns = IntStream.range(0, unmet.length)
                    .filter(node -> draft.demand[node] > 0)
                    .toArray();
            for (int town : towns) {
                double share = unmet[town] / draft.demand[town];
                IntPredicate isAsShort =
                        node -> draft.demand[node] > 0 && unmet[node] / draft.demand[node] >= share - 1e-8;
                double[] wanted = IntStream.range(0, unmet.length)
                        .mapToDouble(node -> isAsShort.test(node) ? draft.demand[node] : 0)
                        .toArray();

                assertThat(Arrays.stream(towns)
                                .filter(isAsShort)
                                .mapToDouble(node -> draft.demand[node] - unmet[node])
                                .sum())
                        .isCloseTo(draft.plainServed(plan, wanted), within(1e-6));
                uneven.addAndGet(share > 0 && share < 1 && !Arrays.stream(towns).allMatch(isAsShort) ? 1 : 0);
            }
        });
        assertThat(uneven).hasValueGreaterThan(100);
    }

    @Test
    void anEdgeIsFullIfAnyLessOfItWouldChangeWhatIsServed() {
        AtomicInteger full = new AtomicInteger();
        Seeds.forAll(300, random -> {
            SupplyDraft draft = new SupplyDraft(random, 7, 12, RandomProblems.Costs.values()[random.nextInt(3)]);
            draft.network.existing.clear();
            Allocation allocation =
                    new ServedGame(draft.problem()).evidence(new int[0]).allocation();
            double[] served = IntStream.range(0, 7)
                    .mapToDouble(node -> draft.demand[node] - allocation.unmet[node])
                    .toArray();
            for (int edge = 0; edge < 12; edge++) {
                double capacity = draft.network.cost[edge];
                draft.network.cost[edge] = capacity - 1e-5;
                boolean matters = capacity > 0
                        && draft.plainServed(new int[0], served)
                                < Arrays.stream(served).sum() - 5e-6;
                draft.network.cost[edge] = capacity;

                assertThat(allocation.full.get(edge)).as("edge %d", edge).isEqualTo(matters);
                full.addAndGet(matters ? 1 : 0);
            }
        });
        assertThat(full).hasValueGreaterThan(100);
    }

    @Test
    void largerNetworksMatchTheUsualSearch() {
        Seeds.forAll(300, random -> {
            SupplyDraft draft = new SupplyDraft(
                    random,
                    20 + random.nextInt(30),
                    60 + random.nextInt(40),
                    RandomProblems.Costs.values()[random.nextInt(4)]);
            Arrays.setAll(draft.network.price, site -> 2 + random.nextInt(3));
            double plenty = 1 + random.nextInt(4);
            Arrays.setAll(draft.supply, node -> Decimals.multiply(plenty, draft.supply[node]));
            Goal goal = Goal.budget(2 + random.nextInt(12));
            Solution<Dispatch> solution =
                    new Solver<>(new ServedGame(draft.problem()), Method.AUTO, null, Control.of(60, 1)).solve(goal);

            assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertSame(
                    solution.value(),
                    new Solver<>(new FlowGame(draft.problem().asFlow()), Method.AUTO, null, Control.of(60, 1))
                            .solve(goal)
                            .value());
        });
    }
}
