package org.gephi.plugins.interdiction.graph.analysis.plan;

import java.util.List;
import java.util.Locale;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.graph.option.Alternative;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.Numbers;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;

/** The options of the analyses that find a plan. */
public final class PlanOptions {
    public static final Option<Double> BUDGET = Option.named(
                    "budget",
                    "R",
                    "What the attack may cost in all. If each price is 1, how many edges or nodes it takes.")
            .row(Row.text(Section.GOAL, "Budget:"))
            .proposing((settings, graph, guess) -> "3")
            .parsedBy(text -> Numbers.amount(text, "budget"));

    public static final Option<Double> TARGET = Option.named(
                    "target",
                    "VALUE",
                    "In place of a budget: the result that the plan must reach, such as the cost of every route,"
                            + " the highest chance or flow allowed, or the trips' total. inf asks for disconnection.")
            .row(Row.text(Section.GOAL, "Target:"))
            .parsedBy(text -> Numbers.amount(text, "target"));

    public static final Option<Boolean> ESSENTIAL = Option.named(
                    "essential",
                    "Also finds which edges or nodes are in every optimal plan, within the same time limit.")
            .row(Row.check(Section.VARIANTS, "Find what every worst plan has"))
            .asSwitch(false);

    public static final Choice<Alternative> METHOD = Option.named(
                    "method",
                    "auto|mip|greedy",
                    "auto and mip, the textbook model on OR-Tools, are exact; greedy is a rule of thumb. Default:"
                            + " auto.")
            .row(Row.of(Row.Widget.LIST, Section.SOLVER, "Method:"))
            .asChoice(List.of(
                    new Alternative("auto", "Automatic"),
                    new Alternative("mip", "The paper's MIP"),
                    new Alternative("greedy", "Greedy (not exact)")));

    private PlanOptions() {}

    public static Method method(Question question) {
        return Method.valueOf(question.get(METHOD).key.toUpperCase(Locale.ROOT));
    }
}
