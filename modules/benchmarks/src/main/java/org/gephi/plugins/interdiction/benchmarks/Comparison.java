package org.gephi.plugins.interdiction.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.route.RouteProblem;
import org.gephi.plugins.interdiction.core.search.Method;

/** The engine beside the paper's MIP on SCIP, case by case. */
final class Comparison {

    private Comparison() {}

    static void run(List<Case> cases, double limit, boolean withMip, Optional<Launcher> other) throws IOException {
        double startUp = withMip ? mipStartUp() : 0;
        Times warm = new Times(limit);
        Times cold = new Times(limit);
        Times theirs = new Times(limit);
        Times yardstick = new Times(limit);
        double worstEarly = 1;
        Table.start(
                "case",
                "budget",
                "engine",
                "warm",
                "found after",
                "nodes",
                "pivots",
                "cold",
                "other version, cold",
                "MIP",
                "seconds");
        for (Case each : cases) {
            RouteProblem problem = each.problem();
            Run engine = new Run(Method.AUTO, problem, Goal.budget(each.budget), limit);
            Run mip = withMip ? new Run(Method.MIP, problem, Goal.budget(each.budget), limit + startUp) : engine;
            double best = Math.max(each.known, Math.max(engine.solution.value(), mip.solution.value()));
            if (Math.min(engine.solution.bound().amount, mip.solution.bound().amount)
                    < best * (1 - Tolerances.PROMISE)) {
                throw new IllegalStateException(each.name + ": a bound is below a known value");
            }
            Table.row(
                    each.name,
                    Decimals.format(each.budget),
                    engine.result(),
                    warm.add(engine.isProved() ? engine.seconds : limit),
                    engine.foundAfter(),
                    engine.solution.statistics().nodes(),
                    engine.solution.statistics().pivots(),
                    cold.add(Launcher.secondsOf(Launcher.OURS.solve(each, limit), limit)),
                    other.isPresent()
                            ? theirs.add(Launcher.secondsOf(other.get().solve(each, limit), limit))
                            : Double.NaN,
                    withMip ? mip.result() : "",
                    withMip ? yardstick.add(mip.isProved() ? Math.max(0, mip.seconds - startUp) : limit) : Double.NaN);
            worstEarly = Math.min(worstEarly, engine.bestAfter(1) >= best ? 1 : engine.bestAfter(1) / best);
        }
        Table.start("", "proved", "slowest", "geometric mean", "times as fast as the MIP");
        warm.summarise("warm, in this JVM", yardstick);
        cold.summarise("cold, each in a fresh process", yardstick);
        theirs.summarise("the other version, cold", yardstick);
        yardstick.summarise("the MIP", yardstick);
        Table.start("measure", "figure");
        Table.row("worst plan after 1 s, % below the best known", 100 * (1 - worstEarly));
        Table.row("start-up of the MIP's process, not counted", startUp);
    }

    static double mipStartUp() {
        RouteProblem tiny = Families.knapsacks(1, 4, 1).problem();
        return DoubleStream.generate(() -> new Run(Method.MIP, tiny, Goal.budget(1000), 30).seconds)
                .limit(5)
                .sorted()
                .toArray()[2];
    }
}
