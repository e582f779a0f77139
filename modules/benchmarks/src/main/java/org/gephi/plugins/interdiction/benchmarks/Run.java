package org.gephi.plugins.interdiction.benchmarks;

import java.util.Map;
import java.util.TreeMap;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.route.RouteGame;
import org.gephi.plugins.interdiction.core.route.RouteProblem;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.mip.OrToolsProcess;

/** One timed solve, on all cores. */
final class Run {
    final Solution<Route> solution;
    final double seconds;

    private final TreeMap<Double, Double> bestByTime = new TreeMap<>();

    private final double baseline;

    Run(Method method, RouteProblem problem, Goal goal, double limit) {
        long start = System.nanoTime();
        Control control = new Control(
                limit,
                Runtime.getRuntime().availableProcessors(),
                () -> false,
                (best, bound) -> bestByTime.put((System.nanoTime() - start) / 1e9, best.amount));
        RouteGame game = new RouteGame(problem.network());
        baseline = game.baseline().value();
        solution = new Solver<>(game, method, new OrToolsProcess(), control).solve(goal);
        seconds = control.seconds();
        control.notes().forEach(System.err::println);
    }

    static Run engine(RouteProblem problem, Goal goal, double limit) {
        return new Run(Method.AUTO, problem, goal, limit);
    }

    boolean isProved() {
        return solution.outcome() == Outcome.OPTIMAL;
    }

    double bestAfter(double time) {
        return bestByTime.headMap(time).isEmpty()
                ? 0
                : bestByTime.lowerEntry(time).getValue();
    }

    /** When there was first a plan better than none. */
    double firstPlanAfter() {
        return bestByTime.entrySet().stream()
                .filter(entry -> entry.getValue() > baseline)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(seconds);
    }

    /** When the best plan was found. */
    double foundAfter() {
        double best = bestByTime.lastEntry().getValue();
        return bestByTime.entrySet().stream()
                .filter(entry -> entry.getValue() == best)
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** The value, and the bound if that is another. */
    String result() {
        String value = Decimals.format(Decimals.tidy(solution.value(), 7));
        return isProved()
                ? value
                : value + " (bound " + Decimals.format(Decimals.tidy(solution.bound().amount, 7)) + ")";
    }
}
