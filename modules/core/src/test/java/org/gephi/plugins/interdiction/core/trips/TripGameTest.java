package org.gephi.plugins.interdiction.core.trips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.ProblemDraft;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.GameContract;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.model.Topology;
import org.gephi.plugins.interdiction.core.model.Weights;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.core.trips.routing.BridgeSplit;
import org.gephi.plugins.interdiction.core.trips.routing.ShortestPathForest;
import org.gephi.plugins.interdiction.core.trips.routing.Symmetry;
import org.junit.jupiter.api.Test;

class TripGameTest extends GameContract<Traffic> {
    private static final Comparator<double[]> BY_HARM =
            Comparator.<double[]>comparingDouble(outcome -> outcome[0]).thenComparingDouble(outcome -> outcome[1]);

    TripGame game(TripProblem problem) {
        return new TripGame(problem, problem.demand.origins.length, forest -> ShortestPathForest.Routing.WHOLE_TREES);
    }

    @Override
    protected Drawn draw(Random random) {
        RandomTrips trips = new RandomTrips(random, 3 + random.nextInt(5), 3 + random.nextInt(8), false);
        TripGame game = game(trips.problem(1));
        double unit = trips.demand.scale.toCost(1);
        double beyond = game.attainable(Double.POSITIVE_INFINITY);
        DoubleUnaryOperator ofStranded = weight -> weight > 0 ? Math.rint(weight / unit) * 2 * beyond : 0;
        Drawn drawn =
                new Drawn(game, plan -> trips.outcome(plan)[1] + ofStranded.applyAsDouble(trips.outcome(plan)[0]));
        drawn.ofStranded = ofStranded;
        drawn.highestTarget = beyond;
        return drawn;
    }

    private static Stream<int[]> plansWithin(Game<?> game, int firstSite, double budget) {
        return Stream.concat(
                Stream.of(new int[0]),
                IntStream.range(firstSite, game.siteCount())
                        .filter(site -> game.price(site) <= budget)
                        .boxed()
                        .flatMap(site -> plansWithin(game, site + 1, budget - game.price(site))
                                .map(plan -> IntArrays.with(plan, site))));
    }

    private void assertBest(RandomTrips trips, double budget, int threads) {
        TripGame game = game(trips.problem(threads));
        double[] best =
                plansWithin(game, 0, budget).map(trips::outcome).max(BY_HARM).orElseThrow();
        Solution<Traffic> solution =
                new Solver<>(game, Method.AUTO, null, Control.of(60, threads)).solve(Goal.budget(budget));
        assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertSame(trips.outcome(solution.plan())[0], best[0]);
        assertSame(trips.outcome(solution.plan())[1], best[1]);
        assertSame(solution.evidence().total, best[1]);
    }

    @Test
    void withLongFractionsTheRestIsStillAsDearAsCanBe() {
        Seeds.forAll(
                600,
                random ->
                        assertBest(new RandomTrips(random, 4 + random.nextInt(4), 6 + random.nextInt(5), true), 2, 1));
    }

    @Test
    void deeperSearchesOnSeveralThreadsMatchBruteForce() {
        Seeds.forAll(60, random -> assertBest(new RandomTrips(random, 9, 20, random.nextBoolean()), 3, 3));
    }

    @Test
    void theRankingHasEverySiteThatChangesAnything() {
        Seeds.forAll(
                400,
                random -> assertRanking(
                        new RandomTrips(random, 3 + random.nextInt(20), 5 + random.nextInt(50), random.nextBoolean())));
    }

    @Test
    void aRankingOfTwoWayRoadsSplitsAtBridgesAndExaminesOneWayOfTheRest() {
        AtomicInteger halved = new AtomicInteger();
        AtomicInteger split = new AtomicInteger();
        Seeds.forAll(600, random -> {
            RandomTrips trips = RandomTrips.onRoads(random, 4 + random.nextInt(22));
            assertRanking(trips);
            ShortestPathForest forest = game(trips.problem(1)).forest;
            BitSet all = new BitSet();
            all.set(0, forest.graph.siteCount);
            halved.addAndGet(new Symmetry(forest, forest.lengthsUnder(new int[0]), all).skippedArcs.isEmpty() ? 0 : 1);
            split.addAndGet(BridgeSplit.of(forest).isPresent() ? 1 : 0);
        });
        assertThat(halved.get()).isBetween(200, 560);
        assertThat(split.get()).isBetween(80, 400);
    }

