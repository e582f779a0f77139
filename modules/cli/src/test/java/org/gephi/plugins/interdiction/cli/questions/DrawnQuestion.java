package org.gephi.plugins.interdiction.cli.questions;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.cli.Cli;

/** A drawn game under a drawn analysis, asked on the command line. */
final class DrawnQuestion {
    final List<String> arguments = new ArrayList<>();
    String output = "";
    private final Path folder;
    private final Random random;
    private final DrawnGame game;
    private final ExactGame exact;
    private final boolean ranks;
    private final AnswerCheck check;

    DrawnQuestion(Path folder, long seed, Function<Random, DrawnGame> games) {
        this.folder = folder;
        random = new Random(new SplittableRandom(seed).nextLong());
        game = games.apply(random);
        exact = new ExactGame(game);
        ranks = random.nextInt(7) == 0;
        boolean forces = !ranks && random.nextInt(3) == 0;
        for (int site = 0; site < exact.sites.size(); site++) {
            String member = exact.sites
                    .get(site)
                    .get(random.nextInt(exact.sites.get(site).size()))
                    .id;
            if (forces && random.nextInt(4) == 0) {
                exact.forced |= 1 << site;
                game.forcing += " --force " + (exact.isGroup(site) ? exact.names.get(site) : member);
            }
        }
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
                ask("solve", "--method greedy --budget " + budget).ifPresent(answer -> check.greedy(answer, budget));
                break;
            case 1:
            case 2:
            case 3:
                askForTarget();
                break;
            case 4:
                points("--budgets " + rangeFrom(budget))
                        .forEach(
                                point -> check.budget(point, point.get("budget").getAsBigDecimal(), 0));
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

    /** The worst plans, or scenarios with or without a protection. */
    void askForListAndCheck() throws IOException {
        if (exact.basicSites.isEmpty() || random.nextBoolean()) {
            BigDecimal budget = someBudget();
            int count = 1 + random.nextInt(12);
            ask("solve", "--top " + count + " --budget " + budget)
                    .ifPresent(answer -> check.worstPlans(answer, budget, count));
            return;
        }
        game.forcing = "";
        DrawnScenarios scenarios = new DrawnScenarios(random, game, exact);
        Optional<BigDecimal> protection =
                Optional.of(BigDecimal.valueOf(random.nextInt(4))).filter(any -> random.nextInt(4) > 0);
        ask(
                        "evaluate",
                        scenarios.options()
                                + protection
                                        .map(budget -> " --protection-cost q --protect " + budget)
                                        .orElse(""))
                .ifPresent(answer -> scenarios.check(answer, check, protection));
    }

    /** The disk does what is said of it, and none on a grid does more. */
    void askForDiskAndCheck() throws IOException {
        game.forcing = game.onNodes && game.fragments() ? "--interdict nodes" : "";
        double radius = 40.5 + random.nextInt(150);
        Function<Point2D, Result> harm = centre -> exact.whenHit(exact.basicSites.stream()
                .filter(site -> site.stream().anyMatch(own -> game.touches(own, centre, radius + 1e-6)))
                .flatMap(List::stream)
                .collect(Collectors.toSet()));
        ask("solve", "--budget 1 --radius " + radius).ifPresent(answer -> {
            Result found = answer.getAsJsonArray("disks").asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .map(disk -> harm.apply(new Point2D.Double(
                            disk.get("x").getAsDouble(), disk.get("y").getAsDouble())))
                    .findAny()
                    .orElse(exact.of(0));
            check.assertShows(answer, "value", "stranded", found, 1e-6);
            IntStream.range(0, 64)
                    .forEach(i -> assertThat(harm.apply(new Point2D.Double(i % 8 * 90, Math.floorDiv(i, 8) * 95)))
                            .isLessThanOrEqualTo(found.movedBy(game.hasShortValues() ? 0 : 1e-6)));
        });
    }

    private void askForTarget() throws IOException {
        if (game.who == DrawnGame.Who.COMMUTERS) {
            Cli.withArguments(Stream.concat(Stream.of("solve", "--target", "1"), game.arguments(folder).stream())
                            .collect(Collectors.toList()))
                    .assertRefused("a closure can help");
            return;
        }
        Result reached = exact.of(somePlan() | somePlan());
        boolean lowered = game.chances || (game.hasCapacities() && game.shortageCost == null) || game.fragments();
        boolean beyondAll = !reached.isFinite() || reached.stranded.signum() > 0;
        BigDecimal amount =
                Numbers.typable(reached.harm.abs().multiply(BigDecimal.valueOf(random.nextInt(3) == 0 ? 1.1 : 1)));
        if (beyondAll && !lowered) {
            ask("solve", extras() + "--target inf")
                    .ifPresent(answer -> check.target(answer, new Result(BigDecimal.ZERO, Result.INFINITE)));
        } else {
            BigDecimal target =
                    beyondAll ? BigDecimal.ONE : game.chances && !game.hasTrips() ? amount.min(BigDecimal.ONE) : amount;
            ask("solve", extras() + "--target " + target)
                    .ifPresent(answer ->
                            check.target(answer, new Result(BigDecimal.ZERO, lowered ? target.negate() : target)));
        }
    }

    private int somePlan() {
        return random.nextInt(1 << exact.sites.size()) & random.nextInt(1 << exact.sites.size());
    }

    private BigDecimal someBudget() {
        return Numbers.typable(exact.price(somePlan() | (random.nextBoolean() ? somePlan() : 0) | exact.forced));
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
        if (command.equals("evaluate")) {
            arguments.removeAll(List.of("--interdiction-cost", "c"));
        }
        arguments.addAll(List.of((options + " --json --threads " + (1 + random.nextInt(2)))
                .trim()
                .split(" ")));
        Cli run = Cli.withArguments(arguments);
        output = run.err + run.out;
        if (!exact.hasAnyRoute() || (!game.hasShortValues() && run.err.contains("would be lost in rounding"))) {
            run.assertRefused("interdict: ");
            return Optional.empty();
        }
        return Optional.of(run.json());
    }
}
