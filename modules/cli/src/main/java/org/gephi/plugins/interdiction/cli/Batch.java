package org.gephi.plugins.interdiction.cli;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.option.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Answers a command on each line of the input with a line of JSON, in one process. */
final class Batch {
    static final String NAME = "batch";
    private static final int KEPT_GRAPHS = 16;

    private final OpenedGraph.Source graphs = OpenedGraph.cached(KEPT_GRAPHS);
    private final Interruption interruption;
    private final Function<String[], Invoked> parser;

    /** A command's file and settings. */
    static final class Invoked {
        final Path file;
        final Settings settings;

        Invoked(Path file, Settings settings) {
            this.file = file;
            this.settings = settings;
        }
    }

    Batch(Function<String[], Invoked> parser, Interruption interruption) {
        this.parser = parser;
        this.interruption = interruption;
    }

    static CommandSpec command() {
        CommandSpec command = CommandSpec.create().name(NAME);
        command.usageMessage()
                .description("Answer many questions in one process. Each line of the input is a JSON array of a"
                        + " command's arguments, and each line of the output is"
                        + " that command's JSON, or {\"error\": ..., \"exit\": 2}.");
        Help.addOptionsTo(command);
        return command;
    }

    /** Until the input ends, or nobody reads the output any more. */
    void run(BufferedReader in, PrintWriter out) throws IOException {
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            out.println(answer(line));
            out.flush();
            interruption.stopSolving();
            if (out.checkError() || interruption.hasHappened()) {
                return;
            }
        }
    }

    private String answer(String line) {
        StringWriter answer = new StringWriter();
        StringWriter message = new StringWriter();
        Failures failures = new Failures(new PrintWriter(message));
        int status;
        try {
            String[] arguments = argumentsIn(line);
            Invoked invoked = parser.apply(arguments);
            // The answer's notes have all that would be said on the side.
            RunCommand command = new RunCommand(
                    invoked.file,
                    invoked.settings.set(OutputOptions.JSON, true),
                    new PrintWriter(answer),
                    new PrintWriter(Writer.nullWriter()));
            status = command.run(graphs, interruption);
            message.write(String.join(" ", command.failures));
        } catch (CommandLine.ParameterException e) {
            status = failures.handleParseException(e, new String[0]);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            status = failures.explain(e);
        }
        return status == 0
                ? answer.toString().trim()
                : JsonAnswer.error(message.toString().trim().replaceFirst("^interdict: ", ""), status);
    }

    /** Numbers are taken as they are written. */
    private static String[] argumentsIn(String line) {
        List<String> arguments = new ArrayList<>();
        try (JsonReader reader = new JsonReader(new StringReader(line))) {
            reader.beginArray();
            while (reader.hasNext()) {
                arguments.add(reader.nextString());
            }
            reader.endArray();
            if (reader.peek() == JsonToken.END_DOCUMENT && !arguments.isEmpty()) {
                return arguments.toArray(new String[0]);
            }
        } catch (IOException | IllegalStateException e) {
            throw notArguments();
        }
        throw notArguments();
    }

    private static InputException notArguments() {
        return new InputException("Each line must be a JSON array of texts and numbers, such as"
                + " [\"solve\", \"roads.csv\", \"--all-pairs\", \"--budget\", 2].");
    }
}
