package org.gephi.plugins.interdiction.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String BASE = "org.gephi.plugins.interdiction.";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(Stream.of("core", "mip", "files", "graph", "cli", "plugin")
                    .map(module -> Path.of(System.getProperty("project.root"), "modules", module, "target", "classes"))
                    .toArray(Path[]::new));

    /** These wrap any game in another, and are no game of their own. */
    private static final List<String> SHARED =
            List.of(BASE + "core.search..", BASE + "core.generic..", BASE + "core.scenario..");

    /** A game has two packages: one in the core with a Game, and one above it with a GameType. */
    private static final String[] GAMES = Stream.concat(
                    packagesWith("core.game.Game").filter(name -> !SHARED.contains(name)),
                    packagesWith("graph.game.GameType"))
            .toArray(String[]::new);

    private static Stream<String> packagesWith(String supertype) {
        return PRODUCT.stream()
                .filter(type ->
                        type.isAssignableTo(BASE + supertype) && !type.getName().equals(BASE + supertype))
                .map(type -> type.getPackageName() + "..")
                .distinct();
    }

    @Test
    void noPackagesDependOnEachOther() {
        SlicesRuleDefinition.slices()
                .matching(BASE + "(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void onlyTheApiKnowsAGame() {
        assertThat(GAMES).contains(BASE + "core.route..", BASE + "graph.games.route..");
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages(GAMES)
                .and()
                .resideOutsideOfPackage(BASE + "api")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(GAMES)
                .check(PRODUCT);
    }

    @Test
    void noGameAboveTheCoreKnowsAnother() {
        SlicesRuleDefinition.slices()
                .matching(BASE + "graph.games.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void whatShowsAnAnswerDoesNotKnowTheQuestion() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(
                        BASE + "graph.answer", BASE + "graph.report", BASE + "graph.figure", BASE + "graph.preview")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(BASE + "graph.option", BASE + "graph.study")
                .check(PRODUCT);
    }
}
