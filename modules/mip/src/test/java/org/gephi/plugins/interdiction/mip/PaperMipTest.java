package org.gephi.plugins.interdiction.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.Fixture;
import org.gephi.plugins.interdiction.core.Puzzle;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.route.KernelModel;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.route.RouteSearch;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.junit.jupiter.api.Test;

class PaperMipTest {
    private static Solution<Route> mip(Network network, Goal goal, Control control) {
        return Fixture.solver(network, Method.MIP, new OrToolsProcess(), control)
                .solve(goal);
    }

    /** Solves, and tells whether SCIP was asked at all: the opening settles many small problems. */
    private static boolean asksScip(Network network, Goal goal, Control control, Consumer<Solution> check) {
        AtomicBoolean asked = new AtomicBoolean();
        MipSolver scip = (model, limits) -> {
            asked.set(true);
            return new OrToolsProcess().solve(model, limits);
        };
        check.accept(Fixture.solver(network, Method.MIP, scip, control).solve(goal));
        return asked.get();
    }

    @Test
    void matchesBruteForceWithNoHelpFromTheEngine() {
        AtomicInteger provedByScip = new AtomicInteger();
        Seeds.forAll(45, random -> {
            Network network = RandomProblems.small(random, RandomProblems.Costs.values()[random.nextInt(3)]);
            BruteForce all = new BruteForce(network);
            Goal goal = random.nextInt(3) == 0
                    ? Goal.target(all.someTarget(random))
                    : Goal.budget(RandomProblems.budget(network, 0.3, random));
            Control control = Control.of(60, 1);
            provedByScip.addAndGet(
                    asksScip(network, goal, control, solution -> all.assertOptimal(goal, solution)) ? 1 : 0);
            assertThat(control.notes()).isEmpty();
        });
        assertThat(provedByScip).hasValueGreaterThan(15);
    }

    @Test
    void onAwkwardNumbersTheEngineFinishesTheProofAndSaysSo() {
        AtomicInteger finished = new AtomicInteger();
        Seeds.forAll(20, random -> {
            Puzzle puzzle = new Puzzle(random);
            Puzzle.Question question = puzzle.ask(random);
            Control control = Control.of(60, 1);
            question.assertTrue(mip(puzzle.network, question.goal, control));
            assertThat(control.notes()).allMatch(note -> note.contains("no proof that can be relied on"));
            finished.addAndGet(control.notes().size());
        });
        assertThat(finished).hasValueGreaterThan(5);
    }

    @Test
    void theEngineAgreesOnMidSizedGraphsWithOneThreadAndWithSeveral() {
        Seeds.forAll(16, random -> {
            RandomProblems.Costs costs = RandomProblems.Costs.values()[random.nextInt(3)];
            Network network = RandomProblems.grid(random, 6, costs);
            Goal goal = Goal.budget(RandomProblems.budget(network, 0.06, random));
            Control control = Control.of(60, 1);
            Solution<Route> expected = mip(network, goal, control);
            assertThat(expected.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertThat(control.notes()).isEmpty();
            for (int threads : new int[] {1, 4}) {
                Fixture fixture = new Fixture(network, goal.amount());
                Bounds bounds = fixture.presolved(goal);
                new RouteSearch(network, new OrToolsProcess(), 0).narrow(bounds, Control.of(60, threads));
                assertThat(bounds.isClosed()).isTrue();
                BruteForce.assertClose(bounds.boundInUserTerms().amount, expected.value());
            }
        });
    }

    @Test
    void theTightenedModelAloneClosesTheBoundsAtTheOptimum() {
        Seeds.forAll(16, random -> {
            Network network = RandomProblems.grid(random, 5, RandomProblems.Costs.values()[random.nextInt(3)]);
            Solver<Route> engine = Fixture.engine(network);
            Goal budget = Goal.budget(RandomProblems.budget(network, 0.15, random));
            Goal goal = random.nextBoolean()
                    ? budget
                    : Goal.target(engine.solve(budget).value());
            Fixture fixture = new Fixture(network, budget.amount());
            Bounds bounds = fixture.presolved(goal);
            if (!bounds.isClosed()) {
                KernelModel model = new KernelModel(fixture.kernel(bounds), bounds);
                assertDoesNotThrow(() -> model.solve(new OrToolsProcess(), Control.of(60, 1)));
            }
            assertThat(bounds.isClosed()).isTrue();
            assertThat(bounds.boundInUserTerms()).isEqualTo(engine.solve(goal).bound());
        });
    }

    @Test
    void startedFromAPlanTheTightenedModelCutsOffNoOptimum() {
        Seeds.forAll(8, random -> {
            Network network = RandomProblems.grid(random, 6, RandomProblems.Costs.SMALL_INTEGERS);
            Goal goal = Goal.budget(RandomProblems.budget(network, 0.1, random));
            Solver<Route> engine = Fixture.engine(network);
            Fixture fixture = new Fixture(network, goal.amount());
            Bounds bounds = fixture.presolved(goal);
            bounds.offer(engine.solve(Goal.budget(goal.amount() / 2)).plan());
            if (!bounds.isClosed()) {
                KernelModel model = new KernelModel(fixture.kernel(bounds), bounds);
                assertDoesNotThrow(() -> model.solve(new OrToolsProcess(), Control.of(60, 1)));
            }
            assertThat(bounds.isClosed()).isTrue();
            assertThat(bounds.boundInUserTerms()).isEqualTo(engine.solve(goal).bound());
        });
    }

    @Test
    void onLongNumbersTheTightenedModelGivesATrueAndCloseBound() {
        Seeds.forAll(8, random -> {
            Network network = RandomProblems.grid(random, 5, RandomProblems.Costs.LONG_FRACTIONS);
            Goal goal = Goal.budget(RandomProblems.budget(network, 0.1, random));
            Fixture fixture = new Fixture(network, goal.amount());
            Bounds bounds = fixture.presolved(goal);
            if (!bounds.isClosed()) {
                Kernel kernel = fixture.kernel(bounds);
                assertDoesNotThrow(
                        () -> new KernelModel(kernel, bounds).solve(new OrToolsProcess(), Control.of(60, 1)));
            }
            double optimum = Fixture.solver(network, Method.AUTO, null, Control.of(60, 1))
                    .solve(goal)
                    .value();
            assertThat(bounds.boundInUserTerms().amount).isBetween(optimum * (1 - 1e-12), optimum * 1.01);
        });
    }

    @Test
    void aPlanOverTheBudgetByLessThanScipsToleranceIsNotAccepted() {
        Network.Builder builder = new Network.Builder(4, 3);
        builder.add(0, 1, false, 0.5, 0, 10);
        builder.add(1, 2, false, 0.50000001, 0, 10);
        builder.add(2, 3, false, 0.5, 0, 1);
        Solution<Route> solution = mip(builder.build(0, 3), Goal.budget(1), Control.of(60, 1));
        assertThat(solution.value()).isEqualTo(11);
        assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
    }
}
