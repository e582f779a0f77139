package org.gephi.plugins.interdiction.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import org.junit.jupiter.api.Test;
import org.netbeans.junit.NbModuleSuite;

class InstalledPluginTest {
    /** NbModuleSuite is a JUnit 3 suite whose tests exist only once the platform has started, so it is run by hand. */
    @Test
    void theNbmLoadsAndSolvesInTheModuleSystem() {
        TestResult result = new TestResult();
        NbModuleSuite.createConfiguration(InsideThePlatform.class)
                .gui(false)
                .clusters(".*")
                .enableClasspathModules(false)
                .enableModules("org\\.gephi\\..*")
                .suite()
                .run(result);
        assertThat(Collections.list(result.errors()))
                .extracting(TestFailure::trace)
                .isEmpty();
        assertThat(Collections.list(result.failures()))
                .extracting(TestFailure::trace)
                .isEmpty();
        assertThat(result.runCount()).isEqualTo(2);
    }

    @Test
    void theNbmHasEveryPlatformAndFitsThePluginPortal() throws IOException {
        Path folder = Path.of(System.getProperty("project.root"), "modules", "plugin", "target");
        File[] built = folder.toFile().listFiles((parent, name) -> name.endsWith(".nbm"));
        assertThat(built).isNotEmpty();
        assertThat(built[0].length()).isLessThan(100L << 20);
        try (ZipFile nbm = new ZipFile(built[0])) {
            assertThat(nbm.stream().map(ZipEntry::getName).collect(Collectors.joining(" ")))
                    .contains("win32-x86-64", "darwin-x86-64", "darwin-aarch64", "linux-x86-64", "linux-aarch64");
        }
    }
}
