package org.gephi.plugins.interdiction.benchmarks;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Many trips on large networks, each question in a fresh process, beside another version's if one is given. */
final class City {
    private static final int BUDGET = 10;
    private static final int[] LIMITS = {10, 60};

    private City() {}

    /** Rises are over the baseline. */
    static void plans(Optional<Launcher> other, long seed) throws IOException {
        Table.start(
                "edges",
                "trips",
                "limit",
                "rise",
                "% of the greedy rule's",
                "bound over rise",
                "best plan after",
                "the other version's rise");
        for (int[] size : new int[][] {{100_000, 1000}, {10_000, 10_000}}) {
            Generated grid = Families.mesh(size[0], seed);
            Arrays.setAll(grid.interdicted, edge -> 3 * grid.cost[edge]);
            List<String> question = List.of(
                    "solve",
                    Case.write(grid).toString(),
                    "--trips=" + writeTrips(grid, size[1], seed),
                    "--budget=" + BUDGET,
                    "--json");
            double greedy = rise(Launcher.OURS.ask(with(question, "--method=greedy", "--time-limit=inf")), "value");
            for (int limit : LIMITS) {
                List<String> command = with(question, "--time-limit=" + limit);
                JsonObject answer = Launcher.OURS.ask(command);
                double rise = rise(answer, "value");
                Table.row(
                        size[0],
                        size[1],
                        limit,
                        Table.value(rise),
                        Table.value(100 * rise / greedy),
                        rise(answer, "bound") / rise,
                        Launcher.searchFigure(answer, "seconds_to_best"),
                        other.isPresent() ? Table.value(rise(other.get().ask(command), "value")) : "");
            }
        }
    }

    private static Path writeTrips(Generated network, int count, long seed) throws IOException {
        Random random = new Random(seed);
        List<String> lines = new ArrayList<>(List.of("Origin,Destination,Trips"));
        for (int trip = 0; trip < count; trip++) {
            lines.add(random.nextInt(network.nodeCount) + "," + random.nextInt(network.nodeCount) + ","
                    + (1 + random.nextInt(100)));
        }
        Path file = Files.createTempFile("trips", ".csv");
        file.toFile().deleteOnExit();
        return Files.write(file, lines);
    }

    private static double rise(JsonObject answer, String key) {
        return answer.get(key).isJsonNull()
                ? Double.NaN
                : answer.get(key).getAsDouble() - answer.get("baseline").getAsDouble();
    }

    private static List<String> with(List<String> command, String... more) {
        return Stream.concat(command.stream(), Stream.of(more)).collect(Collectors.toList());
    }
}