    private void assertRanking(RandomTrips trips) {
        TripGame game = game(trips.problem(1));
        Ranking ranking = game.rank(Control.of(60, 1));
        Map<Integer, Ranking.Entry> bySite =
                ranking.entries.stream().collect(Collectors.toMap(entry -> entry.site, entry -> entry));
        double[] before = trips.outcome(new int[0]);
        IntStream.range(0, game.siteCount())
                .filter(site -> Double.isFinite(game.price(site)))
                .forEach(site -> {
                    double[] alone = trips.outcome(new int[] {site});
                    Ranking.Entry entry = bySite.getOrDefault(site, ranking.baseline);
                    assertThat(ranking.strandedFirst ? entry.stranded.doubleValue() : 0)
                            .isCloseTo(alone[0], within(1e-8 * alone[0]));
                    assertThat(entry.value).isCloseTo(alone[1], within(1e-9 * Math.abs(alone[1])));
                    assertThat(entry.site < 0 || BY_HARM.compare(alone, before) > 0)
                            .isTrue();
                });
        assertThat(ranking.entries.stream()
                        .map(entry ->
                                new double[] {ranking.strandedFirst ? entry.stranded.doubleValue() : 0, entry.value})
                        .collect(Collectors.toList()))
                .isSortedAccordingTo(BY_HARM.reversed());
        TripGame routed = game(trips.problem(1));
        assertThat(game.routedTrips()).isEqualTo(routed.evidence(new int[0]).trips);
        assertSame(game.leftOut(), routed.leftOut());
    }

    @Test
    void theLoadsAndTheListOfTripsAddUpToTheTotal() {
        Seeds.forAll(300, random -> {
            RandomTrips trips = new RandomTrips(random, 8, 16, false);
            TripGame game = game(trips.problem(1));
            int[] plan = IntStream.range(0, game.siteCount())
                    .filter(site -> Double.isFinite(game.price(site)) && random.nextInt(4) == 0)
                    .toArray();
            Traffic traffic = game.evidence(plan);
            BitSet interdicted = trips.draft.interdictedBy(plan);
            List<Trip> all = new ArrayList<>();
            game.forEachTrip(plan, all::add);
            for (Trip trip : all) {
                assertSame(trip.weight, trips.weight[trip.origin][trip.destination].doubleValue());
                assertSame(
                        trip.before, RandomTrips.costsFrom(trips.draft, trip.origin, new BitSet())[trip.destination]);
                assertSame(trip.after, RandomTrips.costsFrom(trips.draft, trip.origin, interdicted)[trip.destination]);
            }
            assertSame(
                    game.leftOut(),
                    all.stream()
                            .filter(trip -> Double.isInfinite(trip.before))
                            .mapToDouble(trip -> trip.weight)
                            .sum());
            all.removeIf(trip -> Double.isInfinite(trip.before));
            assertThat(all).hasSize((int) traffic.trips);
            assertSame(
                    costOfLoads(trips.draft, traffic.load, all, interdicted),
                    all.stream()
                            .filter(trip -> Double.isFinite(trip.after))
                            .mapToDouble(trip -> trip.weight * trip.after)
                            .sum());
            assertSame(
                    traffic.stranded,
                    all.stream()
                            .filter(trip -> Double.isInfinite(trip.after))
                            .mapToDouble(trip -> trip.weight)
                            .sum());
        });
    }

    @Test
    void theRiseIsThatOfTheSameTripsBeforeAndAfter() {
        int[] ends = {0, 1, 0, 2};
        TripGame game = new TripGame(TripProblem.byCosts(
                new Topology(4, ends, new int[] {1, 2, 2, 3}, new BitSet()),
                Sites.ofEdges(new double[] {1, 1, 1, 1}, new BitSet()),
                new Weights(
                        new double[] {1, 1, 3, 50},
                        new double[] {
                            Double.POSITIVE_INFINITY,
                            Double.POSITIVE_INFINITY,
                            Double.POSITIVE_INFINITY,
                            Double.POSITIVE_INFINITY
                        },
                        new double[0],
                        false),
                Demand.ofTable(new int[] {0, 0}, new int[] {2, 3}, new double[] {10, 7}),
                Double.POSITIVE_INFINITY,
                1));
        Traffic traffic = game.evidence(new int[] {1, 3});
        assertThat(List.of(traffic.stranded, traffic.servedRise, traffic.byNode.rise(2)))
                .containsExactly(7.0, 0.5, 0.5);
        assertThat(IntStream.range(0, 4).filter(traffic.byNode::isIsolated)).containsExactly(3);
    }

