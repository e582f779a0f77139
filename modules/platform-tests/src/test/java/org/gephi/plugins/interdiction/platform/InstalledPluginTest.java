package org.gephi.plugins.interdiction.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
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
}
