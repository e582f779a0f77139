package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    @TempDir
    Path folder;

    /** Each line is made only when the one before has been answered. */
    private static List<JsonObject> batch(List<Callable<String>> lines) {
        StringWriter out = new StringWriter();
        Iterator<Callable<String>> next = lines.iterator();
        AtomicInteger asked = new AtomicInteger();
        InputStream in = new InputStream() {
            @Override
            public int read() {
                throw new UnsupportedOperationException();
            }

            @Override
            public int read(byte[] buffer, int start, int length) {
                assertThat(out.toString().lines()).hasSize(asked.getAndIncrement());
                byte[] line = next.hasNext()
                        ? (assertDoesNotThrow(next.next()::call) + "\n").getBytes(StandardCharsets.UTF_8)
                        : new byte[0];
                System.arraycopy(line, 0, buffer, start, line.length);
                return line.length == 0 ? -1 : line.length;
            }
        };
        StringWriter err = new StringWriter();

        assertThat(Main.run(new String[] {"batch"}, in, new PrintWriter(new BufferedWriter(out)), new PrintWriter(err)))
                .isZero();
        assertThat(err.toString()).isEmpty();
        return out.toString()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .collect(Collectors.toList());
    }

    private static String line(Object... words) {
        return new Gson()
                .toJson(Arrays.stream(words)
                        .flatMap(word -> word instanceof String
                                ? Arrays.stream(((String) word).split(" "))
                                : Stream.of(word instanceof Path ? word.toString() : word))
                        .toArray());
    }

    @Test
    void eachLineGetsItsCommandsJsonAndABadOneAnError() {
        List<JsonObject> answers = batch(List.of(
                () -> line("solve", Cli.TOWNS, Cli.TOWN_ENDS + "--budget", 4),
                () -> "solve towns.gexf",
                () -> "",
                () -> line("solve", Cli.TOWNS, "--source Harbor --sink Castle --budget 4"),
                () -> line("solve", Cli.TOWNS, "--budgte 4"),
                () -> line("batch"),
                () -> line("solve --help"),
                () -> line("rank", folder.resolve("none.csv")),
                () -> line("solve", Cli.TOWNS, Cli.TOWN_ENDS + "--target 12"),
                () -> line("rank", Cli.TOWNS)));
        JsonObject alone =
                Cli.run("solve", Cli.TOWNS, Cli.TOWN_ENDS + "--budget 4 --json").json();
        Stream.of(alone, answers.get(0)).forEach(json -> json.keySet().removeAll(List.of("seconds", "search")));

        assertThat(answers.get(0)).isEqualTo(alone);
        assertThat(answers.subList(1, 8))
                .allMatch(json ->
                        json.get("exit").getAsInt() == 2 && json.keySet().equals(Set.of("error", "exit")));
        assertThat(answers.get(3).get("error").getAsString()).contains("Harbour");
        assertThat(answers.get(4).get("error").getAsString()).contains("--budget");
        assertThat(answers.get(8).get("value").getAsDouble()).isGreaterThanOrEqualTo(12);
        assertThat(answers.get(9).has("ranking")).isTrue();
    }

    @Test
    void aFileThatHasChangedIsReadAgainEvenWithinOneTickOfTheClock() throws IOException {
        Path roads = Files.writeString(folder.resolve("roads.csv"), "Source,Target,km\ns,t,1\n");
        Path trips = Files.writeString(folder.resolve("trips.csv"), "Origin,Destination,Trips\ns,t,1\n");
        String question = line("solve", roads, "--invader-cost km --budget 0 --trips", trips);
        BiFunction<Path, String, Callable<String>> after = (file, digit) -> () -> {
            FileTime time = Files.getLastModifiedTime(file);
            Files.setLastModifiedTime(
                    Files.writeString(file, Files.readString(file).replace("1", digit)), time);
            return question;
        };

        assertThat(batch(List.of(() -> question, after.apply(roads, "3"), after.apply(trips, "5"))))
                .extracting(json -> json.get("value").getAsInt())
                .containsExactly(1, 3, 15);
    }

    @Test
    void whatOneLineWritesLeavesNoTraceInTheNext() throws IOException {
        Function<String, Callable<String>> writing =
                name -> () -> line("solve", Cli.TOWNS, Cli.TOWN_ENDS + "--budget 4 -o", folder.resolve(name));
        Callable<String> ranking = () -> line("rank", Cli.TOWNS, "-o", folder.resolve("rank.graphml"));

        assertThat(batch(List.of(
                        writing.apply("first.csv"),
                        writing.apply("first.svg"),
                        writing.apply("plan.gephi"),
                        ranking,
                        writing.apply("again.csv"),
                        writing.apply("again.svg"))))
                .noneMatch(json -> json.has("error"));
        assertThat(folder.resolve("again.csv")).hasSameTextualContentAs(folder.resolve("first.csv"));
        assertThat(folder.resolve("again.svg")).hasSameTextualContentAs(folder.resolve("first.svg"));
        assertThat(folder.resolve("rank.graphml")).content().doesNotContain("invader_path");
    }
}
