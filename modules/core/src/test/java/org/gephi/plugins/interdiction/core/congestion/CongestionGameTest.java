package org.gephi.plugins.interdiction.core.congestion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.ProblemDraft;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.generic.GroupedGame;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.core.model.Groups;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.scenario.ProtectorGame;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.core.trips.RandomTrips;
import org.junit.jupiter.api.Test;

/** The game is not monotone, so it cannot keep the contract of the others. */
class CongestionGameTest {
    private static final double GAP = 1e-13;
    private static final double CLOSE = 1e-6;

    /** A mixed multigraph with zones, closed and narrowed roads, links that take no time, and curves of every shape. */
    private static final class Drawn {
        final ProblemDraft draft;
        final double[] time;
        final double[] b;
        final double[] power;
        final int[] from;
        final int[] to;
        final double[] weight;
        final CongestionGame game;
        final int[] sites;

        Drawn(Random random, int nodes, int edges) {
            draft = new ProblemDraft(nodes, edges, random.nextInt(5) == 0);
            RandomTrips.drawNetwork(draft, random, RandomProblems.Costs.TENTHS);
            Arrays.setAll(draft.cost, edge -> 1 + random.nextInt(4));
            boolean closes = draft.onNodes || random.nextInt(3) > 0;
            Arrays.setAll(draft.interdicted, site -> closes ? 0 : draft.cost[site] * random.nextInt(3) / 4);
            time = random.ints(edges, 0, 12)
                    .mapToDouble(lot -> lot * lot / 10.0)
                    .toArray();
            b = random.ints(edges, 0, 4)
                    .mapToDouble(lot -> new double[] {0, 0.15, 1, 5}[lot])
                    .toArray();
            power = random.ints(edges, 0, 7)
                    .mapToDouble(lot -> new double[] {0, 0.5, 1, 1, 2.5, 4, 4}[lot])
                    .toArray();
            from = random.ints(1 + random.nextInt(nodes), 0, nodes).toArray();
            to = Arrays.stream(from)
                    .map(node -> (node + 1 + random.nextInt(nodes - 1)) % nodes)
                    .toArray();
            weight = random.ints(from.length, 1, 30)
                    .mapToDouble(tenths -> tenths / 10.0)
                    .toArray();
            game = new CongestionGame(
                    new CongestionProblem(
                            draft.graph(),
                            draft.sites(),
                            draft.weights(),
                            new DelayCurves(time, b, power),
                            Demand.ofTable(from, to, weight)),
                    GAP);
            sites = IntStream.range(0, game.siteCount())
                    .filter(site -> Double.isFinite(game.price(site)))
                    .toArray();
        }

        Drawn(Random random) {
            this(random, 3 + random.nextInt(3), 6 + random.nextInt(4));
        }

        PlainEquilibrium plain(BitSet hit) {
            PlainEquilibrium plain = new PlainEquilibrium();
            for (int edge = 0; edge < time.length; edge++) {
                double capacity = !draft.onNodes && hit.get(edge) ? draft.interdicted[edge] : draft.cost[edge];
                for (int way = 0; capacity > 0 && way < (draft.undirected.get(edge) ? 2 : 1); way++) {
                    plain.addLink(
                            way == 0 ? draft.tail[edge] : draft.head[edge],
                            way == 0 ? draft.head[edge] : draft.tail[edge],
                            time[edge],
                            b[edge],
                            power[edge],
                            capacity);
                }
            }
            IntStream.range(0, from.length)
                    .forEach(trip -> plain.addTrip(
                            from[trip],
                            to[trip],
                            weight[trip],
                            node -> !draft.zones.get(node) && !(draft.onNodes && hit.get(node))));
            return plain.solve();
        }

        int[] somePlan(Random random) {
            return Arrays.stream(sites).filter(site -> random.nextInt(4) == 0).toArray();
        }
    }

    private static Stream<int[]> plansWithin(Game<?> game, double budget) {
        int[] sites = IntStream.range(0, game.siteCount())
                .filter(site -> game.price(site) <= budget)
                .toArray();
        return IntStream.range(0, 1 << sites.length)
                .mapToObj(mask -> Arrays.stream(BruteForce.planOf(mask))
                        .map(i -> sites[i])
                        .toArray())
                .filter(plan -> Arrays.stream(plan).mapToDouble(game::price).sum() <= budget);
    }

    private static void assertClose(Value actual, Value expected) {
        assertThat(actual.stranded.doubleValue()).isCloseTo(expected.stranded.doubleValue(), within(1e-9));
        assertThat(actual.amount).isCloseTo(expected.amount, within(CLOSE * Math.abs(expected.amount) + 1e-12));
    }

