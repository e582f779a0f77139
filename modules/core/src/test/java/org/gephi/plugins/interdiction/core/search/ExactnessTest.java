package org.gephi.plugins.interdiction.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.plugins.interdiction.core.Fixture;
import org.gephi.plugins.interdiction.core.Puzzle;
import org.gephi.plugins.interdiction.core.Seeds;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.LogProbabilities;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.run.Control;
import org.junit.jupiter.api.Test;

/** The promise of {@link Tolerances}, against exact arithmetic. {@code -Dseeds=20} makes it 100,000 cases. */
class ExactnessTest {
    private static Solver<Route> engine(Network network, Control control) {
        return Fixture.solver(network, Method.AUTO, null, control);
    }

    @Test
    void everyAnswerIsProvedAndRight() {
        Seeds.forAll(5000, random -> {
            Puzzle puzzle = new Puzzle(random);
            Puzzle.Question question = puzzle.ask(random);
            Solution<Route> solution = engine(puzzle.network, Control.of(60, 1)).solve(question.goal);
            assertThat(solution.outcome()).isIn(Outcome.OPTIMAL, Outcome.INFEASIBLE);
            question.assertTrue(solution);
        });
    }

    @Test
    void whatAStoppedRunClaimsIsTrue() {
        AtomicInteger stopped = new AtomicInteger();
        Seeds.forAll(2000, random -> {
            Puzzle puzzle = new Puzzle(random);
            Puzzle.Question question = puzzle.ask(random);
            AtomicInteger polls = new AtomicInteger(random.nextInt(40));
            Solution<Route> solution = engine(
                            puzzle.network, new Control(60, 1, () -> polls.decrementAndGet() < 0, Control.SILENT))
                    .solve(question.goal);
            question.assertTrue(solution);
            stopped.addAndGet(solution.outcome() == Outcome.CANCELLED ? 1 : 0);
        });
        assertThat(stopped).hasValueGreaterThan(300);
    }

    @Test
    void everyPointOfACurveIsRight() {
        Seeds.forAll(500, random -> {
            Puzzle puzzle = new Puzzle(random);
            List<Puzzle.Question> questions = Stream.generate(() -> puzzle.ask(random))
                    .filter(question -> !question.goal.isTarget())
                    .limit(4)
                    .sorted(Comparator.comparingDouble(question -> question.goal.amount()))
                    .collect(Collectors.toList());
            List<CurvePoint<Route>> curve = engine(puzzle.network, Control.of(60, 1))
                    .curve(questions.stream()
                            .mapToDouble(question -> question.goal.amount())
                            .toArray());
            for (int point = 0; point < questions.size(); point++) {
                assertThat(curve.get(point).solution.outcome()).isEqualTo(Outcome.OPTIMAL);
                questions.get(point).assertTrue(curve.get(point).solution);
            }
        });
    }

    @Test
    void aPowerOfAnyChanceTakesThatManySensors() {
        for (int thousandths = 1; thousandths < 1000; thousandths++) {
            BigDecimal chance = BigDecimal.valueOf(thousandths, 3);
            Network.Builder builder = new Network.Builder(6, 5);
            builder.setRoundedCosts(true);
            IntStream.range(0, 5)
                    .forEach(i -> builder.add(i, i + 1, false, 1, 0, LogProbabilities.toCost(chance.doubleValue())));
            for (int power = 1; power <= 5; power++) {
                Goal goal =
                        Goal.target(LogProbabilities.toCost(chance.pow(power).doubleValue()));
                Solution<Route> solution =
                        engine(builder.build(0, 5), Control.of(60, 1)).solve(goal);
                assertThat(solution.outcome() + " " + solution.spent())
                        .as("%s^%d", chance, power)
                        .isEqualTo("OPTIMAL " + (double) power);
            }
        }
    }
}
