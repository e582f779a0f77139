package org.gephi.plugins.interdiction.graph.analysis.curve;

import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.analysis.Analysis;
import org.gephi.plugins.interdiction.graph.analysis.AnalysisType;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.openide.util.lookup.ServiceProvider;

/** The best protection for each of its budgets, against one budget of the attacker's. */
@ServiceProvider(service = AnalysisType.class, position = 400)
public final class ProtectionCurveType extends CurveType {
    public static final Option<double[]> PROTECTS = Option.named(
                    "protects",
                    "FROM:TO:STEP",
                    "A range of budgets for protection, against one budget of the attacker's.")
            .row(Row.of(Row.Widget.RANGE, Section.PROTECTION, "Protect:"))
            .proposing((settings, graph, guess) -> "0:5:1")
            .parsedBy(Numbers::budgets);

    public ProtectionCurveType() {
        super(
                "protection-curve",
                "Harm by protection",
                "A curve of what each budget for protection saves.",
                PROTECTS,
                PlanOptions.BUDGET,
                ProtectionOptions.PRICE);
    }

    @Override
    public void checkTyped(Settings typed) {
        InputException.require(
                typed.changes(PlanOptions.BUDGET),
                "Give --protects FROM:TO:STEP with one --budget, which is the attacker's.");
    }

    @Override
    public <E extends Evidence> Analysis prepare(GameAdapter<E> adapter, Question question) {
        return new CurveAnalysis<>(
                adapter,
                question,
                new double[] {question.get(PlanOptions.BUDGET)},
                question.get(PROTECTS),
                "Budget for protection",
                solution -> solution.defence().orElseThrow().budget);
    }
}
