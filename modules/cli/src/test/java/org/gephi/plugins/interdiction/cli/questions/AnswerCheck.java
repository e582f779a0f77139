package org.gephi.plugins.interdiction.cli.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Holds the command's JSON against the exact game: exactly where the numbers are short, and else as far as promised.
 */
final class AnswerCheck {
    private static final double PROMISE = 1e-6;
    private static final double NOISE = 1e-9;

    private final DrawnGame game;
    private final ExactGame exact;
    private final double valueSlack;
    private final BigDecimal priceSlack;
    private final int forced;

    AnswerCheck(DrawnGame game, ExactGame exact) {
        this.game = game;
        this.exact = exact;
        valueSlack = game.hasShortValues() ? 0 : PROMISE;
        priceSlack = BigDecimal.valueOf(game.prices.areShort() ? 1 : 1 + PROMISE);
        forced = exact.forced;
    }

    private IntStream allowed(int shield) {
        return exact.plans().filter(plan -> (plan & forced) == forced && (plan & shield) == 0);
    }

    private IntStream within(BigDecimal budget, int shield) {
        return allowed(shield).filter(plan -> exact.price(plan).compareTo(budget) <= 0);
    }

    /** A plan may be missed if its prices have more digits than can be counted, and fill the budget to the last. */
    private IntStream surelyWithin(BigDecimal budget, int shield) {
        return within(budget, shield)
                .filter(plan -> plan == forced
                        || !game.prices.mayExceedCounting()
                        || exact.price(plan)
                                        .multiply(BigDecimal.valueOf(1 + NOISE))
                                        .compareTo(budget)
                                <= 0);
    }

    private Result best(IntStream plans) {
        return plans.mapToObj(exact::of).max(Comparator.naturalOrder()).orElseThrow();
    }

    private Optional<BigDecimal> cheapest(IntStream plans, Result least) {
        return plans.filter(plan -> exact.of(plan).reaches(least))
                .mapToObj(exact::price)
                .min(Comparator.naturalOrder());
    }

    void budget(JsonObject answer, BigDecimal budget, int shield) {
        int plan = figures(answer);
        assertThat(answer.get("status").getAsString()).isEqualTo("optimal");
        assertThat(plan & shield).as("protected and attacked").isZero();
        assertThat(exact.price(plan)).isLessThanOrEqualTo(budget);
        Result best = best(surelyWithin(budget, shield));
        assertThat(exact.of(plan)).isGreaterThanOrEqualTo(best.movedBy(-valueSlack));
        Result tie = best.reaches(exact.of(plan)) ? best : exact.of(plan);
        cheapest(surelyWithin(budget, shield), tie)
                .ifPresent(least -> assertThat(exact.price(plan))
                        .as("the cheapest tie")
                        .isLessThanOrEqualTo(least.multiply(priceSlack)));
        exact.sitesOf(plan & ~forced)
                .forEach(site -> assertThat(exact.of(plan ^ 1 << site))
                        .as("an idle sensor")
                        .isLessThan(exact.of(plan)));
        essentials(
                answer,
                without -> surelyWithin(budget, shield | without)
                        .anyMatch(other -> exact.of(other).reaches(tie)),
                without -> within(budget, shield | without)
                        .anyMatch(other -> exact.of(other).reaches(tie.movedBy(-2 * valueSlack))));
    }

    void greedy(JsonObject answer, BigDecimal budget) {
        assertThat(exact.price(figures(answer))).isLessThanOrEqualTo(budget);
        assertThat(answer.get("status").getAsString()).isEqualTo("heuristic");
    }

