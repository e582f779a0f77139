package org.gephi.plugins.interdiction.files.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCacheTest {
    @Test
    void aFileIsReadAgainOnlyIfItOrItsCompanionHasChangedOrItWasPushedOut(@TempDir Path folder) throws IOException {
        List<Path> shapes = List.of(Files.writeString(folder.resolve("a.shp"), "1"));
        FileCache<Integer> cache = new FileCache<>(2);
        AtomicInteger reads = new AtomicInteger();
        List<Integer> got = new ArrayList<>();
        for (String step : List.of("", "", "a.shp", "", "a.dbf", "b.shp", "other", "", "more", "most", "")) {
            if (step.contains(".")) {
                Files.writeString(folder.resolve(step), "2");
            }
            got.add(cache.get(shapes, step.contains(".") ? "" : step, reads::incrementAndGet));
        }

        assertThat(got).containsExactly(1, 1, 2, 2, 3, 3, 4, 3, 5, 6, 7);
    }
}
