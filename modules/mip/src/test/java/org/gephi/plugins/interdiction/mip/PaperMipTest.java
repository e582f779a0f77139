package org.gephi.plugins.interdiction.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.gephi.plugins.interdiction.core.BruteForce;
import org.gephi.plugins.interdiction.core.Puzzle;
import org.gephi.plugins.interdiction.core.RandomProblems;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Problem;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.route.KernelModel;
import org.gephi.plugins.interdiction.core.route.Presolve;
import org.gephi.plugins.interdiction.core.route.RouteSearch;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.junit.jupiter.api.Test;

class PaperMipTest {
    private static Solution mip(Problem problem, Goal goal, Control control) {
        return new Solver(Method.MIP, new OrToolsProcess(), control).solve(problem, goal);
    }

    /** Solves, and tells whether SCIP was asked at all: the opening settles many small problems. */
    private static boolean asksScip(Problem problem, Goal goal, Control control, Consumer<Solution> check) {
        AtomicBoolean asked = new AtomicBoolean();
        MipSolver scip = (model, limits) -> {
            asked.set(true);
            return new OrToolsProcess().solve(model, limits);
        };
        check.accept(new Solver(Method.MIP, scip, control).solve(problem, goal));
        return asked.get();
    }

    @Test
    void matchesBruteForceWithNoHelpFromTheEngine() {
        AtomicInteger provedByScip = new AtomicInteger();
        Seeds.forAll(90, random -> {
            Problem problem = RandomProblems.small(random, RandomProblems.Costs.values()[random.nextInt(3)]);
            BruteForce all = new BruteForce(problem);
            Goal goal = random.nextInt(3) == 0
                    ? Goal.target(all.someTarget(random))
                    : Goal.budget(RandomProblems.budget(problem, 0.3, random));
            Control control = Control.of(60, 1);
            provedByScip.addAndGet(
                    asksScip(problem, goal, control, solution -> all.assertOptimal(goal, solution)) ? 1 : 0);
            assertThat(control.notes()).isEmpty();
        });
        assertThat(provedByScip).hasValueGreaterThan(15);
    }

    @Test
    void onAwkwardNumbersTheEngineFinishesTheProofAndSaysSo() {
        AtomicInteger finished = new AtomicInteger();
        Seeds.forAll(40, random -> {
            Puzzle puzzle = new Puzzle(random);
            Puzzle.Question question = puzzle.ask(random);
            Control control = Control.of(60, 1);
            question.assertTrue(mip(puzzle.problem, question.goal, control));
            assertThat(control.notes()).allMatch(note -> note.contains("no proof that can be relied on"));
            finished.addAndGet(control.notes().size());
        });
        assertThat(finished).hasValueGreaterThan(5);
    }

    @Test
    void theEngineAgreesOnMidSizedGraphsWithOneThreadAndWithSeveral() {
        Seeds.forAll(24, random -> {
            RandomProblems.Costs costs = RandomProblems.Costs.values()[random.nextInt(3)];
            Problem problem = RandomProblems.grid(random, 6, costs);
            Goal goal = Goal.budget(RandomProblems.budget(problem, 0.06, random));
            Control control = Control.of(60, 1);
            Solution expected = mip(problem, goal, control);
            assertThat(expected.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertThat(control.notes()).isEmpty();
            for (int threads : new int[] {1, 4}) {
                Network network = Network.forBudget(problem, goal.amount());
                Bounds bounds = new Bounds(network, goal, (best, bound) -> {});
                Presolve.play(network, bounds, Control.of(60, threads));
                new RouteSearch(network, new OrToolsProcess(), 0).search(bounds, Control.of(60, threads));
                assertThat(bounds.isClosed()).isTrue();
                BruteForce.assertClose(bounds.inUserTerms(bounds.incumbent()), expected.value());
            }
        });
    }

    @Test
    void theTightenedModelAloneClosesTheBoundsAtTheOptimum() {
        Seeds.forAll(16, random -> {
            Problem problem = RandomProblems.grid(random, 5, RandomProblems.Costs.values()[random.nextInt(3)]);
            Solver engine = new Solver(Method.AUTO, new OrToolsProcess(), Control.of(60, 1));
            Goal budget = Goal.budget(RandomProblems.budget(problem, 0.15, random));
            Goal goal = random.nextBoolean()
                    ? budget
                    : Goal.target(engine.solve(problem, budget).value());
            Network network = goal.isTarget()
                    ? Network.forTarget(problem, Double.POSITIVE_INFINITY)
                    : Network.forBudget(problem, goal.amount());
            Bounds bounds = new Bounds(network, goal, (best, bound) -> {});
            Presolve.play(network, bounds, Control.of(60, 1));
            if (!bounds.isClosed()) {
                KernelModel model = new KernelModel(
                        network,
                        Kernel.of(network, bounds.horizon(), bounds.next().budget()),
                        bounds);
                assertDoesNotThrow(() -> model.solve(new OrToolsProcess(), Control.of(60, 1)));
            }
            assertThat(bounds.isClosed()).isTrue();
            assertThat(bounds.inUserTerms(bounds.incumbent()))
                    .isEqualTo(engine.solve(problem, goal).bound());
        });
    }

    @Test
    void onLongNumbersTheTightenedModelGivesATrueAndCloseBound() {
        Seeds.forAll(8, random -> {
            Problem problem = RandomProblems.grid(random, 5, RandomProblems.Costs.LONG_FRACTIONS);
            Goal goal = Goal.budget(RandomProblems.budget(problem, 0.1, random));
            Network network = Network.forBudget(problem, goal.amount());
            Bounds bounds = new Bounds(network, goal, Control.SILENT);
            Presolve.play(network, bounds, Control.of(60, 1));
            if (!bounds.isClosed()) {
                Kernel kernel =
                        Kernel.of(network, bounds.horizon(), bounds.next().budget());
                assertDoesNotThrow(
                        () -> new KernelModel(network, kernel, bounds).solve(new OrToolsProcess(), Control.of(60, 1)));
            }
            double optimum = new Solver(Method.AUTO, null, Control.of(60, 1))
                    .solve(problem, goal)
                    .value();
            assertThat(bounds.boundInUserTerms()).isBetween(optimum * (1 - 1e-12), optimum * 1.01);
        });
    }

    @Test
    void aPlanOverTheBudgetByLessThanScipsToleranceIsNotAccepted() {
        Problem.Builder builder = new Problem.Builder(4, 3);
        builder.add(0, 1, false, 0.5, 0, 10);
        builder.add(1, 2, false, 0.50000001, 0, 10);
        builder.add(2, 3, false, 0.5, 0, 1);
        Solution solution = mip(builder.build(0, 3), Goal.budget(1), Control.of(60, 1));
        assertThat(solution.value()).isEqualTo(11);
        assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
    }
}
