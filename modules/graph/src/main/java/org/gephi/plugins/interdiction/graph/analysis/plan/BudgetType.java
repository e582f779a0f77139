package org.gephi.plugins.interdiction.graph.analysis.plan;

import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.analysis.Analysis;
import org.gephi.plugins.interdiction.graph.analysis.AnalysisType;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.openide.util.lookup.ServiceProvider;

/** The worst plan for a budget. */
@ServiceProvider(service = AnalysisType.class, position = 100)
public class BudgetType extends PlanType {
    public BudgetType() {
        this("budget", "The worst attack", "Which few do most harm together, within a budget.");
    }

    BudgetType(String key, String label, String description, Option<?>... more) {
        super(key, label, description, SOLVE, PlanOptions.BUDGET, more);
    }

    @Override
    public void checkTyped(Settings typed) {
        String budget = typed.text(PlanOptions.BUDGET);
        InputException.require(
                !budget.contains(":"),
                "--budget is one number. For a range, write: interdict curve FILE --budgets " + budget);
    }

    @Override
    public <E extends Evidence> Analysis prepare(GameAdapter<E> adapter, Question question) {
        return new PlanAnalysis<>(adapter, question, Goal.budget(question.get(PlanOptions.BUDGET)));
    }
}
