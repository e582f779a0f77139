package org.gephi.plugins.interdiction.benchmarks;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Fragmentation and the robustness curve, each case in a fresh process. */
final class Fragmentation {
    /** Published areas end at the first largest piece below this share of the nodes. */
    private static final double DISMANTLED = 0.1;

    private Fragmentation() {}

    /**
     * The table has a header, and then file, options and the best known value; or for curves file, nodes and others'
     * areas.
     */
    static void run(Path table, double limit) throws IOException {
        boolean hasOptions = Files.readString(table).startsWith("file\toptions");
        Table.start("case", "known", "ours", "status", "seconds");
        for (String[] row : Case.rowsOf(table)) {
            List<String> command = new ArrayList<>(List.of(
                    hasOptions ? "solve" : "robustness",
                    table.resolveSibling(row[0]).toString(),
                    "--json"));
            command.addAll(hasOptions ? List.of((row[1] + " --time-limit=" + limit).split(" ")) : List.of());
            JsonObject answer = Launcher.OURS.ask(command);
            double ours = !hasOptions
                    ? publishedArea(answer, Double.parseDouble(row[1]))
                    : answer.get(row[1].contains("--target") ? "spent" : "value")
                            .getAsDouble();
            Table.row(
                    row[0] + " " + row[1],
                    hasOptions ? row[2] : String.join(" ", List.of(row).subList(2, row.length)),
                    Table.value(ours),
                    answer.get("status").getAsString(),
                    answer.get("seconds").getAsDouble());
        }
    }

    /**
     * By Simpson's rule over the share in the largest piece after each removal. An odd last step takes a parabola of
     * its own.
     */
    private static double publishedArea(JsonObject answer, double nodes) {
        double[] share =
                answer.getAsJsonObject("strategies").getAsJsonObject("best").getAsJsonArray("values").asList().stream()
                        .skip(1)
                        .mapToDouble(value -> value.getAsDouble() / nodes)
                        .toArray();
        int last = IntStream.range(2, share.length)
                .filter(i -> share[i] < DISMANTLED)
                .findFirst()
                .orElseThrow();
        double area = last % 2 == 0 ? 0 : (5 * share[last] + 8 * share[last - 1] - share[last - 2]) / 12;
        for (int i = 0; i + 2 <= last; i += 2) {
            area += (share[i] + 4 * share[i + 1] + share[i + 2]) / 3;
        }
        return area;
    }
}
