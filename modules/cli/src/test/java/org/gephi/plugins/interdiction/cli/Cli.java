package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.plugins.interdiction.files.input.GraphFiles;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.registry.KnownResults;
import org.openide.util.Lookup;

/** One run of the command line, in this process. */
public final class Cli {
    static final Path ROOT = Path.of(System.getProperty("project.root"));
    static final Path TOWNS = ROOT.resolve("sample-graphs/ten-towns.gexf");
    static final String TOWN_ENDS = "--source Harbour --sink Castle ";

    final int status;
    public final String out;
    public final String err;

    private Cli(List<String> arguments) {
        StringWriter output = new StringWriter();
        StringWriter errors = new StringWriter();
        status = Main.run(arguments.toArray(String[]::new), new PrintWriter(output), new PrintWriter(errors));
        out = output.toString();
        err = errors.toString();
    }

    /** Text is split into words; a path stays one argument. */
    static Cli run(Object... parts) {
        return new Cli(Arrays.stream(parts)
                .flatMap(part -> part instanceof Path
                        ? Stream.of(part.toString())
                        : Arrays.stream(part.toString().split(" ")).filter(word -> !word.isEmpty()))
                .collect(Collectors.toList()));
    }

    public JsonObject json() {
        assertThat(status).as(err).isZero();
        return JsonParser.parseString(out).getAsJsonObject();
    }

    double number(String key) {
        return json().get(key).getAsDouble();
    }

    public void assertRefused(String... words) {
        assertThat(err).contains(words).doesNotContain("\tat ");
        assertThat(out).isEmpty();
        assertThat(status).isEqualTo(2);
    }

    /** The graph of a file that a run wrote. */
    static Graph graph(Path file) {
        try {
            GraphFiles.open(file, KnownResults.readOptions(new Settings()), warning -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return graph();
    }

    /** The graph of the last run. */
    static Graph graph() {
        return Lookup.getDefault().lookup(GraphController.class).getGraphModel().getGraph();
    }

    public static Cli withArguments(List<String> arguments) {
        return new Cli(arguments);
    }
}
