package org.gephi.plugins.interdiction.cli;

import org.gephi.plugins.interdiction.graph.question.Settings;
import picocli.CommandLine.Command;

/** Each site alone. */
@Command(
        name = "rank",
        sortOptions = false,
        customSynopsis = "interdict rank FILE [--trips FILE | --source NODE --sink NODE] [OPTIONS]",
        description = "Rank the edges or nodes by what each alone would do, whatever its price. Unless you"
                + " say who travels, it is for all pairs.",
        footer = RunCommand.FOOTER)
final class RankCommand extends RunCommand {
    @Override
    void ask(Settings settings) {
        settings.question = Settings.Find.RANKING;
    }
}
