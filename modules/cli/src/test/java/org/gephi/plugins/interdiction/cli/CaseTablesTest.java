package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each row of the tables under {@code cases}, and of some under {@code shared} if that is there: a command, and
 * what is expected of it. That is one or more alternatives, joined by "or", each a list of {@code key=number},
 * {@code says=TEXT}, {@code exit=2} or {@code quiet}.
 */
class CaseTablesTest {
    private static final Path CASES = Cli.ROOT.resolve("modules/cli/src/test/resources/cases");
    private static final Pattern WORD = Pattern.compile("(?:[^\\s'\"]|'[^']*'|\"[^\"]*\")+");

    static List<Arguments> rows() throws IOException {
        List<Arguments> rows = new ArrayList<>();
        for (String folder : List.of("wrong-answers", "awkward-files")) {
            rows.addAll(rowsOf(CASES.resolve(folder).resolve("cases.tsv")));
        }
        for (String folder : List.of("what-if", "supply")) {
            Path table = Cli.ROOT.resolveSibling("shared").resolve(folder).resolve("cases.tsv");
            if (Files.exists(table)) {
                rows.addAll(rowsOf(table));
            }
        }
        return rows;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rows")
    void theRowHolds(String command, String expected, Path folder) {
        Cli run = Cli.withArguments(words(command + " --json").stream()
                .map(word -> Files.isRegularFile(folder.resolve(word))
                        ? folder.resolve(word).toString()
                        : word)
                .collect(Collectors.toList()));

        assertThat(expected.split(" or "))
                .as(run.err + run.out)
                .anyMatch(alternative ->
                        (run.status == 0 || alternative.contains("says=") || alternative.contains("exit="))
                                && words(alternative).stream().allMatch(claim -> holds(claim, run)));
    }

    private static boolean holds(String claim, Cli run) {
        if (claim.equals("quiet")) {
            return run.err.isBlank();
        }
        String key = claim.substring(0, claim.indexOf('='));
        String value = claim.substring(key.length() + 1);
        if (key.equals("says")) {
            return run.err.contains(value);
        } else if (key.equals("exit")) {
            return run.status == Integer.parseInt(value);
        }
        Stream<JsonElement> found = Stream.of(run.json());
        for (String step : key.split("\\.")) {
            found = found.flatMap(parent -> step.equals("*")
                    ? parent.getAsJsonArray().asList().stream()
                    : Stream.ofNullable(parent.getAsJsonObject().get(step)));
        }
        return Arrays.equals(
                found.mapToDouble(CaseTablesTest::number).toArray(),
                Arrays.stream(value.split(",")).mapToDouble(Double::parseDouble).toArray());
    }

    private static double number(JsonElement element) {
        return element.isJsonNull()
                ? Double.NaN
                : element.getAsJsonPrimitive().isBoolean() ? (element.getAsBoolean() ? 1 : 0) : element.getAsDouble();
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group().replaceAll("['\"]", ""))
                .collect(Collectors.toList());
    }

    private static List<Arguments> rowsOf(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(cells -> Arguments.of(cells[0], cells[1], table.getParent()))
                .collect(Collectors.toList());
    }
}
