package org.gephi.plugins.interdiction.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.gephi.plugins.interdiction.core.ProblemDraft;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.flow.FlowGame;
import org.gephi.plugins.interdiction.core.flow.FlowGameTest;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.route.RouteGame;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.core.supply.ServedGame;
import org.gephi.plugins.interdiction.core.supply.SupplyDraft;
import org.gephi.plugins.interdiction.core.trips.RandomTrips;
import org.gephi.plugins.interdiction.core.trips.Traffic;
import org.gephi.plugins.interdiction.core.trips.TripGame;
import org.junit.jupiter.api.Test;

/** SCIP alone on the programmes for trips, two-way roads and flow, against the engine, which brute force holds. */
class ProgrammesTest {
    private static void assertAgrees(Game<?> game, Random random) {
        Goal goal = Goal.budget(1 + random.nextInt(3));
        Solution<?> best = new Solver<>(game, Method.AUTO, null, Control.of(60, 1)).solve(goal);
        if (Double.isInfinite(best.value())) {
            return;
        }
        Programme programme = Programme.forExport(game, goal);
        MipSolver.Claim claim;
        try {
            claim = new OrToolsProcess().solve(programme.model(), Control.of(60, 1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        double slack = 1e-5 * (1 + Math.abs(best.value()));
        // Where trips are stranded, the programme's objective has a penalty for them.
        assertThat(claim.bound()).isGreaterThanOrEqualTo(best.value() - slack);
        if (best.bound().stranded.signum() == 0) {
            assertThat(claim.bound()).isCloseTo(best.value(), within(slack));
        }
        int[] plan =
                Arrays.stream(claim.chosen()).map(programme::subjectOf).sorted().toArray();
        assertThat(game.value(plan).stranded).isEqualByComparingTo(best.bound().stranded);
        assertThat(game.evidence(plan).value()).isCloseTo(best.value(), within(slack));
    }

    @Test
    void theProgrammeForTripsHasTheEnginesOptimum() {
        Seeds.forAll(40, random -> assertAgrees(new RandomTrips(random, 6, 14, false).game(1), random));
    }

    @Test
    void soHasThatForOneInvaderOnTwoWayRoads() {
        Seeds.forAll(12, random -> {
            ProblemDraft draft = new ProblemDraft(5, 16, false);
            RandomTrips.drawNetwork(draft, random, RandomProblems.Costs.TENTHS);
            draft.pairOppositeEdges();
            draft.sources.set(0);
            draft.sinks.set(3);
            assertAgrees(new RouteGame(draft.network()), random);
        });
    }

    @Test
    void soHasWoodsForFlow() {
        Seeds.forAll(25, random -> {
            FlowGame game = new FlowGame(FlowGameTest.draft(random, 12, 40, RandomProblems.Costs.TENTHS)
                    .flow());
            if (Double.isFinite(game.baseline().amount)) {
                assertAgrees(game, random);
            }
        });
    }

    @Test
    void soHaveThoseForSupply() {
        Seeds.forAll(12, random -> {
            SupplyDraft draft = new SupplyDraft(random, 8, 22, RandomProblems.Costs.TENTHS);
            assertAgrees(draft.game(), random);
            assertAgrees(new ServedGame(draft.problem()), random);
        });
    }

    @Test
    void onSmallWholeNumbersScipsProofIsBelieved() {
        AtomicInteger believed = new AtomicInteger();
        Seeds.forAll(40, random -> {
            TripGame game = new RandomTrips(random, 6, 14, false).game(1);
            Solution<Traffic> best = new Solver<>(game, Method.AUTO, null, Control.of(60, 1)).solve(Goal.budget(2));
            Goal goal =
                    random.nextBoolean() ? Goal.budget(2) : Goal.target(best.value() - 1e-7 * Math.abs(best.value()));
            Solution<Traffic> engine = new Solver<>(game, Method.AUTO, null, Control.of(60, 1)).solve(goal);
            Control control = Control.of(60, 1);
            AtomicBoolean asked = new AtomicBoolean();
            MipSolver scip = (model, limits) -> {
                asked.set(true);
                return new OrToolsProcess().solve(model, limits);
            };
            Solution<Traffic> mip = new Solver<>(game, Method.MIP, scip, control).solve(goal);
            assertThat(mip.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertThat(mip.bound().stranded).isEqualByComparingTo(engine.bound().stranded);
            assertThat(mip.bound().amount)
                    .isCloseTo(engine.bound().amount, within(1e-9 * Math.abs(engine.bound().amount)));
            believed.addAndGet(asked.get() && control.notes().isEmpty() ? 1 : 0);
        });
        assertThat(believed).hasValueGreaterThan(5);
    }
}