    @Test
    void theEquilibriumIsThePlainOne() {
        Seeds.forAll(600, random -> {
            Drawn drawn = new Drawn(random, 3 + random.nextInt(5), 6 + random.nextInt(10));
            int[] plan = drawn.somePlan(random);
            Equilibrium found = drawn.game.evidence(plan);
            PlainEquilibrium plain = drawn.plain(drawn.draft.interdictedBy(plan));
            PlainEquilibrium bare = drawn.plain(new BitSet());

            assertClose(found.units(), Value.of(BigDecimal.valueOf(plain.unserved - bare.unserved), plain.total));
            assertClose(drawn.game.baseline().units(), Value.of(bare.total));
            assertThat(drawn.game.leftOut()).isCloseTo(bare.unserved, within(1e-9));
            assertThat(drawn.game.value(plan)).isEqualTo(found.units());
            assertThat(found.relativeGap).isLessThanOrEqualTo(GAP);
            assertThat(drawn.game.widestGap()).isZero();
        });
    }

    @Test
    void largerNetworksConvergeAfterAnyClosures() {
        Seeds.forAll(100, random -> {
            Drawn drawn = new Drawn(random, 40, 200);

            assertThat(drawn.game.evidence(drawn.somePlan(random)).relativeGap)
                    .isLessThanOrEqualTo(Tolerances.USUAL_GAP);
        });
    }

    @Test
    void aPlanIsTheWorstOfAllAlsoWithGroups() {
        Seeds.forAll(300, random -> {
            Drawn drawn = new Drawn(random);
            Groups groups = new Groups(
                    drawn.game.siteCount(),
                    Stream.of(drawn.somePlan(random), drawn.somePlan(random))
                            .filter(group -> group.length > 0)
                            .collect(Collectors.toList()));
            Game<Equilibrium> game =
                    random.nextBoolean() ? drawn.game : new GroupedGame<>(drawn.game, groups, group -> 1 + group % 2);
            double budget = random.nextInt(5);
            Solution<Equilibrium> solution = new Solver<>(
                            game, Method.AUTO, null, Control.of(60, 1 + random.nextInt(2)))
                    .solve(Goal.budget(budget));

            assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertClose(
                    solution.evidence().units(),
                    plansWithin(game, budget)
                            .map(game::value)
                            .max(Comparator.naturalOrder())
                            .orElseThrow());
            solution.sites()
                    .forEach(site -> assertThat(site.valueIfFailed())
                            .isEqualTo(game.value(IntArrays.without(solution.plan(), site.site()))));
        });
    }

    @Test
    void theRankingHasWhatHarmsAndThenWhatHelps() {
        AtomicInteger helping = new AtomicInteger();
        Seeds.forAll(400, random -> {
            Drawn drawn = new Drawn(random, 5, 14);
            Value before = drawn.game.value(new int[0]);
            Ranking ranking = drawn.game.rank(Control.of(60, 2));
            List<Value> values = ranking.entries.stream()
                    .map(entry -> Value.of(entry.stranded, entry.value))
                    .collect(Collectors.toList());

            assertThat(values).isSortedAccordingTo(Comparator.reverseOrder());
            for (int site : drawn.sites) {
                assertClose(
                        ranking.entries.stream()
                                .filter(entry -> entry.site == site)
                                .map(entry -> Value.of(entry.stranded, entry.value))
                                .findAny()
                                .orElse(before),
                        drawn.game.value(new int[] {site}));
            }
            helping.addAndGet((int) values.stream().filter(before::exceeds).count());
        });
        assertThat(helping).hasValueGreaterThan(3);
    }

    @Test
    void aProtectionAgainstAScenarioMayLeaveWhatHelpsClosed() {
        Seeds.forAll(200, random -> {
            Drawn drawn = new Drawn(random);
            ProtectorGame protector = new ProtectorGame(
                    drawn.game,
                    new Groups(drawn.game.siteCount(), List.of()),
                    site -> 1,
                    List.of(drawn.somePlan(random), drawn.somePlan(random)),
                    new double[] {0.3, 0.5});
            Solution<Evidence> solution =
                    new Solver<>(protector, Method.AUTO, null, Control.of(60, 1)).solve(Goal.budget(3));

            assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertClose(
                    solution.evidence().units(),
                    plansWithin(protector, 3)
                            .map(protector::value)
                            .max(Comparator.naturalOrder())
                            .orElseThrow());
        });
    }

    @Test
    void aSearchThatCannotTryEveryPlanClaimsNoProof() {
        Drawn drawn = new Drawn(new Random(3), 60, 400);
        Solution<Equilibrium> solution =
                new Solver<>(drawn.game, Method.AUTO, null, Control.of(1, 2)).solve(Goal.budget(30));

        assertThat(solution.outcome()).isEqualTo(Outcome.HEURISTIC);
        assertThat(solution.bound().isFinite()).isFalse();
    }
}