    void target(JsonObject answer, Result target) {
        int plan = figures(answer);
        Result nearly = target.movedBy(-valueSlack);
        Optional<BigDecimal> least = cheapest(allowed(0), target.movedBy(valueSlack));
        if (answer.get("status").getAsString().equals("infeasible")) {
            assertThat(cheapest(allowed(0), target)).isEmpty();
            assertThat(exact.of(plan)).isGreaterThanOrEqualTo(best(allowed(0)).movedBy(-valueSlack));
            return;
        }
        assertThat(answer.get("status").getAsString()).isEqualTo("optimal");
        assertThat(exact.of(plan)).isGreaterThanOrEqualTo(nearly);
        least.ifPresent(price -> assertThat(exact.price(plan)).isLessThanOrEqualTo(price.multiply(priceSlack)));
        essentials(
                answer,
                without -> within(exact.price(plan), without)
                        .anyMatch(other -> exact.of(other).reaches(target)),
                without -> within(exact.price(plan).multiply(priceSlack), without)
                        .anyMatch(other -> exact.of(other).reaches(nearly)));
    }

    void protection(JsonObject answer, BigDecimal budget, BigDecimal protectionBudget) {
        int shield = planOf(answer, "protected", "protected_groups");
        assertThat(shield & forced).isZero();
        assertThat(exact.protectionPrice(shield)).isLessThanOrEqualTo(protectionBudget);
        budget(answer, budget, shield);
        Result mildest = exact.plans()
                .filter(other ->
                        (other & forced) == 0 && exact.protectionPrice(other).compareTo(protectionBudget) <= 0)
                .mapToObj(other -> best(within(budget, other)))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        assertThat(best(surelyWithin(budget, shield))).isLessThanOrEqualTo(mildest.movedBy(valueSlack));
        if (!game.prices.mayExceedCounting()) {
            assertShows(answer, "value_unprotected", "stranded_unprotected", best(within(budget, 0)), PROMISE);
        }
    }

    void ranking(JsonObject answer) {
        Result before = exact.of(0);
        Result last = best(exact.plans());
        for (JsonElement entry : answer.getAsJsonArray("ranking")) {
            Result alone = exact.of(rankedIn(entry));
            assertShows(entry.getAsJsonObject(), "value", "stranded", alone, NOISE);
            assertThat(alone).isLessThanOrEqualTo(last.movedBy(valueSlack));
            assertThat(game.who == DrawnGame.Who.COMMUTERS ? alone.compareTo(before) != 0 : !before.reaches(alone))
                    .as("changes something")
                    .isTrue();
            last = alone;
        }
        exact.sitesOf(~answer.getAsJsonArray("ranking").asList().stream()
                        .mapToInt(this::rankedIn)
                        .reduce(0, (a, b) -> a | b))
                .forEach(site -> assertThat(exact.of(1 << site))
                        .as("not ranked")
                        .isBetween(before.movedBy(-valueSlack), before.movedBy(valueSlack)));
    }

    private int rankedIn(JsonElement entry) {
        JsonObject facts = entry.getAsJsonObject();
        return exact.planOf(facts.get(facts.has("group") ? "group" : "id").getAsString());
    }

    /** The list has the values of the worst plans that do harm and have no site to spare, and no plan twice. */
    void worstPlans(JsonObject answer, BigDecimal budget, int count) {
        List<Integer> listed = answer.getAsJsonArray("plans").asList().stream()
                .map(plan -> figures(plan.getAsJsonObject()))
                .collect(Collectors.toList());
        assertThat(answer.get("status").getAsString()).isEqualTo("optimal");
        assertThat(listed)
                .doesNotHaveDuplicates()
                .allMatch(plan -> exact.price(plan).compareTo(budget) <= 0);
        assertThat(exact.of(figures(answer)))
                .isGreaterThanOrEqualTo(best(surelyWithin(budget, 0)).movedBy(-valueSlack));
        if (valueSlack == 0 && !game.prices.mayExceedCounting()) {
            List<Integer> minimal = within(budget, 0)
                    .filter(plan -> !exact.of(0).reaches(exact.of(plan)))
                    .filter(plan -> exact.sitesOf(plan & ~forced)
                            .noneMatch(site -> exact.of(plan ^ 1 << site).reaches(exact.of(plan))))
                    .boxed()
                    .sorted(Comparator.comparing(exact::of).reversed())
                    .collect(Collectors.toList());
            assertThat(listed).isSubsetOf(minimal).hasSize(Math.min(count, minimal.size()));
            IntStream.range(0, listed.size())
                    .forEach(i -> assertThat(exact.of(listed.get(i))).isEqualByComparingTo(exact.of(minimal.get(i))));
        }
    }

