package org.gephi.plugins.interdiction.cli;

import java.util.Objects;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.NumberStyle;
import org.gephi.plugins.interdiction.graph.question.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One budget, or one target. */
@Command(
        name = "solve",
        sortOptions = false,
        customSynopsis = {
            "interdict solve FILE --source NODE --sink NODE (--budget R | --target VALUE) [OPTIONS]",
            "       interdict solve FILE (--trips FILE | --all-pairs) (--budget R | --target VALUE) [OPTIONS]"
        },
        description = "Find the best plan for a budget, or the cheapest plan for a target.",
        footer = RunCommand.FOOTER)
final class SolveCommand extends RunCommand {
    @Option(names = "--budget", order = 3, paramLabel = "R", description = "What the sensors may cost in all.")
    private @Nullable String budget;

    @Option(
            names = "--target",
            order = 4,
            paramLabel = "VALUE",
            description = "Instead: the cost that every path must reach, or with probabilities the highest"
                    + " chance allowed. 'inf' asks for disconnection. For many trips, their"
                    + " total; for a flow, the most that you accept.")
    private @Nullable String target;

    @Override
    void ask(Settings settings) {
        InputException.require(
                target == null || (NumberStyle.isNumber(target) && !game.lacksSink()),
                "--target is the cost that a plan must reach. If \"" + target
                        + "\" is where the invader wants to go, write --sink " + target + ".");
        InputException.require(
                budget == null || !budget.contains(":"),
                "--budget is one number. For a range, write: interdict curve FILE --budgets " + budget);
        if ((budget == null) == (target == null)) {
            throw new InputException("Give either --budget or --target" + (budget == null ? "." : ", not both."));
        }
        settings.question = budget == null ? Settings.Find.TARGET : Settings.Find.BUDGET;
        settings.budget = Objects.toString(budget, "");
        settings.target = Objects.toString(target, "");
    }
}
