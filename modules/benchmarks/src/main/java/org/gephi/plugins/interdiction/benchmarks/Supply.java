package org.gephi.plugins.interdiction.benchmarks;

import java.io.IOException;
import java.util.Locale;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.core.supply.Dispatch;
import org.gephi.plugins.interdiction.core.supply.ServedGame;
import org.gephi.plugins.interdiction.core.supply.SupplyGame;
import org.gephi.plugins.interdiction.mip.OrToolsProcess;

/** The supply game, with and without costs, beside its textbook programme on SCIP. */
final class Supply {
    private static final int[] SIZES = {1000, 10_000, 100_000};

    private Supply() {}

    static void run(double limit, long seed, boolean withMip) throws IOException {
        double startUp = withMip ? Comparison.mipStartUp() : 0;
        for (boolean hasCosts : new boolean[] {false, true}) {
            Times ours = new Times(limit);
            Times yardstick = new Times(limit);
            Table.start(
                    hasCosts ? "with costs" : "without costs",
                    "budget",
                    "unmet",
                    "value",
                    "engine, seconds",
                    "SCIP, seconds");
            for (int edges : SIZES) {
                for (SupplyFamily family : SupplyFamily.values()) {
                    SupplyFamily.Drawn drawn = family.draw(edges, seed);
                    for (int budget : new int[] {2, 3, 5}) {
                        Control control = Control.of(limit, Runtime.getRuntime().availableProcessors());
                        SupplyGame game = hasCosts ? drawn.withCosts() : new ServedGame(drawn.problem);
                        Solution<Dispatch> solution = new Solver<>(game, Method.AUTO, new OrToolsProcess(), control)
                                .solve(Goal.budget(budget));
                        boolean isProved = solution.outcome() == Outcome.OPTIMAL;
                        double seconds = ours.add(isProved ? control.seconds() : limit);
                        double mip = withMip
                                ? yardstick.add(Math.max(
                                        0,
                                        Math.min(
                                                limit,
                                                Suite.mipSeconds(
                                                                Programme.forExport(game, solution.goal())
                                                                        .model(),
                                                                limit + startUp)
                                                        - startUp)))
                                : Double.NaN;
                        Table.row(
                                family.name().toLowerCase(Locale.ROOT) + " " + edges,
                                budget,
                                Table.value(solution.evidence().unmet),
                                Table.value(Math.abs(solution.value()))
                                        + (isProved
                                                ? ""
                                                : " (bound " + Table.value(Math.abs(solution.bound().amount)) + ")"),
                                seconds,
                                mip);
                    }
                }
            }
            Table.start("", "proved", "slowest", "geometric mean", "times as fast as SCIP");
            ours.summarise("the engine", yardstick);
            yardstick.summarise("SCIP", yardstick);
        }
    }
}
