package org.gephi.plugins.interdiction.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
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
        Main main = new Main();
        ParseResult command = main.parserFor(arguments).parseArgs(arguments).subcommand();
        return main.parserOf(command).settings(command);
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
            return new RunCommand(
                            parserOf(command).file(), parserOf(command).settings(command), line.getOut(), line.getErr())
                    .run(interruption);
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
