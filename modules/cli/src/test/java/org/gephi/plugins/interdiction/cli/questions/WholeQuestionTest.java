package org.gephi.plugins.interdiction.cli.questions;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.cli.Cli;
import org.gephi.plugins.interdiction.cli.questions.DrawnGame.Who;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Faults live where features meet, so this draws whole questions: any game, with any options, under any analysis. Each
 * goes through the command line, and is held against a brute force. {@code -Dquestions=FROM:TO} picks other seeds.
 */
class WholeQuestionTest {
    @TempDir
    Path folder;

    @Test
    void everyAnswerIsThatOfBruteForce() throws IOException {
        askAll("0:700", WholeQuestionTest::anyTraveller);
    }

    @Test
    void soIsEveryAnswerOfFragmentation() throws IOException {
        askAll("0:250", random -> Who.NOBODY);
    }

    private static Who anyTraveller(Random random) {
        return Who.values()[random.nextInt(4)];
    }

    private void askAll(String usualSeeds, Function<Random, Who> who) throws IOException {
        String[] range = System.getProperty("questions", usualSeeds).split(":");
        List<String> failures = new ArrayList<>();
        for (int seed = Integer.parseInt(range[0]); seed < Integer.parseInt(range[1]) && failures.size() < 20; seed++) {
            DrawnQuestion question = new DrawnQuestion(new Random(new SplittableRandom(seed).nextLong()), who);
            try {
                question.askAndCheck();
            } catch (AssertionError | RuntimeException e) {
                failures.add("Seed " + seed + ": " + e + "\n" + String.join(" ", question.arguments) + "\n"
                        + Files.readString(folder.resolve("edges.csv")) + question.output);
            }
        }
        assertThat(String.join("\n", failures)).isEmpty();
    }

    @Test
    void numbersOnWhichScipWouldStallGoToTheEngine() throws IOException {
        DrawnQuestion question =
                new DrawnQuestion(new Random(new SplittableRandom(57_214).nextLong()), WholeQuestionTest::anyTraveller);
        question.askAndCheck();
        assertThat(question.output).contains("the built-in engine finished it");
    }

    private final class DrawnQuestion {
        final List<String> arguments = new ArrayList<>();
        String output = "";
        private final Random random;
        private final DrawnGame game;
        private final ExactGame exact;
        private final boolean ranks;
        private final AnswerCheck check;

        DrawnQuestion(Random random, Function<Random, Who> who) {
            this.random = random;
            game = new DrawnGame(random, who.apply(random));
            exact = new ExactGame(game);
            ranks = random.nextInt(7) == 0;
            boolean forces = !ranks && random.nextInt(3) == 0;
            exact.sites.forEach(
                    site -> site.get(random.nextInt(site.size())).forced = forces && random.nextInt(4) == 0);
            check = new AnswerCheck(game, exact);
        }

        void askAndCheck() throws IOException {
            BigDecimal budget = someBudget();
            BigDecimal protection = BigDecimal.valueOf(random.nextInt(4));
            String protect = " --protection-cost q --protect ";
            if (ranks) {
                ask("rank", "").ifPresent(check::ranking);
                return;
            }
            switch (random.nextInt(12)) {
                case 0:
                    ask("solve", "--method greedy --budget " + budget)
                            .ifPresent(answer -> check.greedy(answer, budget));
                    break;
                case 1:
                case 2:
                case 3:
                    askForTarget();
                    break;
                case 4:
                    points("--budgets " + rangeFrom(budget))
                            .forEach(point ->
                                    check.budget(point, point.get("budget").getAsBigDecimal(), 0));
                    break;
                case 5:
                    points("--budgets " + rangeFrom(budget) + protect + protection)
                            .forEach(point ->
                                    check.protection(point, point.get("budget").getAsBigDecimal(), protection));
                    break;
                case 6:
                    points("--protection-cost q --protects 0:3:1 --budget " + budget)
                            .forEach(point -> check.protection(
                                    point, budget, point.get("protect").getAsBigDecimal()));
                    break;
                case 7:
                case 8:
                    ask("solve", extras() + "--budget " + budget + protect + protection)
                            .ifPresent(answer -> check.protection(answer, budget, protection));
                    break;
                default:
                    ask("solve", extras() + "--budget " + budget).ifPresent(answer -> check.budget(answer, budget, 0));
            }
        }

        private void askForTarget() throws IOException {
            Result reached = exact.of(somePlan() | somePlan());
            boolean lowered = game.chances || game.who == Who.FLOW || game.fragments();
            boolean beyondAll = !reached.isFinite() || reached.stranded.signum() > 0;
            BigDecimal amount =
                    Numbers.typable(reached.harm.abs().multiply(BigDecimal.valueOf(random.nextInt(3) == 0 ? 1.1 : 1)));
            if (beyondAll && !lowered) {
                ask("solve", extras() + "--target inf")
                        .ifPresent(answer -> check.target(answer, new Result(BigDecimal.ZERO, Result.INFINITE)));
            } else {
                BigDecimal target = beyondAll
                        ? BigDecimal.ONE
                        : game.chances && !game.hasTrips() ? amount.min(BigDecimal.ONE) : amount;
                ask("solve", extras() + "--target " + target)
                        .ifPresent(answer ->
                                check.target(answer, new Result(BigDecimal.ZERO, lowered ? target.negate() : target)));
            }
        }

        private int somePlan() {
            return random.nextInt(1 << exact.sites.size()) & random.nextInt(1 << exact.sites.size());
        }

        private BigDecimal someBudget() {
            return Numbers.typable(exact.price(somePlan() | (random.nextBoolean() ? somePlan() : 0) | exact.forced()));
        }

        private String rangeFrom(BigDecimal budget) {
            BigDecimal step = budget.max(game.prices.draw(random)).round(new MathContext(1, RoundingMode.CEILING));
            BigDecimal first = budget.setScale(step.scale() + 3, RoundingMode.CEILING);
            return first + ":" + first.add(step).add(step) + ":" + step;
        }

        /** Starting OR-Tools takes as long as fifty questions. */
        private String extras() {
            return (random.nextBoolean() ? "--essential " : "") + (random.nextInt(60) == 0 ? "--method mip " : "");
        }

        private Stream<JsonObject> points(String options) throws IOException {
            return ask("curve", options).stream()
                    .flatMap(answer -> answer.getAsJsonArray("points").asList().stream())
                    .map(JsonElement::getAsJsonObject);
        }

        /** Empty if the question is rightly refused. */
        private Optional<JsonObject> ask(String command, String options) throws IOException {
            arguments.add(command);
            arguments.addAll(game.arguments(folder));
            arguments.addAll(List.of((options + " --json --threads " + (1 + random.nextInt(2)))
                    .trim()
                    .split(" ")));
            Cli run = Cli.withArguments(arguments);
            output = run.err + run.out;
            if (!exact.hasAnyRoute()) {
                run.assertRefused("interdict: ");
                return Optional.empty();
            }
            return Optional.of(run.json());
        }
    }
}
