package org.gephi.plugins.interdiction.cli;

import org.gephi.plugins.interdiction.files.common.InputException;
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
    @Option(names = "--budgets", order = 3, paramLabel = "FROM:TO:STEP", description = "Such as 10:100:10.")
    private String budgets = "";

    @Option(
            names = "--protects",
            order = 4,
            paramLabel = "FROM:TO:STEP",
            description = "Instead: a range of budgets for protection, against one --budget.")
    private String protects = "";

    @Option(
            names = "--budget",
            order = 4,
            paramLabel = "R",
            description = "With --protects: what the attacker may spend.")
    private String budget = "";

    @Override
    void ask(Settings settings) {
        InputException.require(
                budgets.isEmpty() != protects.isEmpty() && protects.isEmpty() == budget.isEmpty(),
                "Give either --budgets FROM:TO:STEP, or --protects FROM:TO:STEP with one --budget.");
        settings.question = protects.isEmpty() ? Settings.Find.CURVE : Settings.Find.PROTECTION_CURVE;
        settings.protects = protects;
        settings.budget = budget;
        settings.budgets = budgets;
    }
}
