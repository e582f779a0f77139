package org.gephi.plugins.interdiction.core.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.ProblemDraft;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.game.GameContract;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.core.trips.RandomTrips;
import org.junit.jupiter.api.Test;

class AccessGameTest extends GameContract<Access> {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** A drawn question with its plain answer: a search from every person to every facility. */
    private static final class Town {
        final ProblemDraft draft;
        final BitSet facilities = new BitSet();
        final AccessNetwork.Attacked attacked;
        final double[] people;
        final double strandedCost;
        final double within;

        Town(Random random, int nodes, int edges) {
            attacked = AccessNetwork.Attacked.values()[Math.max(0, random.nextInt(4) - 1)];
            draft = new ProblemDraft(nodes, edges, attacked != AccessNetwork.Attacked.EDGES);
            RandomTrips.drawNetwork(draft, random, RandomProblems.Costs.values()[random.nextInt(3)]);
            random.ints(1 + random.nextInt(attacked == AccessNetwork.Attacked.FACILITIES ? nodes : 3), 0, nodes)
                    .forEach(facilities::set);
            people = random.ints(nodes, 0, 5)
                    .mapToDouble(tenths -> tenths / 10.0)
                    .toArray();
            people[0] = 0.1;
            strandedCost = random.nextInt(3) > 0 ? INF : random.nextInt(40) / 4.0;
            within = random.nextInt(3) > 0 ? INF : random.nextInt(24) / 4.0;
        }

        AccessGame game() {
            return new AccessGame(new AccessProblem(
                    new AccessNetwork(draft.graph(), draft.sites(), draft.weights(), facilities, attacked),
                    people,
                    strandedCost,
                    within));
        }

        double costTo(int node, int facility, BitSet hit) {
            double there = RandomTrips.costsFrom(
                    draft, node, attacked == AccessNetwork.Attacked.FACILITIES ? new BitSet() : hit)[facility];
            return Decimals.withoutNoise(
                    there + (draft.onNodes && hit.get(facility) ? draft.interdicted[facility] : 0));
        }

        double cost(int node, BitSet hit) {
            return facilities.stream()
                    .mapToDouble(facility -> costTo(node, facility, hit))
                    .min()
                    .orElseThrow();
        }

        /** The stranded weight where that counts apart, and the total cost of the rest. */
        double[] outcome(int[] plan) {
            double[] sums = new double[2];
            for (int node = 0; node < people.length; node++) {
                if (people[node] > 0 && cost(node, new BitSet()) < INF) {
                    double cost = cost(node, draft.interdictedBy(plan));
                    double harm = Math.min(cost > within ? INF : cost, strandedCost);
                    sums[harm == INF ? 0 : 1] += people[node] * (harm == INF ? 1 : harm);
                }
            }
            return sums;
        }
    }

    @Override
    protected Drawn draw(Random random) {
        Town town = new Town(random, 3 + random.nextInt(5), 3 + random.nextInt(8));
        AccessGame game = town.game();
        double beyond = game.attainable(INF);
        DoubleUnaryOperator ofStranded = weight -> weight > 0 ? Math.rint(weight * 10) * 2 * beyond : 0;
        Drawn drawn = new Drawn(game, plan -> {
            double[] outcome = town.outcome(plan);
            return outcome[1] + ofStranded.applyAsDouble(outcome[0]);
        });
        drawn.ofStranded = ofStranded;
        drawn.highestTarget = beyond;
        return drawn;
    }

    @Test
    void eachNodeHasTheCostOfItsNearestFacility() {
        Seeds.forAll(300, random -> {
            Town town = new Town(random, 12, 24);
            AccessGame game = town.game();
            int[] plan = IntStream.range(0, game.siteCount())
                    .filter(site -> game.price(site) < INF && random.nextInt(4) == 0)
                    .toArray();
            BitSet hit = town.draft.interdictedBy(plan);
            Access access = game.evidence(plan);
            for (int node = 0; node < 12; node++) {
                double cost = town.cost(node, hit);
                assertSame(access.cost(node), cost);
                assertSame(access.nearest(node) < 0 ? INF : town.costTo(node, access.nearest(node), hit), cost);
                assertThat(access.isServed(node)).isEqualTo(cost < INF && cost <= town.within);
            }
        });
    }

    /** With enough people for the tree to have several cuts. */
    @Test
    void theWorstPairInALargerTownIsThatOfTryingAll() {
        Seeds.forAll(60, random -> {
            AccessGame game = new Town(random, 40, 70).game();
            Prices prices = Prices.forBudget(game, 1);
            int[] sites = Arrays.stream(prices.sitesUpTo(Long.MAX_VALUE))
                    .filter(site -> game.price(site) > 0)
                    .toArray();
            int[] free = prices.sitesUpTo(0);
            Value worst = Stream.concat(
                            Stream.of(free),
                            Arrays.stream(sites)
                                    .boxed()
                                    .flatMap(one -> Arrays.stream(sites)
                                            .filter(other -> one == other
                                                    || (one < other && game.price(one) + game.price(other) <= 1))
                                            .mapToObj(other -> IntArrays.with(IntArrays.with(free, one), other))))
                    .map(game::value)
                    .max(Comparator.naturalOrder())
                    .orElseThrow();

            assertThat(new Solver<>(game, Method.AUTO, null, Control.of(60, 2))
                            .solve(Goal.budget(1))
                            .evidence()
                            .units())
                    .isEqualTo(worst);
        });
    }
}
