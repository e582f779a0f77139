package org.gephi.plugins.interdiction.graph.study;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.CurvePoint;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.files.output.ModelFile;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.question.Question;
import org.gephi.plugins.interdiction.graph.question.Sites;
import org.gephi.plugins.interdiction.graph.read.Snapshot;
import org.gephi.plugins.interdiction.mip.OrToolsProcess;

/** A question that has been put to a graph, and is ready to be answered. Nothing here changes the graph. */
public final class Study {
    public final Question question;
    public final Snapshot snapshot;
    private final GameReader<?> reader;

    /** @throws InputException if anything is wrong with the data */
    public Study(GraphModel model, Question question) {
        this.question = question;
        snapshot = Snapshot.take(model, question);
        reader = new RouteReader(question, snapshot);
    }

    /** How things stand with no sensors, in two sentences. */
    public String readiness() {
        return reader.readiness() + " Using " + snapshot.extent() + ".";
    }

    /** The columns that the answer will have for nodes, or for edges. */
    public Set<ResultColumn> columns(Sites table) {
        Set<ResultColumn> columns = AnswerWriter.columns(question, table);
        columns.addAll(reader.columns(table));
        return columns;
    }

    /** The textbook programme, for another solver. */
    public ModelFile modelFile() {
        Programme programme = Programme.forExport(reader.game(), goal());
        return ModelExport.of(programme, snapshot, reader.explain(programme));
    }

    /** Solves within the time limit. Progress comes as a few words, from any thread. */
    public Answer solve(BooleanSupplier cancelled, Consumer<String> progress) {
        Control control = new Control(
                question.timeLimit,
                question.threads,
                cancelled,
                (best, bound) -> progress.accept(
                        "best " + show(best) + (Double.isFinite(bound) ? ", bound " + show(bound) : "")));
        return solve(reader, control, progress);
    }

    private <E extends Evidence> Answer solve(GameReader<E> typed, Control control, Consumer<String> progress) {
        Solver<E> solver = new Solver<>(typed.game(), question.method, new OrToolsProcess(), control);
        List<CurvePoint<E>> curve = solver.curve(
                question.budgets.stream().mapToDouble(budget -> budget).toArray());
        Solution<E> solution = curve.isEmpty() ? solver.solve(goal()) : curve.get(curve.size() - 1).solution;
        if (question.essential) {
            progress.accept("finding the essential sensors");
            solution = solver.withEssentials(solution);
        }
        return new AnswerWriter<>(question, snapshot, typed).write(solution, curve, control.seconds(), control.notes());
    }

    private Goal goal() {
        return question.goal.isTarget() ? Goal.target(reader.toValue(question.goal.amount())) : question.goal;
    }

    private String show(double score) {
        return Decimals.format(Decimals.tidy(question.goal.isTarget() ? score : reader.toAmount(score), 7));
    }
}
