package org.gephi.plugins.interdiction.graph.analysis.plan;

import java.util.Optional;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.analysis.Analysis;
import org.gephi.plugins.interdiction.graph.analysis.AnalysisType;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.game.GameType;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.terminals.TerminalOptions;
import org.openide.util.lookup.ServiceProvider;

/** The cheapest plan that reaches a target. */
@ServiceProvider(service = AnalysisType.class, position = 200)
public final class TargetType extends PlanType {
    public TargetType() {
        super(
                "target",
                "The cheapest attack",
                "The least budget that reaches a given harm.",
                SOLVE,
                PlanOptions.TARGET);
    }

    @Override
    public Optional<String> objectionTo(GameType game) {
        return Optional.of("In this question a closure can help, so no price can be proved the least for a"
                        + " target. Ask for a budget, or for a curve of budgets.")
                .filter(any -> !game.isMonotone());
    }

    /** In much of graph theory, a target is a node. */
    @Override
    public void checkTyped(Settings typed) {
        String target = typed.text(PlanOptions.TARGET);
        boolean lacksSink = typed.has(TerminalOptions.SOURCES.names)
                && !typed.has(TerminalOptions.SINKS.names)
                && !typed.changes(TerminalOptions.SINKS.where);
        InputException.require(
                NumberStyle.isNumber(target) && !lacksSink,
                "--target is the cost that a plan must reach. If \"" + target
                        + "\" is where the route ends, write --sink " + target + ".");
    }

    @Override
    public <E extends Evidence> Analysis prepare(GameAdapter<E> adapter, Question question) {
        return new PlanAnalysis<>(adapter, question, Goal.target(adapter.target(question.get(PlanOptions.TARGET))));
    }
}
