package org.gephi.plugins.interdiction.cli;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.logging.LogManager;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.common.Names;
import org.gephi.plugins.interdiction.graph.analysis.Command;
import org.gephi.plugins.interdiction.graph.option.Settings;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * The entry point: sets the process up, and runs the command. No lambda may implement or refer to a part of picocli:
 * its bytecode is old, and Java would leave it out of the launcher's archive of classes.
 */
public final class Main implements CommandLine.IExecutionStrategy {
    private final Interruption interruption = new Interruption();
    private final Map<String, CommandParser> parsers = new HashMap<>();

    /** The parsers that a batch has needed, by their commands. */
    private final Map<String, CommandLine> built = new HashMap<>();

    private final InputStream in;

    private Main(InputStream in) {
        this.in = in;
    }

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
        Main main = new Main(System.in);
        Runtime.getRuntime().addShutdownHook(new Thread(main.interruption::atExit));
        int status = main.execute(arguments, utf8(FileDescriptor.out), utf8(FileDescriptor.err));
        main.interruption.finish(status);
        System.exit(status);
    }

    /** Runs one command without taking over the process, as tests do, and returns its exit code. */
    static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        return run(arguments, InputStream.nullInputStream(), out, err);
    }

    static int run(String[] arguments, InputStream in, PrintWriter out, PrintWriter err) {
        return new Main(in).execute(arguments, out, err);
    }

    /** The form that a command's arguments fill in, for the benchmarks. */
    public static Settings settingsOf(String... arguments) {
        return new Main(InputStream.nullInputStream()).parse(arguments).settings;
    }

    /** For a command that asks a question. */
    private Batch.Invoked parse(String[] arguments) {
        List<String> names =
                CommandParser.commands().stream().map(command -> command.name).collect(Collectors.toList());
        InputException.require(
                names.contains(arguments[0]),
                "A question starts with " + Names.either(names) + ", and not with \"" + arguments[0] + "\".");
        if (!built.containsKey(arguments[0])) {
            built.put(arguments[0], parserFor(arguments));
        }
        ParseResult command = Objects.requireNonNull(built.get(arguments[0]))
                .parseArgs(arguments)
                .subcommand();
        InputException.require(
                !command.hasMatchedOption("--help")
                        && !command.isUsageHelpRequested()
                        && !command.isVersionHelpRequested(),
                "A batch gives no help. Ask for that on the command line.");
        return new Batch.Invoked(parserOf(command).file(), parserOf(command).settings(command));
    }

    /** With just the command that is called, if that is plain: reading the options of all takes a while. */
    private CommandLine parserFor(String[] arguments) {
        CommandSpec root = CommandSpec.create().name("interdict");
        root.usageMessage()
                .synopsisSubcommandLabel("COMMAND")
                .description("Finds the few edges or nodes whose loss hurts a network most, and what to protect.");
        Help.addOptionsTo(root);
        List<Command> called = CommandParser.commands().stream()
                .filter(command -> arguments.length > 0 && command.name.equals(arguments[0]))
                .collect(Collectors.toList());
        for (Command command : called.isEmpty() ? CommandParser.commands() : called) {
            CommandParser parser = new CommandParser(command);
            parsers.put(command.name, parser);
            root.addSubcommand(command.name, parser.spec);
        }
        root.addSubcommand(Batch.NAME, Batch.command());
        root.addSubcommand(Help.COMPLETION, Help.completionCommand());
        return new CommandLine(root)
                .registerConverter(Path.class, new WindowsLaunch())
                .setExpandAtFiles(false);
    }

    private CommandParser parserOf(ParseResult command) {
        return Objects.requireNonNull(parsers.get(command.commandSpec().name()));
    }

    @Override
    public int execute(ParseResult parsed) {
        CommandLine line = parsed.commandSpec().commandLine();
        ParseResult command = parsed.subcommand();
        if (parsed.hasMatchedOption("--help") || (command != null && command.hasMatchedOption("--help"))) {
            line.getOut().println(Help.screen());
            return 0;
        } else if (CommandLine.printHelpIfRequested(parsed)) {
            return 0;
        } else if (command == null) {
            throw new CommandLine.ParameterException(line, "Missing required subcommand");
        } else if (command.commandSpec().name().equals(Help.COMPLETION)) {
            line.getOut().print(AutoComplete.bash("interdict", line));
            return 0;
        }
        try {
            if (command.commandSpec().name().equals(Batch.NAME)) {
                new Batch(this::parse, interruption)
                        .run(new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8)), line.getOut());
                return 0;
            }
            return new RunCommand(
                            parserOf(command).file(), parserOf(command).settings(command), line.getOut(), line.getErr())
                    .run((file, reading, settings, toChange) -> new OpenedGraph(file, reading), interruption);
        } catch (IOException | RuntimeException e) {
            return new Failures(line.getErr()).explain(e);
        }
    }

    private int execute(String[] arguments, PrintWriter out, PrintWriter err) {
        Failures failures = new Failures(err);
        CommandLine commandLine = parserFor(arguments)
                .setOut(out)
                .setErr(err)
                .setExecutionStrategy(this)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler(failures);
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
}
