package org.gephi.plugins.interdiction.cli;

import java.util.Locale;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Tab completion. */
@Command(
        name = "completion",
        description = "Print a script that completes commands and options in bash and zsh."
                + " Put this in ~/.bashrc or ~/.zshrc:%n  source <(interdict completion)")
final class CompletionCommand implements Runnable {
    /** picocli lists an enum's constants in capitals. */
    private static final Pattern CHOICES = Pattern.compile("(?<=_option_args=)\\(.*?\\)");

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    Help help = new Help();

    @Override
    public void run() {
        String script = AutoComplete.bash("interdict", spec.root().commandLine());
        spec.commandLine()
                .getOut()
                .print(CHOICES.matcher(script)
                        .replaceAll(choices -> choices.group().toLowerCase(Locale.ROOT)));
        spec.commandLine().getOut().flush();
    }
}
