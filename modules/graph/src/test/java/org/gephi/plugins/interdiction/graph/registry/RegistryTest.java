package org.gephi.plugins.interdiction.graph.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.demand.TripOptions;
import org.gephi.plugins.interdiction.graph.games.congestion.CongestionType;
import org.gephi.plugins.interdiction.graph.option.Alternative;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.FormSettings;
import org.gephi.plugins.interdiction.graph.option.GraphOutline;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.ReadingOptions;
import org.gephi.plugins.interdiction.graph.read.SiteKind;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.weighted.CostMeasure;
import org.gephi.plugins.interdiction.graph.weighted.Effect;
import org.junit.jupiter.api.Test;

class RegistryTest {
    private static final GraphOutline WITH_LENGTHS = new GraphOutline() {
        @Override
        public Optional<String> likelyCost() {
            return Optional.of("length");
        }
    };

    private final FormSettings form = new FormSettings(Registry.ROOTS, WITH_LENGTHS);

    @Test
    void noTwoDeclarationsShareAName() {
        assertThat(Stream.concat(Registry.OPTIONS.stream(), ReadingOptions.ALL.stream())
                        .distinct()
                        .map(option -> option.key))
                .doesNotHaveDuplicates();
        assertThat(KnownResults.COLUMNS).extracting(column -> column.id).doesNotHaveDuplicates();
        assertThat(Registry.GAMES)
                .extracting(game -> game.key)
                .startsWith("route")
                .doesNotHaveDuplicates();
    }

    /** Any form that the controls can make, with any text in its hidden rows. */
    @Test
    void theCopiedCommandMakesTheSameChoicesAsItsForm() {
        Seeds.forAll(500, random -> {
            Settings settings = new Settings();
            for (Option<?> option : Registry.OPTIONS) {
                if (option instanceof Choice && !option.rows.get(0).section.isForFiles()) {
                    List<? extends Alternative> alternatives = ((Choice<?>) option).alternatives;
                    settings.set(option, alternatives.get(random.nextInt(alternatives.size())).key);
                } else if (option.hasFlag()
                        && !option.parameter.isEmpty()
                        && !(option instanceof Choice)
                        && random.nextBoolean()) {
                    settings.set(option, "7");
                }
            }
            List<String> words = Registry.invocation(settings, List.of()).arguments();
            Settings typed = new Settings().set(Registry.ANALYSIS, settings.get(Registry.ANALYSIS));
            Registry.OPTIONS.stream()
                    .filter(option -> words.contains(option.flag()))
                    .forEach(option -> typed.set(
                            option, option.parameter.isEmpty() ? "true" : words.get(words.indexOf(option.flag()) + 1)));
            Settings inferred = Registry.inferred(typed);
            for (Option<?> option : new Question(Registry.ROOTS, settings).options()) {
                // To close is to give the total that lets nobody pass.
                assertThat(inferred.text(option))
                        .as("%s in %s", option, words)
                        .isEqualTo(
                                List.of(TripOptions.ALL_PAIRS, CongestionType.CONGESTION)
                                                .contains(option)
                                        ? inferred.text(option)
                                        : settings.text(option).replace("closes", "total"));
            }
        });
    }

    @Test
    void aFormGuessesOnlyWhenAskedOrWhenARowComesIntoView() {
        assertThat(form.complete(new Settings(), true).text(CostMeasure.COST)).isEqualTo("length");
        assertThat(form.complete(new Settings(), false).text(CostMeasure.COST)).isEqualTo("1");
        Settings flow = form.complete(new Settings().set(Registry.GAME, "flow"), false);
        assertThat(flow.has(CostMeasure.COST)).isFalse();
        form.edit(flow, settings -> settings.set(Registry.GAME, "route"));
        assertThat(flow.text(CostMeasure.COST)).isEqualTo("length");
    }

    @Test
    void whatBelongedToTheEdgesIsClearedForNodes() {
        Settings settings = form.complete(
                new Settings()
                        .set(SiteOptions.PRICE, "toll")
                        .set(SiteOptions.FORCE, "e1")
                        .set(CostMeasure.INSTANCE.effect, "delay")
                        .set(Effect.DELAY, "wait")
                        .set(CostMeasure.COST, "km"),
                false);
        form.edit(settings, changed -> changed.set(SiteOptions.KIND, SiteKind.NODES));
        assertThat(Stream.of(
                                SiteOptions.PRICE,
                                SiteOptions.FORCE,
                                CostMeasure.INSTANCE.effect,
                                Effect.DELAY,
                                CostMeasure.COST)
                        .map(settings::text))
                .containsExactly("1", "", "closes", "", "km");
    }

    @Test
    void aGameOfALaterVersionIsNamedAndItsSettingsAreKept() {
        Settings stored =
                new Settings(Map.of("game", List.of("chess"), "opening", List.of("e4"), "budget", List.of("1")));
        assertThat(form.complete(stored, false).toMap()).containsAllEntriesOf(stored.toMap());
        assertThatThrownBy(() -> Registry.question(stored))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"chess\"");
    }
}
