package org.gephi.plugins.interdiction.benchmarks;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** An interdict script, of this checkout or of another. Each run is a fresh process, as a user's is. */
final class Launcher {
    static final Path ROOT = Path.of(System.getProperty("project.root", "."));
    static final Launcher OURS = new Launcher(ROOT.resolve("interdict"));

    private final Path script;

    Launcher(Path script) {
        this.script = script.toAbsolutePath();
    }

    /** Has it build itself, and keep what it keeps from run to run. */
    Launcher prepared() throws IOException {
        run(List.of("--version"));
        return this;
    }

    /** The JSON of a case. Its "seconds" are those of solving, in a JVM that has compiled nothing yet. */
    JsonObject solve(Case question, double limit) throws IOException {
        return ask(question.command("--json", "--time-limit=" + limit));
    }

    /** The arguments must ask for JSON. */
    JsonObject ask(List<String> arguments) throws IOException {
        return JsonParser.parseString(run(arguments)).getAsJsonObject();
    }

    /** The seconds of solving, or the limit if there was no proof. */
    static double secondsOf(JsonObject answer, double limit) {
        return isProved(answer) ? answer.get("seconds").getAsDouble() : limit;
    }

    static boolean isProved(JsonObject answer) {
        return answer.get("status").getAsString().equals("optimal");
    }

    /** One of the search's statistics. */
    static double searchFigure(JsonObject answer, String key) {
        return answer.getAsJsonObject("search").get(key).getAsDouble();
    }

    /** By the wall clock. */
    double time(List<String> arguments) throws IOException {
        long start = System.nanoTime();
        run(arguments);
        return (System.nanoTime() - start) / 1e9;
    }

    /** By the wall clock, for a batch of commands. */
    double timeBatch(List<List<String>> commands) throws IOException {
        Path lines = Files.createTempFile("batch", ".jsonl");
        lines.toFile().deleteOnExit();
        Files.write(lines, commands.stream().map(new Gson()::toJson).collect(Collectors.toList()));
        long start = System.nanoTime();
        if (run(List.of("batch"), ProcessBuilder.Redirect.from(lines.toFile()))
                        .lines()
                        .filter(line -> line.contains("\"status\""))
                        .count()
                != commands.size()) {
            throw new IOException("A line of the batch failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private String run(List<String> arguments) throws IOException {
        return run(arguments, ProcessBuilder.Redirect.PIPE);
    }

    private String run(List<String> arguments, ProcessBuilder.Redirect input) throws IOException {
        ProcessBuilder command = new ProcessBuilder(script.toString()).redirectError(ProcessBuilder.Redirect.INHERIT);
        command.command().addAll(arguments);
        command.environment().put("INTERDICT_PREPARE", "now");
        Process process = command.redirectInput(input).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command.command() + " failed");
        }
        return printed;
    }
}
