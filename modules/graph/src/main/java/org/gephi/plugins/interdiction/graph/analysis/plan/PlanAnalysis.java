package org.gephi.plugins.interdiction.graph.analysis.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.ForcedSites;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.Analysis;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.analysis.protection.UselessProtection;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.TextTable;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.Finding;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.mip.OrToolsProcess;
import org.jspecify.annotations.Nullable;

/** Finds one plan, and puts it in the user's terms. A curve builds on it. */
public class PlanAnalysis<E extends Evidence> implements Analysis {
    /** About how many looks at every site a first plan and its check take. */
    private static final int PASSES_FOR_A_PLAN = 5;

    protected final GameAdapter<E> adapter;
    protected final ForcedSites forced;

    /** By site; empty unless there is a protection. */
    protected final double[] protectionPrices;

    protected final Question question;

    /** In the user's terms. */
    private final Goal goal;

    private volatile Supplier<Optional<Answer>> bestSoFar = Optional::empty;

    /** With the existing and the forced sites; known once the solver is. */
    private volatile @Nullable ObjectiveValue before;

    public PlanAnalysis(GameAdapter<E> adapter, Question question, Goal goal) {
        this.adapter = adapter;
        this.question = question;
        this.goal = goal;
        forced = adapter.sites.forced;
        protectionPrices = ProtectionOptions.areAskedIn(question)
                ? ProtectionOptions.readPrices(adapter.sites, question)
                : new double[0];
        if (!goal.isTarget()) {
            requireAffordable(forced, goal.amount());
        }
    }

    protected static void requireAffordable(ForcedSites forced, double budget) {
        InputException.require(
                forced.rest(budget) >= 0,
                "What is forced costs " + Wording.number(forced.price()) + ", which is more than the budget of "
                        + Wording.number(budget) + ". Raise the budget, or force fewer.");
    }

    @Override
    public final Optional<Goal> goal() {
        return Optional.of(goal.isTarget() ? Goal.target(adapter.toValue(goal.amount())) : forced.rest(goal));
    }

    @Override
    public final Optional<Finding> forecast() {
        return adapter.forecast("A first plan", PASSES_FOR_A_PLAN);
    }

    @Override
    public final Optional<Answer> bestSoFar() {
        return bestSoFar.get();
    }

    @Override
    public Answer run(Control control, Consumer<String> progress) {
        Solver<E> solver = newSolver(control);
        Goal rest = goal().orElseThrow();
        double[] protects = question.get(ProtectionOptions.PROTECT);
        Solution<E> found = protects.length == 0
                ? solver.solve(rest)
                : solver.protect(new double[] {rest.amount()}, protects, protectionPrices)
                        .get(0)
                        .solution;
        Solution<E> solution = complete(found, solver, progress);
        PlanWriter<E> writer = newWriter();
        Answer.Draft draft = draft(writer, solution, writer.figures(solution, control.seconds()), control);
        if (protects.length > 0) {
            UselessProtection.explain(adapter, found, protectionPrices, control, draft);
        } else if (!goal.isTarget()) {
            UnspentBudget.explain(adapter, solver, found, control, draft);
        }
        adapter.chart(solution.evidence()).ifPresent(draft.parts::add);
        return Answers.finish(draft, adapter);
    }

    /** From now on, its best plan so far can be asked for. */
    protected final Solver<E> newSolver(Control control) {
        Solver<E> solver = new Solver<>(
                forced.imposeOn(adapter.game()), PlanOptions.method(question), new OrToolsProcess(), control);
        if (!forced.isEmpty() && adapter.sites.model.existing().length > 0) {
            // The answer also tells how things stood before the forced sites.
            Solver.valueBaseline(adapter.game().within(control.forChecking()));
        }
        before = adapter.objective(solver.baseline().toCost(adapter.game().scale()));
        bestSoFar = () -> solver.bestSoFar().map(forced::atFullPrice).map(best -> {
            PlanWriter<E> writer = newWriter();
            return Answers.finish(
                    writer.draft(
                            best,
                            writer.figures(best, control.seconds()),
                            control.seconds(),
                            List.of(),
                            Optional.empty()),
                    adapter);
        });
        return solver;
    }

    protected final PlanWriter<E> newWriter() {
        return new PlanWriter<>(adapter, question, goal, protectionPrices, summarisesPlan());
    }

    /** Whether the plan's tables belong in a short summary. */
    protected boolean summarisesPlan() {
        return true;
    }

    /** With the price of the forced sites, and with the essential ones marked if that is asked. */
    protected final Solution<E> complete(Solution<E> found, Solver<E> solver, Consumer<String> progress) {
        if (!question.get(PlanOptions.ESSENTIAL)) {
            return forced.atFullPrice(found);
        }
        progress.accept("finding the essential " + adapter.sites.nouns);
        return forced.atFullPrice(solver.withEssentials(found));
    }

    protected final Answer.Draft draft(PlanWriter<E> writer, Solution<E> solution, Figures figures, Control control) {
        return writer.draft(solution, figures, control.seconds(), control.notes(), besideRanking(solution, control));
    }

    /** What the same budget buys down the ranking; empty if that is not wanted, or takes too long. */
    private Optional<TextTable> besideRanking(Solution<E> solution, Control control) {
        Control rest = control.forChecking();
        if (!adapter.comparesWithRanking()
                || solution.plan().length == 0
                || solution.defence().isPresent()
                || !forced.isEmpty()
                || control.isCancelled()
                || rest.isStopped()) {
            return Optional.empty();
        }
        Game<?> game = adapter.game().within(rest);
        Ranking ranking = game.rank(rest.slice(rest.secondsLeft() / 2, control::isCancelled));
        if (ranking.share < 1) {
            return Optional.empty();
        }
        int[] top = ranking.topWithin(
                game, goal.isTarget() ? solution.spent() : solution.goal().amount());
        return Optional.of(game.value(top).toCost(game.scale()))
                .filter(Value::isKnown)
                .map(value -> new TextTable(
                        "Beside the ranking",
                        List.of("", "Harm", adapter.quantity.noun, Names.capitalised(adapter.sites.nouns)),
                        List.of(
                                List.of(
                                        solution.outcome() == Outcome.OPTIMAL ? "Worst plan" : "This plan",
                                        adapter.harm(solution.evidence()).cell,
                                        adapter.objective(solution.evidence()).words(),
                                        adapter.sites.list(solution.plan())),
                                List.of(
                                        "Top of the ranking",
                                        adapter.harm(adapter.before(solution.evidence()), adapter.objective(value))
                                                .cell,
                                        adapter.objective(value).words(),
                                        adapter.sites.list(top))),
                        "The second row spends the same budget on what does most harm alone."));
    }

    @Override
    public final String describeProgress(Value best, Value bound) {
        if (goal.isTarget()) {
            return "cheapest so far " + Wording.rounded(best.amount)
                    + (bound.isFinite() ? ", at least " + Wording.rounded(bound.amount) : "");
        }
        ObjectiveValue start = before;
        if (start == null) {
            return "searching";
        }
        // That nothing falls below 0 is not worth saying.
        String limit = bound.isFinite() && bound.amount != 0 ? adapter.harm(start, adapter.objective(bound)).cell : "";
        return "harm so far: " + adapter.harm(start, adapter.objective(best)).cell
                + (limit.isEmpty() || protectionPrices.length > 0 ? "" : "; at most: " + limit);
    }
}
