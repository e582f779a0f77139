package org.gephi.plugins.interdiction.cli.questions;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.cli.questions.DrawnGame.Element;

/** A few scenarios for a drawn game, and the check of what is said of them. */
final class DrawnScenarios {
    private static final double SLACK = 1e-6;
    private final DrawnGame game;
    private final ExactGame exact;
    private final List<Set<Element>> failed = new ArrayList<>();
    /** In tenths. */
    private final List<Integer> chances = new ArrayList<>();

    /** The game must have a site. */
    DrawnScenarios(Random random, DrawnGame game, ExactGame exact) {
        this.game = game;
        this.exact = exact;
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            failed.add(random.ints(1 + random.nextInt(4), 0, exact.basicSites.size())
                    .boxed()
                    .flatMap(site -> exact.basicSites.get(site).stream())
                    .collect(Collectors.toSet()));
            chances.add(random.nextInt(4));
        }
    }

    String options() {
        return failed.stream()
                        .map(own -> own.stream()
                                .map(element -> element.id)
                                .sorted()
                                .collect(Collectors.joining(
                                        ",",
                                        " --scenario S" + failed.indexOf(own) + (game.onNodes ? "=nodes{" : "=edges{"),
                                        "}")))
                        .collect(Collectors.joining())
                + chances.stream().map(tenths -> "0." + tenths).collect(Collectors.joining(",", " --chances ", ""));
    }

    private Result of(int scenario, int shield) {
        Set<Element> hit = new HashSet<>(failed.get(scenario));
        hit.removeAll(exact.elementsOf(shield));
        return exact.whenHit(hit);
    }

    /** An infinite harm counts as one that strands a weight of 1. */
    private Result expected(int shield) {
        BigDecimal stranded = BigDecimal.ZERO;
        BigDecimal harm = BigDecimal.ZERO;
        for (int scenario = -1; scenario < failed.size(); scenario++) {
            Result own = scenario < 0 ? exact.of(0) : of(scenario, shield);
            BigDecimal chance = BigDecimal.valueOf(
                    scenario < 0
                            ? 10 - chances.stream().mapToInt(tenths -> tenths).sum()
                            : chances.get(scenario),
                    1);
            stranded = stranded.add(
                    chance.multiply(own.isFinite() ? own.stranded : BigDecimal.valueOf(own.harm.signum())));
            harm = own.isFinite() ? harm.add(chance.multiply(own.harm)) : harm;
        }
        return new Result(stranded, harm);
    }

    void check(JsonObject answer, AnswerCheck check, Optional<BigDecimal> protection) {
        int shield = protection
                .map(any -> check.planOf(answer, "protected", "protected_groups"))
                .orElse(0);
        assertThat(answer.get("status").getAsString()).isEqualTo(protection.isPresent() ? "optimal" : "exact");
        for (int scenario = 0; scenario < failed.size(); scenario++) {
            check.assertShows(
                    answer.getAsJsonArray("scenarios").get(scenario).getAsJsonObject(),
                    "value",
                    "stranded",
                    of(scenario, shield),
                    SLACK);
        }
        if (!answer.get("value").isJsonNull()) {
            check.assertShows(answer, "value", "stranded", expected(shield), SLACK);
        }
        protection.ifPresent(budget -> {
            assertThat(exact.protectionPrice(shield)).isLessThanOrEqualTo(budget);
            exact.plans()
                    .filter(other -> exact.protectionPrice(other).compareTo(budget) <= 0)
                    .forEach(other -> assertThat(expected(shield))
                            .isLessThanOrEqualTo(expected(other).movedBy(game.hasShortValues() ? 0 : SLACK)));
        });
    }
}
