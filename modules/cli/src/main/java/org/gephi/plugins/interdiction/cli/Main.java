package org.gephi.plugins.interdiction.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.LogManager;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.question.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The entry point: sets the process up, and turns failures into messages and exit codes. */
@Command(
        name = "interdict",
        versionProvider = Main.Version.class,
        addMethodSubcommands = false,
        scope = CommandLine.ScopeType.INHERIT,
        synopsisSubcommandLabel = "COMMAND",
        description = "Finds the edges to guard, within a budget, so that the cheapest route of an invader,"
                + " or of many trips, is as"
                + " dear as possible.")
public final class Main {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    /** Whether Ctrl-C has been pressed. */
    final AtomicBoolean interrupted = new AtomicBoolean();

    /** Whether Ctrl-C should wait for the best plan so far. */
    final AtomicBoolean solving = new AtomicBoolean();

    @Mixin
    Help help = new Help();

    private Main() {}

    static void setUpProcess() {
        // Gephi changes the case of column ids in the default locale, which goes wrong in Turkish.
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        LogManager.getLogManager().reset();
        // The reader of old workbooks would complain that it has nowhere to log.
        System.setProperty("log4j2.loggerContextFactory", "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
        // Nothing that a library prints may get into the JSON.
        System.setOut(System.err);
        // No option has such a type, and picocli would load a converter for each.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.setProperty("picocli.disable.closures", "true");
    }

    public static void main(String[] arguments) {
        setUpProcess();
        LessOfGephi.installFor(arguments);
        Main main = new Main();

        CompletableFuture<Integer> status = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            main.interrupted.set(true);
            if (!status.isDone() && main.solving.get()) {
                Runtime.getRuntime()
                        .halt(status.completeOnTimeout(FAILED, 10, TimeUnit.SECONDS)
                                .join());
            }
        }));
        status.complete(main.execute(arguments, utf8(FileDescriptor.out), utf8(FileDescriptor.err)));
        System.exit(status.join());
    }

    /** Runs one command without taking over the process, as tests do, and returns its exit code. */
    static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        return new Main().execute(arguments, out, err);
    }

    /** The form that a command's arguments fill in, for the benchmarks. */
    public static Settings settingsOf(String... arguments) {
        CommandLine.ParseResult parsed = new Main().parserFor(arguments).parseArgs(arguments);
        return ((RunCommand) parsed.subcommand().commandSpec().userObject()).settings();
    }

    /** With just the command that is called, if that is plain: reading the options of all takes a while. */
    private CommandLine parserFor(String[] arguments) {
        CommandLine parser = new CommandLine(this);
        List<Object> commands =
                List.of(new SolveCommand(), new CurveCommand(), new RankCommand(), new CompletionCommand());
        int called =
                arguments.length == 0 ? -1 : List.of("solve", "curve", "rank").indexOf(arguments[0]);
        (called < 0 ? commands : commands.subList(called, called + 1)).forEach(parser::addSubcommand);
        return parser.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    }

    private int execute(String[] arguments, PrintWriter out, PrintWriter err) {
        CommandLine commandLine = parserFor(arguments)
                .setOut(out)
                .setErr(err)
                .setExecutionStrategy(Help::showOrRun)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((e, given) -> {
                    err.println("interdict: " + e.getMessage());
                    Slips.hint(e)
                            .ifPresentOrElse(
                                    err::println,
                                    () -> CommandLine.UnmatchedArgumentException.printSuggestions(e, err));
                    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((e, command, parsed) -> explain(e, err));
        try {
            int status = commandLine.execute(arguments);
            return out.checkError() ? FAILED : status;
        } catch (OutOfMemoryError e) {
            return explain(e, err);
        } finally {
            err.flush();
        }
    }

    private static int explain(Throwable failure, PrintWriter err) {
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
        if (failure instanceof IOException) {
            err.println("interdict: " + failure.getMessage());
        } else {
            err.println("interdict: This is a fault in the program; please report it.");
            failure.printStackTrace(err);
        }
        return FAILED;
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"interdict " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