    /** A node's own load is half of that of its edges, without the trips that start or end there. */
    private static double costOfLoads(ProblemDraft draft, double[] load, List<Trip> trips, BitSet interdicted) {
        double[] twice = new double[draft.nodeCount];
        double total = 0;
        for (int edge = 0; edge < load.length; edge++) {
            twice[draft.tail[edge]] += load[edge];
            twice[draft.head[edge]] += load[edge];
            double cost = !draft.onNodes && interdicted.get(edge) ? draft.interdicted[edge] : draft.cost[edge];
            total += load[edge] > 0 ? load[edge] * cost : 0;
        }
        trips.stream().filter(trip -> Double.isFinite(trip.after)).forEach(trip -> {
            twice[trip.origin] -= trip.weight;
            twice[trip.destination] -= trip.weight;
        });
        return total
                + interdicted.stream()
                        .filter(node -> draft.onNodes && twice[node] > 1e-9)
                        .mapToDouble(node -> twice[node] / 2 * draft.interdicted[node])
                        .sum();
    }

    /** Large enough for its trees to be shared among threads. */
    static ProblemDraft grid(int side, Random random) {
        ProblemDraft draft = new ProblemDraft(side * side, 2 * side * (side - 1), false);
        for (int edge = 0; edge < draft.cost.length; edge++) {
            int line = edge / 2 / (side - 1);
            int step = edge / 2 % (side - 1);
            draft.tail[edge] = edge % 2 == 0 ? line * side + step : step * side + line;
            draft.head[edge] = draft.tail[edge] + (edge % 2 == 0 ? 1 : side);
            draft.undirected.set(edge);
            draft.cost[edge] = 1 + random.nextInt(50);
            draft.interdicted[edge] = 4 * draft.cost[edge];
            draft.price[edge] = random.nextInt(30) == 0 ? 1 : Double.POSITIVE_INFINITY;
        }
        return draft;
    }

    private static Demand allPairs(int nodes) {
        return Demand.ofAllPairs(DoubleStream.generate(() -> 1).limit(nodes).toArray());
    }

    /** Enough to be shared among threads. */
    Demand manyTrips(int nodes) {
        return allPairs(nodes);
    }

    @Test
    void treesSharedAmongThreadsGiveTheBestPair() {
        TripGame game = game(grid(16, new Random(1)).trips(manyTrips(256), Double.POSITIVE_INFINITY, 3));
        assertThat(game.forest.isHeavy()).isTrue();
        double best = plansWithin(game, 0, 2)
                .mapToDouble(plan -> game.evidence(plan).total)
                .max()
                .orElseThrow();
        assertThat(new Solver<>(game, Method.AUTO, null, Control.of(60, 3))
                        .solve(Goal.budget(2))
                        .value())
                .isEqualTo(best);
    }

    @Test
    void aSampleIsMostlyWithinTwoStandardErrors() {
        ProblemDraft draft = grid(12, new Random(2));
        Demand all = allPairs(144);
        Ranking exact = new TripGame(draft.trips(all, Double.POSITIVE_INFINITY, 1)).rank(Control.of(60, 1));
        Ranking.Entry worst = exact.entries.get(0);
        long covered = IntStream.range(0, 100)
                .filter(seed -> {
                    Ranking sampled = new TripGame(draft.trips(all.sample(48, seed), Double.POSITIVE_INFINITY, 1), 144)
                            .rank(Control.of(60, 1));
                    return sampled.entries.stream()
                            .anyMatch(entry -> entry.site == worst.site
                                    && Math.abs(entry.value
                                                    - sampled.baseline.value
                                                    - (worst.value - exact.baseline.value))
                                            < 2 * entry.error);
                })
                .count();
        assertThat(covered).isBetween(80L, 99L);
    }

    @Test
    void withLongFractionsAProtectionStillLeavesTheRestCheapest() {
        Seeds.forAll(200, random -> {
            RandomTrips trips = new RandomTrips(random, 5, 8, true);
            TripGame game = game(trips.problem(1));
            Control control = Control.of(60, 1);
            Solution<Traffic> solution = new Solver<>(game, Method.AUTO, null, control)
                    .protect(
                            new double[] {2},
                            new double[] {1},
                            DoubleStream.generate(() -> 1)
                                    .limit(game.siteCount())
                                    .toArray())
                    .get(0)
                    .solution;
            double[] mildest = IntStream.range(0, game.siteCount())
                    .mapToObj(shield -> plansWithin(game, 0, 2)
                            .filter(plan -> Arrays.stream(plan).noneMatch(site -> site == shield))
                            .map(trips::outcome)
                            .max(BY_HARM)
                            .orElseThrow())
                    .min(BY_HARM)
                    .orElseThrow();
            assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertSame(trips.outcome(solution.plan())[0], mildest[0]);
            assertSame(solution.evidence().total, mildest[1]);
        });
    }
}
