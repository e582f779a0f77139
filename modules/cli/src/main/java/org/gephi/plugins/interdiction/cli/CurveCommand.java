package org.gephi.plugins.interdiction.cli;

import org.gephi.plugins.interdiction.graph.question.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A range of budgets. */
@Command(
        name = "curve",
        sortOptions = false,
        customSynopsis = "interdict curve FILE --source NODE --sink NODE --budgets FROM:TO:STEP [OPTIONS]",
        description = "Compare the best plan with the greedy rule over a range of budgets. A .csv output gets"
                + " the curve; the others show the largest budget.",
        footer = RunCommand.FOOTER)
final class CurveCommand extends RunCommand {
    @Option(
            names = "--budgets",
            order = 3,
            required = true,
            paramLabel = "FROM:TO:STEP",
            description = "Such as 10:100:10.")
    private String budgets = "";

    @Override
    void ask(Settings settings) {
        settings.question = Settings.Find.CURVE;
        settings.budgets = budgets;
    }
}
