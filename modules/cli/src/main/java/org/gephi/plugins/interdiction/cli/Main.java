package org.gephi.plugins.interdiction.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.logging.LogManager;
import org.gephi.plugins.interdiction.graph.question.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * The entry point: sets the process up, and runs the command. No lambda may implement or refer to a part of picocli:
 * its bytecode is old, and Java would leave it out of the launcher's archive of classes.
 */
@Command(
        name = "interdict",
        versionProvider = Main.Version.class,
        addMethodSubcommands = false,
        scope = CommandLine.ScopeType.INHERIT,
        synopsisSubcommandLabel = "COMMAND",
        description = "Finds the edges to guard, within a budget, so that the cheapest route of an invader,"
                + " or of many trips, is as dear as possible.")
public final class Main {
    final Interruption interruption = new Interruption();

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

    public static void main(String[] given) {
        String[] arguments = WindowsLaunch.arguments(given);
        setUpProcess();
        ServiceFilteringClassLoader.installFor(arguments);
        Main main = new Main();
        Runtime.getRuntime().addShutdownHook(new Thread(main.interruption::atExit));
        int status = main.execute(arguments, utf8(FileDescriptor.out), utf8(FileDescriptor.err));
        main.interruption.finish(status);
        System.exit(status);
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
        for (Object command : called < 0 ? commands : commands.subList(called, called + 1)) {
            parser.addSubcommand(command);
        }
        return parser.registerConverter(Path.class, new WindowsLaunch())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false);
    }

    private int execute(String[] arguments, PrintWriter out, PrintWriter err) {
        Failures failures = new Failures(err);
        CommandLine commandLine = parserFor(arguments)
                .setOut(out)
                .setErr(err)
                .setExecutionStrategy(new Help.ShowOrRun())
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures);
        try {
            int status = commandLine.execute(arguments);
            return out.checkError() ? Failures.FAILED : status;
        } catch (OutOfMemoryError e) {
            return failures.explain(e);
        } finally {
            err.flush();
        }
    }

    static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"interdict " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
