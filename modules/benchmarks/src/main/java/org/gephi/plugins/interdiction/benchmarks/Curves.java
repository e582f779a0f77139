package org.gephi.plugins.interdiction.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.route.RouteGame;
import org.gephi.plugins.interdiction.core.route.RouteProblem;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.mip.OrToolsProcess;

/** The budgets from 10 to 100 as one curve and one by one, and the slowest single budget up to 100. */
final class Curves {
    private static final int REPEATS = 20;

    private Curves() {}

    static void run(Path file, String source, String sink, double limit) throws IOException {
        RouteProblem problem = Case.of(file, source, sink, 0, 0).problem();
        double[] budgets =
                IntStream.rangeClosed(1, 10).mapToDouble(i -> 10.0 * i).toArray();
        double cold = curveSeconds(problem, budgets, limit);
        double[] single = IntStream.rangeClosed(0, 100)
                .mapToDouble(budget -> Run.engine(problem, Goal.budget(budget), limit).seconds)
                .toArray();
        double warm = 0;
        double separately = 0;
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            warm += curveSeconds(problem, budgets, limit) / REPEATS;
            separately += Arrays.stream(budgets)
                            .map(budget -> Run.engine(problem, Goal.budget(budget), limit).seconds)
                            .sum()
                    / REPEATS;
        }
        Table.start(
                "network",
                "curve, first run",
                "curve, warm",
                "its points one by one, warm",
                "slowest budget from 0 to 100");
        Table.row(
                String.valueOf(file.getFileName()),
                cold,
                warm,
                separately,
                Arrays.stream(single).max().orElseThrow());
    }

    private static double curveSeconds(RouteProblem problem, double[] budgets, double limit) {
        Control control = Control.of(limit, Runtime.getRuntime().availableProcessors());
        new Solver<>(new RouteGame(problem.network()), Method.AUTO, new OrToolsProcess(), control).curve(budgets);
        return control.seconds();
    }
}
