package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a limit that has already passed leaves. How closely one is kept is measured in the benchmarks. */
class TimeLimitTest {
    @TempDir
    Path folder;

    private Path grid(int side) throws IOException {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("Source,Target,invader_cost\n");
        for (int node = 0; node < side * side - side; node++) {
            rows.append(node + "," + (node + 1) + "," + (1 + random.nextInt(99)) + "\n");
            rows.append(node + "," + (node + side) + "," + (1 + random.nextInt(99)) + "\n");
        }
        return Files.writeString(folder.resolve("grid.csv"), rows);
    }

    @Test
    void aBaselineThatCannotFitIsRefused() throws IOException {
        Cli.run("solve", grid(150), "--all-pairs --undirected --budget 2 --time-limit 0.001")
                .assertRefused("too short even for", "--sample");
    }

    @Test
    void aStoppedCurveHasEveryPointAndNeverFalls() throws IOException {
        JsonArray points = Cli.run(
                        "curve",
                        grid(12),
                        "--all-pairs --undirected --factor 2 --budgets 1:200:1 --time-limit 0.001 --json")
                .json()
                .getAsJsonArray("points");
        assertThat(points.asList())
                .hasSize(200)
                .extracting(point -> point.getAsJsonObject().get("value").getAsDouble())
                .isSorted();
        assertThat(points.asList())
                .extracting(point -> point.getAsJsonObject().get("status").getAsString())
                .contains("time_limit");
    }
}
