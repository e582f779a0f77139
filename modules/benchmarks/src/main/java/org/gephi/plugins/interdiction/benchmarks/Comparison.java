package org.gephi.plugins.interdiction.benchmarks;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.network.Scenario;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.search.Method;

/** The engine beside the paper's MIP on SCIP, case by case. */
final class Comparison {
    private static final double SHORTEST = 0.01;

    private Comparison() {}

    static void run(List<Case> cases, double limit, boolean withMip) {
        double startUp = withMip ? mipStartUp() : 0;
        int[] proved = new int[2];
        int slower = 0;
        double logSpeedUp = 0;
        double worstEarly = 1;
        Table.start("case", "budget", "engine", "seconds", "found after", "MIP", "seconds");
        for (Case each : cases) {
            Scenario scenario = each.scenario.get();
            Run engine = new Run(Method.AUTO, scenario, Goal.budget(each.budget), limit);
            Run mip = withMip ? new Run(Method.MIP, scenario, Goal.budget(each.budget), limit + startUp) : engine;
            double engineSeconds = engine.isProved() ? engine.seconds : limit;
            double mipSeconds = mip.isProved() ? Math.max(0, mip.seconds - startUp) : limit;
            double best = Math.max(each.known, Math.max(engine.solution.value(), mip.solution.value()));
            if (Math.min(engine.solution.bound(), mip.solution.bound()) < best * (1 - Tolerances.PROMISE)) {
                throw new IllegalStateException(each.name + ": a bound is below a known value");
            }
            Table.row(
                    each.name,
                    Decimals.format(each.budget),
                    engine.result(),
                    engineSeconds,
                    engine.foundAfter(),
                    withMip ? mip.result() : "",
                    withMip ? Table.figure(mipSeconds) : "");
            proved[0] += engine.isProved() ? 1 : 0;
            proved[1] += mip.isProved() ? 1 : 0;
            slower += engineSeconds > 1.5 * mipSeconds + 0.5 ? 1 : 0;
            logSpeedUp += Math.log(Math.max(SHORTEST, mipSeconds) / Math.max(SHORTEST, engineSeconds));
            worstEarly = Math.min(worstEarly, engine.bestAfter(1) >= best ? 1 : engine.bestAfter(1) / best);
        }
        Table.start("measure", "figure");
        Table.row("proved by the engine", proved[0] + " of " + cases.size());
        Table.row("worst plan after 1 s, % below the best known", 100 * (1 - worstEarly));
        if (withMip) {
            Table.row("proved by the MIP", proved[1] + " of " + cases.size());
            Table.row("speed-up, geometric mean", Math.exp(logSpeedUp / cases.size()));
            Table.row("cases slower than 1.5 times the MIP plus 0.5 s", slower);
            Table.row("start-up of the MIP's process, not counted", startUp);
        }
    }

    static double mipStartUp() {
        Scenario tiny = Families.knapsacks(1, 4, 1);
        return DoubleStream.generate(() -> new Run(Method.MIP, tiny, Goal.budget(1000), 30).seconds)
                .limit(5)
                .sorted()
                .toArray()[2];
    }
}
