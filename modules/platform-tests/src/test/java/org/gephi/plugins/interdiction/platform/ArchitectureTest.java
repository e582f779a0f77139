package org.gephi.plugins.interdiction.platform;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String BASE = "org.gephi.plugins.interdiction.";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(Stream.of("core", "mip", "files", "graph", "cli", "plugin")
                    .map(module -> Path.of(System.getProperty("project.root"), "modules", module, "target", "classes"))
                    .toArray(Path[]::new));

    @Test
    void noPackagesDependOnEachOther() {
        SlicesRuleDefinition.slices()
                .matching(BASE + "(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void whatGamesShareKnowsNoGame() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(BASE + "core.game", BASE + "core.search")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(BASE + "core.route..", BASE + "core.trips..", BASE + "core.flow")
                .check(PRODUCT);
    }

    @Test
    void whatShowsAnAnswerKnowsNeitherTheFormNorTheGame() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(BASE + "graph.answer", BASE + "graph.report", BASE + "graph.preview")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        BASE + "graph.question",
                        BASE + "graph.study",
                        BASE + "core.route..",
                        BASE + "core.trips..",
                        BASE + "core.flow")
                .check(PRODUCT);
    }
}
