package org.gephi.plugins.interdiction.graph.analysis.plan;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.NextBudget;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.core.search.Solution;
import org.gephi.plugins.interdiction.core.search.Solver;
import org.gephi.plugins.interdiction.graph.answer.Answer;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.game.GameAdapter;
import org.gephi.plugins.interdiction.graph.read.GraphSites;

/** Says why a proved plan leaves some of its budget, and which budget would do more. */
final class UnspentBudget {
    /** The search for the next budget may take as long as the plan did, and at least this. */
    private static final double LEAST_SECONDS = 1;

    private UnspentBudget() {}

    /** The solution is the solver's own, in which the forced sites are free. */
    static <E extends Evidence> void explain(
            GameAdapter<E> adapter, Solver<E> solver, Solution<E> solution, Control control, Answer.Draft draft) {
        GraphSites sites = adapter.sites;
        double rest = Decimals.add(solution.goal().amount(), -solution.spent());
        if (solution.outcome() != Outcome.OPTIMAL
                || (rest == 0 && solution.plan().length > 0)
                || adapter.expansion() > 1) {
            return;
        }
        int[] plan = solution.plan();
        double cheapest = IntStream.range(0, sites.model.count())
                .filter(site -> Arrays.binarySearch(plan, site) < 0)
                .mapToDouble(adapter.game()::price)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        if (plan.length > 0 && rest < cheapest) {
            draft.explanations.add(
                    Double.isFinite(cheapest)
                            ? "The rest of the budget is too little for another " + sites.noun + "."
                            : "The rest of the budget buys nothing: every " + sites.noun
                                    + " that can do harm is in the plan.");
            return;
        }
        Optional<NextBudget> next = solver.nextBudget(solution, Math.max(LEAST_SECONDS, control.seconds()));
        String unspent = plan.length == 0 ? "The budget buys nothing: " : "The rest of the budget buys nothing: ";
        if (next.filter(found -> Double.isInfinite(found.price)).isPresent()) {
            draft.explanations.add(unspent
                    + (plan.length == 0
                            ? "nothing that can be chosen does any harm."
                            : "no budget can do more harm than this."));
            return;
        }
        draft.explanations.add(unspent
                + (rest < cheapest
                        ? "the cheapest " + sites.noun + " costs " + Wording.rounded(cheapest)
                        : adapter.whyNoHarm())
                + "."
                + next.map(found -> (found.isProved ? " The least budget that does " : " A budget that does ")
                                + (plan.length == 0 ? "harm" : "more") + " is "
                                + Wording.number(Decimals.add(found.price, sites.forced.price())) + ".")
                        .orElse(" There was no time to find the least budget that does more."));
    }
}
