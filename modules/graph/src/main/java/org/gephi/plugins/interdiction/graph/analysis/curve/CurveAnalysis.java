package org.gephi.plugins.interdiction.graph.analysis.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.CurvePoint;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.graph.analysis.Answers;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanAnalysis;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanWriter;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.option.Question;

/** Solves a range of budgets together. The answer is that of the last point, with the curve added. */
final class CurveAnalysis<E extends Evidence> extends PlanAnalysis<E> {
    private final double[] budgets;
    private final double[] protects;
    private final String axis;
    private final ToDoubleFunction<Solution<E>> position;
    private final boolean findsEssential;

    /** Both kinds of budget ascend, and at most one has several. The position is a point's budget on the axis. */
    CurveAnalysis(
            GameAdapter<E> adapter,
            Question question,
            double[] budgets,
            double[] protects,
            String axis,
            ToDoubleFunction<Solution<E>> position) {
        super(adapter, question, Goal.budget(budgets[budgets.length - 1]));
        this.budgets = budgets;
        this.protects = protects;
        this.axis = axis;
        this.position = position;
        findsEssential = question.get(PlanOptions.ESSENTIAL);
        requireAffordable(forced, budgets[0]);
    }

    /** A short summary has the curve in the plan's place, unless more was asked about that plan. */
    @Override
    protected boolean summarisesPlan() {
        return findsEssential;
    }

    @Override
    public Answer run(Control control, Consumer<String> progress) {
        Solver<E> solver = newSolver(control);
        double[] rests = Arrays.stream(budgets).map(forced::rest).toArray();
        List<CurvePoint<E>> found =
                protects.length == 0 ? solver.curve(rests) : solver.protect(rests, protects, protectionPrices);
        Solution<E> last = complete(found.get(found.size() - 1).solution, solver, progress);
        double seconds = control.seconds();
        PlanWriter<E> writer = newWriter();
        CurveWriter<E> curve = new CurveWriter<>(adapter, axis, protects.length > 0);
        Figures figures = null;
        for (int i = 0; i < found.size(); i++) {
            Solution<E> solution = i == found.size() - 1 ? last : forced.atFullPrice(found.get(i).solution);
            figures = writer.figures(solution, found.get(i).seconds);
            curve.add(position.applyAsDouble(solution), solution, figures, found.get(i).greedy);
        }
        Answer.Draft draft = draft(writer, last, Objects.requireNonNull(figures), control);

        draft.reply = "";
        curve.addTo(draft, seconds);
        return Answers.finish(draft, adapter);
    }
}
