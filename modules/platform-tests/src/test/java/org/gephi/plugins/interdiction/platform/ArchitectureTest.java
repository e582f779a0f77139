package org.gephi.plugins.interdiction.platform;

import static org.assertj.core.api.Assertions.assertThat;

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

    /** A game is a package of the core, other than the shared search, that has an implementation of Game. */
    private static final String[] GAMES = PRODUCT.stream()
            .filter(type -> type.isAssignableTo(BASE + "core.game.Game") && !type.isInterface())
            .map(type -> type.getPackageName() + "..")
            .filter(name -> !name.equals(BASE + "core.search.."))
            .distinct()
            .toArray(String[]::new);

    @Test
    void noPackagesDependOnEachOther() {
        SlicesRuleDefinition.slices()
                .matching(BASE + "(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void onlyWhatReadsAndTellsAGameKnowsIt() {
        assertThat(GAMES).contains(BASE + "core.route..");
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages(GAMES)
                .and()
                .resideOutsideOfPackages(BASE + "graph.read", BASE + "graph.study")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(GAMES)
                .check(PRODUCT);
    }

    @Test
    void whatShowsAnAnswerDoesNotKnowTheForm() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(BASE + "graph.answer", BASE + "graph.report", BASE + "graph.preview")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(BASE + "graph.question", BASE + "graph.study")
                .check(PRODUCT);
    }
}
