package org.gephi.plugins.interdiction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** As {@link FuzzTest}, for the files of maps: bytes are changed or cut off. */
class MapFuzzTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"roads.shp", "roads.dbf", "roads.prj", "flood.shp", "all.gpkg", "roads.geojson", "roads.csv"})
    void everyMutantIsAnsweredOrRefused(String name) throws IOException {
        for (File file : MapsTest.MAPS.toFile().listFiles()) {
            Files.copy(file.toPath(), folder.resolve(file.getName()));
        }
        byte[] original = Files.readAllBytes(folder.resolve(name));
        Path network = folder.resolve(name.matches(".*(gpkg|geojson|csv)") ? name : "roads.shp");
        for (int seed = 0; seed < Integer.getInteger("fuzz.maps", 40); seed++) {
            Files.write(folder.resolve(name), mutate(original, new Random(seed)));
            Cli run = Assertions.assertTimeoutPreemptively(
                    Duration.ofSeconds(60),
                    () -> Cli.run(
                            "evaluate --fragment pairs --interdict edges",
                            network,
                            "--scenario",
                            folder.resolve("flood.shp"),
                            "-o",
                            folder.resolve("out.geojson")));
            assertThat(run.status).as("seed %d: %s", seed, run.err).isIn(0, 2);
        }
    }

    /** Most of a database is zeros, which are passed over. */
    private static byte[] mutate(byte[] original, Random random) {
        byte[] bytes = original.clone();
        int[] used = IntStream.range(0, bytes.length)
                .filter(at -> bytes[at] != 0 || bytes.length < 10_000)
                .toArray();
        for (int i = random.nextInt(3); i >= 0; i--) {
            int at = used[random.nextInt(used.length)];
            bytes[at] = (byte)
                    new int[] {0, -1, 127, bytes[at] + 1, bytes[used[random.nextInt(used.length)]], random.nextInt()}
                            [random.nextInt(6)];
        }
        return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }
}
