package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.api.CriticalLinks;
import org.gephi.plugins.interdiction.api.Interdiction;
import org.gephi.plugins.interdiction.api.Plan;
import org.gephi.plugins.interdiction.graph.analysis.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What scripts and programs rely on, as release 1.1.0 gave it. The files under {@code released} are never written
 * again. Keys, columns, options and methods may be added. Words for people may change, so the files hold those as
 * empty.
 */
class ReleasedInterfaceTest {
    private static final Path RELEASED = Cli.ROOT.resolve("modules/cli/src/test/resources/released");
    private static final Set<String> ONLY_THE_TYPE = Set.of("label", "notes", "inputs", "seconds");

    @TempDir
    Path folder;

    static Stream<String> answers() {
        return Arrays.stream(RELEASED.resolve("answers").toFile().list()).sorted();
    }

    @ParameterizedTest
    @MethodSource("answers")
    void aCommandKeepsItsExitCodeKeysAndColumns(String name) throws IOException {
        JsonObject released = JsonParser.parseString(
                        Files.readString(RELEASED.resolve("answers").resolve(name)))
                .getAsJsonObject();
        Cli run = Cli.withArguments(
                Arrays.stream((released.get("command").getAsString() + " --json --threads 1").split(" "))
                        .map(this::locate)
                        .collect(Collectors.toList()));
        assertThat(run.status).as(run.err).isEqualTo(released.get("exit").getAsInt());
        if (run.status == 0) {
            assertKeeps("", released.get("json"), run.json());
            for (Map.Entry<String, JsonElement> file :
                    released.getAsJsonObject("files").entrySet()) {
                List<String> lines = file.getValue().getAsJsonArray().asList().stream()
                        .map(JsonElement::getAsString)
                        .collect(Collectors.toList());
                assertThat(columnsOf(Files.readAllLines(folder.resolve(file.getKey()))))
                        .containsAllEntriesOf(columnsOf(lines));
            }
        }
    }

    private String locate(String word) {
        Path sample = Cli.ROOT.resolve("sample-graphs").resolve(word);
        return Files.isRegularFile(sample)
                ? sample.toString()
                : word.endsWith(".csv") ? folder.resolve(word).toString() : word;
    }

    private static void assertKeeps(String path, JsonElement released, JsonElement now) {
        assertThat(now).as(path).hasSameClassAs(released);
        if (ONLY_THE_TYPE.contains(path.substring(path.lastIndexOf('.') + 1))) {
            return;
        }
        if (released.isJsonObject()) {
            released.getAsJsonObject()
                    .entrySet()
                    .forEach(entry -> assertKeeps(
                            path + "." + entry.getKey(),
                            entry.getValue(),
                            now.getAsJsonObject().get(entry.getKey())));
        } else if (released.isJsonArray()) {
            assertThat(now.getAsJsonArray()).as(path).hasSameSizeAs(released.getAsJsonArray());
            for (int i = 0; i < now.getAsJsonArray().size(); i++) {
                assertKeeps(
                        path + "." + i,
                        released.getAsJsonArray().get(i),
                        now.getAsJsonArray().get(i));
            }
        } else {
            assertThat(now).as(path).isEqualTo(released);
        }
    }

    /** No cell of these tables has a comma in it. */
    private static Map<String, List<String>> columnsOf(List<String> lines) {
        String[] header = lines.get(0).split(",", -1);
        return IntStream.range(0, header.length)
                .boxed()
                .collect(Collectors.toMap(
                        column -> header[column],
                        column -> lines.stream()
                                .skip(1)
                                .map(line -> line.split(",", -1)[column])
                                .collect(Collectors.toList())));
    }

    /** One that takes a value ends in "=", and one that can be repeated in "...". */
    @Test
    void everyOptionIsStillThere() throws IOException {
        for (String line : Files.readAllLines(RELEASED.resolve("options.txt"))) {
            List<String> words = List.of(line.split(" "));
            Command command = CommandParser.commands().stream()
                    .filter(each -> each.name.equals(words.get(0)))
                    .findAny()
                    .orElseThrow();
            assertThat(new CommandParser(command)
                            .spec.options().stream()
                                    .flatMap(option -> Arrays.stream(option.names())
                                            .map(name -> name
                                                    + (option.arity().max() > 0 ? "=" : "")
                                                    + (option.isMultiValue() ? "..." : ""))))
                    .containsAll(words.subList(1, words.size()));
        }
    }

    @Test
    void everyMemberOfTheApiIsStillThere() throws IOException {
        assertThat(Stream.of(Interdiction.class, Plan.class, CriticalLinks.class)
                        .flatMap(type -> Stream.concat(Stream.of(type), Arrays.stream(type.getClasses())))
                        .flatMap(type -> Stream.concat(
                                Arrays.stream(type.getMethods()).map(method -> method.toGenericString()),
                                Arrays.stream(type.getFields()).map(field -> field.toGenericString())))
                        .map(member -> member.replace(Plan.class.getPackageName() + ".", "")))
                .containsAll(Files.readAllLines(RELEASED.resolve("api.txt")));
    }
}
