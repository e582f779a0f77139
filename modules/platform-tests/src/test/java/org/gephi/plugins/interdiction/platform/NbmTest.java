package org.gephi.plugins.interdiction.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** What the NBM carries. */
class NbmTest {
    /** Of Java 11, which Gephi 0.10.1 bundles. */
    private static final int CLASS_VERSION = 55;

    private static File nbm() {
        File folder = Path.of(System.getProperty("project.root"), "modules", "plugin", "target")
                .toFile();
        return Arrays.stream(folder.listFiles((parent, name) -> name.endsWith(".nbm")))
                .max(Comparator.comparingLong(File::lastModified))
                .orElseThrow();
    }

    @Test
    void hasEveryPlatformAndFitsThePluginPortal() throws IOException {
        assertThat(nbm().length()).isLessThan(100L << 20);
        try (ZipFile nbm = new ZipFile(nbm())) {
            assertThat(nbm.stream().map(ZipEntry::getName).collect(Collectors.joining(" ")))
                    .contains("win32-x86-64", "darwin-x86-64", "darwin-aarch64", "linux-x86-64", "linux-aarch64");
        }
    }

    @Test
    void everyJarRunsOnJava11() throws IOException {
        Map<String, Integer> newest = new TreeMap<>();
        try (ZipFile nbm = new ZipFile(nbm())) {
            for (ZipEntry jar : Collections.list(nbm.entries())) {
                if (jar.getName().endsWith(".jar")) {
                    newest.put(jar.getName(), newestClass(nbm.getInputStream(jar)));
                }
            }
        }
        assertThat(newest)
                .containsValue(CLASS_VERSION)
                .allSatisfy((jar, version) -> assertThat(version).as(jar).isLessThanOrEqualTo(CLASS_VERSION));
        assertThat(String.join(" ", newest.keySet())).contains("ortools-java", "protobuf-java", "interdiction-core");
    }

    /** Java 11 never loads the classes that a jar keeps for later versions. */
    private static int newestClass(InputStream jar) throws IOException {
        int newest = 0;
        try (ZipInputStream classes = new ZipInputStream(jar)) {
            for (ZipEntry entry = classes.getNextEntry(); entry != null; entry = classes.getNextEntry()) {
                if (entry.getName().matches("(?!META-INF/versions/(1[2-9]|[2-9]\\d)/).*\\.class")) {
                    // The major version ends the first eight bytes.
                    newest = Math.max(newest, (char) new DataInputStream(classes).readLong());
                }
            }
        }
        return newest;
    }
}
