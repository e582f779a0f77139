package org.gephi.plugins.interdiction.graph.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Ranking;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.run.OutOfTimeException;
import org.gephi.plugins.interdiction.core.search.CurvePoint;
import org.gephi.plugins.interdiction.core.search.ForcedSites;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.output.ModelFile;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.check.Checks;
import org.gephi.plugins.interdiction.graph.check.Finding;
import org.gephi.plugins.interdiction.graph.question.Measure;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Sites;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.gephi.plugins.interdiction.mip.OrToolsProcess;

/** A question that has been put to a graph, and is ready to be answered. Nothing here changes the graph. */
public final class Study {

    public final Question question;
    public final Snapshot snapshot;
    private final List<Finding> findings;
    private final GameAdapter<?> adapter;
    private volatile Supplier<Optional<Answer>> bestSoFar = Optional::empty;

    /** @throws InputException if anything is wrong with the data */
    public Study(GraphModel model, Question question) {
        this.question = question;
        snapshot = Snapshot.take(model, question);
        findings = Checks.run(question, snapshot);
        adapter = question.trips
                .<GameAdapter<?>>map(trips -> new TripAdapter(question, trips, snapshot))
                .orElseGet(() -> question.measure == Measure.CAPACITY
                        ? new FlowAdapter(question, snapshot)
                        : new RouteAdapter(question, snapshot, findings));
        checkBudget();
    }

    private Study(Study earlier, Question question) {
        this.question = question;
        snapshot = earlier.snapshot;
        adapter = earlier.adapter;
        findings = earlier.findings;
        checkBudget();
    }

    /** Without reading the graph again, for a question that differs only in its budget or its time limit. */
    public Study again(Question changed) {
        return new Study(this, changed);
    }

    private void checkBudget() {
        double least = question.budgets.isEmpty() ? question.goal.amount() : question.budgets.get(0);
        InputException.require(
                question.goal.isTarget() || snapshot.forcedSites().rest(least) >= 0,
                "The forced sensors cost "
                        + Wording.number(snapshot.forcedSites().price()) + ", which is more than the budget of "
                        + Wording.number(least) + ". Raise the budget, or force fewer.");
    }

    /** What suggests that the network is not the one that is meant. */
    public List<Finding> findings() {
        return findings;
    }

    /** For another thread, while this is being solved. It takes as long as valuing a plan. */
    public Optional<Answer> bestSoFar() {
        return bestSoFar.get();
    }

    /** How things stand with no sensors, in two sentences. */
    public String readiness() {
        return adapter.readiness() + " Using " + snapshot.extent() + ".";
    }

    /** Says so if the answer will take minutes, and offers a sample. Finding that out takes up to a second. */
    public Optional<String> forecast() {
        return adapter.forecast();
    }

    /** The columns that the answer will have for nodes, or for edges. */
    public Set<ResultColumn> columns(Sites table) {
        if (question.ranks) {
            return RankingWriter.columns(question, table);
        }
        Set<ResultColumn> columns = PlanCells.columns(question, table);
        columns.addAll(adapter.columns(table));
        return columns;
    }

    /** The textbook programme, for another solver. */
    public Programme programme() {
        checkProgramme();
        return Programme.forExport(adapter.game(), goal());
    }

    /** Finds out at once whether there is one, of a size that can be written. */
    public void checkProgramme() {
        InputException.require(!question.ranks, "A ranking has no programme to export. Ask for a budget or a target.");
        InputException.require(
                question.protects.isEmpty(),
                "Protection has two levels, and no single programme to export. Leave the protection out.");
        adapter.checkProgramme();
    }

    /** The same, with names and comments. */
    public ModelFile modelFile() {
        Programme programme = programme();
        return ModelExport.of(programme, snapshot, adapter.explain(programme));
    }

    /** Solves within the time limit. Progress comes as a few words, from any thread. */
    public Answer solve(BooleanSupplier cancelled, Consumer<String> progress) {
        return solve(cancelled, progress, share -> {});
    }

