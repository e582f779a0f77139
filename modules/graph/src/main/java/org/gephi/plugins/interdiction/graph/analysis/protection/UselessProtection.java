package org.gephi.plugins.interdiction.graph.analysis.protection;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.run.OutOfTimeException;
import org.gephi.plugins.interdiction.core.search.Defence;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.mip.OrToolsProcess;

/** Says why a budget for protection buys nothing, and which would. */
public final class UselessProtection {
    /** So many larger budgets are tried, a site's usual price apart. */
    private static final int STEPS = 8;

    private static final double LEAST_SECONDS = 1;

    private UselessProtection() {}

    /** The solution is the solver's own, in which the forced sites are free. */
    public static <E extends Evidence> void explain(
            GameAdapter<E> adapter, Solution<E> solution, double[] prices, Control control, Answer.Draft draft) {
        Defence<E> defence = solution.defence().orElseThrow();
        double[] sorted = Arrays.stream(prices)
                .filter(price -> price > 0 && Double.isFinite(price))
                .sorted()
                .toArray();
        if (solution.outcome() != Outcome.OPTIMAL
                || solution.plan().length == 0
                || sorted.length == 0
                || adapter.expansion() > 1) {
            return;
        }
        boolean buysNothing = defence.sites.length == 0;
        if (!buysNothing && Decimals.add(defence.budget, -defence.spent) < sorted[0]) {
            return;
        }
        double step = sorted[sorted.length / 2];
        double[] larger = IntStream.rangeClosed(1, STEPS)
                .mapToDouble(i -> Decimals.add(defence.budget, Decimals.multiply(step, i)))
                .toArray();
        draft.explanations.add((buysNothing ? "The" : "The rest of the") + " budget for protection buys nothing: "
                + (defence.budget < sorted[0]
                        ? "the cheapest " + adapter.sites.noun + " costs " + Wording.rounded(sorted[0])
                        : "whatever " + (buysNothing ? "" : "more ") + "it protects, another attack does as much harm")
                + "."
                + nextBudget(adapter, solution, larger, prices, control)
                        .map(budget -> (sorted[0] == sorted[sorted.length - 1]
                                        ? " The least budget that helps"
                                        : " A budget that helps")
                                + (buysNothing ? "" : " more") + " is " + Wording.number(budget) + ".")
                        .orElse(""));
    }

    /** Empty if none of the budgets helps, or if one cannot be settled quickly. */
    private static <E extends Evidence> Optional<Double> nextBudget(
            GameAdapter<E> adapter, Solution<E> solution, double[] budgets, double[] prices, Control control) {
        Control limits = control.slice(
                Math.min(control.secondsLeft() / 2, Math.max(LEAST_SECONDS, control.seconds())), control::isCancelled);
        try {
            for (int i = 0; i < budgets.length && !limits.isStopped(); i++) {
                Solution<E> next = new Solver<>(
                                adapter.sites.forced.imposeOn(adapter.game()),
                                Method.AUTO,
                                new OrToolsProcess(),
                                limits)
                        .protect(new double[] {solution.goal().amount()}, new double[] {budgets[i]}, prices)
                        .get(0)
                        .solution;
                if (next.outcome() == Outcome.OPTIMAL
                        && solution.evidence()
                                .units()
                                .beats(
                                        next.evidence().units(),
                                        adapter.game().scale().grid())) {
                    return next.defence().map(found -> found.spent);
                }
            }
            return Optional.empty();
        } catch (OutOfTimeException e) {
            return Optional.empty();
        }
    }
}
