package org.gephi.plugins.interdiction.graph.analysis.curve;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.graph.analysis.Analysis;
import org.gephi.plugins.interdiction.graph.analysis.AnalysisType;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.answer.ResultColumn;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.openide.util.lookup.ServiceProvider;

/** The worst plan for each of the attacker's budgets, perhaps after a protection. */
@ServiceProvider(service = AnalysisType.class, position = 300)
public final class BudgetCurveType extends CurveType {
    public static final Option<double[]> BUDGETS = Option.named(
                    "budgets",
                    "FROM:TO:STEP",
                    "A range of budgets, such as 10:100:10. The graph shows the plan of the largest.")
            .row(Row.of(Row.Widget.RANGE, Section.GOAL, "Budgets:"))
            .proposing((settings, graph, guess) -> "1:10:1")
            .parsedBy(Numbers::budgets);

    static final ResultColumn FIRST_BUDGET =
            new ResultColumn(90, "interdiction_first_budget", Double.class, ResultColumn.Place.SITES);

    public BudgetCurveType() {
        super(
                "curve",
                "Harm by budget",
                "A curve of the worst attack over a range of budgets.",
                BUDGETS,
                ProtectionOptions.PROTECT);
    }

    @Override
    public List<ResultColumn> columns() {
        return Stream.concat(super.columns().stream(), Stream.of(FIRST_BUDGET)).collect(Collectors.toList());
    }

    @Override
    public <E extends Evidence> Analysis prepare(GameAdapter<E> adapter, Question question) {
        return new CurveAnalysis<>(
                adapter,
                question,
                question.get(BUDGETS),
                question.get(ProtectionOptions.PROTECT),
                "Budget of the attack",
                solution -> solution.goal().amount());
    }
}