    /**
     * The same, and where the length of the work is known, tells the share of it that is done.
     *
     * @throws InputException if there is no time for any answer at all
     */
    public Answer solve(BooleanSupplier cancelled, Consumer<String> progress, DoubleConsumer done) {
        Control control = new Control(question.timeLimit, question.threads, cancelled, new Control.Listener() {
            @Override
            public void improved(Value best, Value bound) {
                progress.accept("best " + show(best) + (bound.isFinite() ? ", bound " + show(bound) : ""));
            }

            @Override
            public void progressed(double share) {
                progress.accept((int) (100 * share) + "% done");
                done.accept(share);
            }
        });
        if (question.ranks) {
            Ranking ranking = adapter.game().within(control.forChecking()).rank(control);
            return new RankingWriter(question, snapshot, adapter, ranking).write(control, findings);
        }
        try {
            return solve(adapter, control, progress);
        } catch (OutOfTimeException e) {
            throw control.isCancelled()
                    ? new InputException(
                            "The run was stopped while it was " + e.getMessage() + ", so there is no plan.")
                    : new InputException(
                            "The time limit of " + Wording.number(question.timeLimit) + " s is too short even for "
                                    + e.getMessage() + ". Raise it, or estimate from a sample of the origins.",
                            "--time-limit and --sample");
        }
    }

    private <E extends Evidence> Answer solve(GameAdapter<E> typed, Control control, Consumer<String> progress) {
        ForcedSites forced = snapshot.forcedSites();
        Solver<E> solver = new Solver<>(forced.imposeOn(typed.game()), question.method, new OrToolsProcess(), control);
        if (!forced.isEmpty() && !snapshot.scenario().installed.isEmpty()) {
            // The answer also tells how things stood before the forced sensors.
            Solver.valueBaseline(typed.game().within(control.forChecking()));
        }
        bestSoFar = () -> solver.bestSoFar()
                .map(best -> new AnswerWriter<>(question, snapshot, typed, findings)
                        .write(forced.atFullPrice(best), List.of(), control.seconds(), List.of(), Optional.empty()));
        double[] budgets = question.budgets.stream().mapToDouble(forced::rest).toArray();
        List<CurvePoint<E>> curve = question.protects.isEmpty() ? solver.curve(budgets) : protect(solver);
        Solution<E> solution = curve.isEmpty() ? solver.solve(goal()) : curve.get(curve.size() - 1).solution;
        if (question.essential) {
            progress.accept("finding the essential sensors");
            solution = solver.withEssentials(solution);
        }
        solution = forced.atFullPrice(solution);
        double seconds = control.seconds();
        return new AnswerWriter<>(question, snapshot, typed, findings)
                .write(
                        solution,
                        curve.stream()
                                .filter(point -> question.isCurve())
                                .map(forced::atFullPrice)
                                .collect(Collectors.toList()),
                        seconds,
                        control.notes(),
                        topOfRanking(solution, control));
    }

    private <E extends Evidence> List<CurvePoint<E>> protect(Solver<E> solver) {
        List<Double> budgets = question.budgets.isEmpty() ? List.of(question.goal.amount()) : question.budgets;
        return solver.protect(
                budgets.stream().mapToDouble(snapshot.forcedSites()::rest).toArray(),
                question.protects.stream().mapToDouble(budget -> budget).toArray(),
                snapshot.protectionPrices());
    }

    /** What the same budget buys down the ranking; empty if that is not wanted, or takes too long. */
    private Optional<Map.Entry<int[], Value>> topOfRanking(Solution<?> solution, Control control) {
        if (!adapter.comparesWithRanking()
                || solution.plan().length == 0
                || solution.defence().isPresent()
                || !snapshot.forcedSites().isEmpty()
                || control.isCancelled()) {
            return Optional.empty();
        }
        Control rest = control.forChecking();
        if (rest.isStopped()) {
            return Optional.empty();
        }
        Game<?> game = adapter.game().within(rest);
        Ranking ranking = game.rank(rest.slice(rest.secondsLeft() / 2, control::isCancelled));
        double budget =
                solution.goal().isTarget() ? solution.spent() : solution.goal().amount();
        return Optional.of(ranking)
                .filter(whole -> whole.share == 1)
                .map(whole -> whole.topWithin(game, budget))
                .map(plan -> Map.entry(plan, game.value(plan).toCost(game.scale())))
                .filter(top -> top.getValue().isKnown());
    }

    private Goal goal() {
        return question.goal.isTarget()
                ? Goal.target(adapter.toValue(question.goal.amount()))
                : snapshot.forcedSites().rest(question.goal);
    }

    private String show(Value score) {
        ObjectiveValue objective =
                question.goal.isTarget() ? ObjectiveValue.of(score.amount) : adapter.objective(score);
        return objective.stranded > 0
                ? Decimals.format(Decimals.tidy(objective.stranded, 7)) + " stranded"
                : Double.isFinite(objective.amount)
                        ? Decimals.format(Decimals.tidy(objective.amount, 7))
                        : objective.words();
    }
}
