package org.gephi.plugins.interdiction.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.gephi.plugins.interdiction.files.common.InputException;
import picocli.CommandLine;

/** Turns failures into messages and exit codes. */
final class Failures implements CommandLine.IParameterExceptionHandler {
    static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private final PrintWriter err;

    Failures(PrintWriter err) {
        this.err = err;
    }

    @Override
    public int handleParseException(CommandLine.ParameterException failure, String[] arguments) {
        err.println("interdict: " + failure.getMessage());
        ArgumentSuggestions.hint(failure)
                .ifPresentOrElse(
                        err::println, () -> CommandLine.UnmatchedArgumentException.printSuggestions(failure, err));
        err.println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    int explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                err.println("interdict: The graph does not fit in the "
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MiB of memory that Java may use. Allow more, as in JAVA_OPTS=-Xmx8g,"
                        + " or use a smaller graph.");
                return BAD_INPUT;
            } else if (cause instanceof InputException) {
                String option = ((InputException) cause).option();
                err.println("interdict: " + TextSummary.printable(String.valueOf(cause.getMessage()))
                        + (option.isEmpty() ? "" : " (See " + option + ".)"));
                return BAD_INPUT;
            }
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            err.println("interdict: " + failure.getMessage());
        } else {
            err.println("interdict: This is a fault in the program; please report it.");
            failure.printStackTrace(err);
        }
        return FAILED;
    }
}
