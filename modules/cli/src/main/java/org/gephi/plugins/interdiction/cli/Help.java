package org.gephi.plugins.interdiction.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The help: one screen for a start, everything that a command takes, or a script for tab completion. */
final class Help {
    static final String COMPLETION = "completion";

    private Help() {}

    static void addOptionsTo(CommandSpec command) {
        command.addOption(OptionSpec.builder("-h", "--help")
                .help(true)
                .description("Show the common options, and examples.")
                .build());
        command.addOption(OptionSpec.builder("--help-all")
                .usageHelp(true)
                .description("Show every option.")
                .build());
        command.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        command.version("interdict " + Main.class.getPackage().getImplementationVersion());
    }

    static CommandSpec completionCommand() {
        CommandSpec command = CommandSpec.create().name(COMPLETION);
        command.usageMessage()
                .description("Print a script that completes commands and options in bash and zsh. Put this in ~/.bashrc"
                        + " or ~/.zshrc:%n  source <(interdict completion)");
        addOptionsTo(command);
        return command;
    }

    static String screen() {
        List<String> lines =
                new ArrayList<>(List.of("Usage: interdict COMMAND FILE [OPTIONS]     Finds the edges that hurt most."));
        CommandParser.commands()
                .forEach(command -> lines.add(String.format(Locale.ROOT, "  %-10s %s", command.name, command.summary)));
        lines.add("");
        CommandParser.allOptions().forEach(option -> option.summary().ifPresent(lines::add));
        Registry.GAMES.forEach(game -> game.examples().forEach(example -> lines.add("  interdict " + example)));
        lines.add("Every option: interdict solve --help-all. See also: batch -h, completion -h");
        return String.join(System.lineSeparator(), lines);
    }
}