    /** A rival ties with the answer and lacks a given site: surely, or to within the promise. */
    private void essentials(JsonObject answer, IntPredicate hasSureRival, IntPredicate mayHaveRival) {
        for (JsonObject sensor : bought(answer.getAsJsonArray("interdicted"))) {
            int site = holding(planOf(answer, "interdicted", "groups"), sensor);
            if (sensor.has("essential") && Integer.bitCount(site) == 1) {
                assertThat(sensor.get("essential").getAsBoolean() ? !hasSureRival.test(site) : mayHaveRival.test(site))
                        .as("essential: %s", sensor)
                        .isTrue();
            }
        }
    }

    /** Checks all that is said of the answer's own plan, and returns that. */
    private int figures(JsonObject answer) {
        int plan = planOf(answer, "interdicted", "groups");
        assertThat(plan & forced).isEqualTo(forced);
        assertShows(answer, "value", "stranded", exact.of(plan), NOISE);
        if (answer.has("baseline")) {
            assertShows(answer, "baseline", "none", new Result(BigDecimal.ZERO, exact.bare().harm), NOISE);
        }
        assertThat(answer.get("spent").getAsDouble())
                .isCloseTo(exact.price(plan).doubleValue(), withinPercentage(NOISE));
        for (JsonObject sensor : bought(answer.getAsJsonArray("interdicted"))) {
            if (Integer.bitCount(holding(plan, sensor)) == 1) {
                assertShows(
                        sensor, "value_if_failed", "stranded_if_failed", exact.of(plan ^ holding(plan, sensor)), NOISE);
            }
        }
        return plan;
    }

    void assertShows(JsonObject facts, String key, String strandedKey, Result result, double slack) {
        assertThat(facts.get(key).isJsonNull())
                .as("%s is infinite, for %s", key, result)
                .isEqualTo(!result.isFinite());
        if (result.isFinite()) {
            assertThat(facts.get(key).getAsDouble())
                    .as(key)
                    .isCloseTo(
                            result.harm.abs().doubleValue(),
                            withinPercentage(
                                    valueSlack == 0
                                            ? 0
                                            : 100
                                                    * Math.max(
                                                            slack, game.who == DrawnGame.Who.COMMUTERS ? PROMISE : 0)));
        }
        if (game.hasTrips() && !game.chances && game.strandedCost == null) {
            assertThat(facts.has(strandedKey) ? facts.get(strandedKey).getAsDouble() : 0)
                    .as(strandedKey)
                    .isCloseTo(result.stranded.doubleValue(), withinPercentage(1e-12));
        }
    }

    private static List<JsonObject> bought(JsonArray sensors) {
        return sensors.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(sensor -> !sensor.has("existing"))
                .collect(Collectors.toList());
    }

    /** The sites of a plan that have an element. */
    private int holding(int plan, JsonObject element) {
        return exact.sitesOf(plan)
                .filter(site -> exact.has(site, element.get("id").getAsString()))
                .map(site -> 1 << site)
                .sum();
    }

    /** The named groups, and the elements that are in none of them. */
    int planOf(JsonObject answer, String elementsKey, String groupsKey) {
        int groups = answer.has(groupsKey)
                ? answer.getAsJsonArray(groupsKey).asList().stream()
                        .mapToInt(name -> exact.planOf(name.getAsString()))
                        .sum()
                : 0;
        List<JsonObject> elements = bought(answer.getAsJsonArray(elementsKey));
        int plan = elements.stream()
                .filter(element -> holding(groups, element) == 0)
                .mapToInt(element -> exact.planOf(element.get("id").getAsString()))
                .reduce(groups, (a, b) -> a | b);
        assertThat(elements).as(elementsKey).hasSameSizeAs(exact.elementsOf(plan));
        return plan;
    }
}
