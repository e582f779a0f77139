package org.gephi.plugins.interdiction.core.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * Finds the sites that are in every optimal plan, with at most one search for each site of the plan. A site is
 * essential if no plan without it ties with the optimum. Each tie that is found rules out all the sites that it lacks.
 */
final class EssentialSites {
    private final Game<?> game;
    private final Search search;
    private final Solution<?> solution;
    private final Prices prices;
    private final int[] plan;
    private final Value optimum;
    private final Map<Integer, Boolean> verdicts = new HashMap<>();

    EssentialSites(Game<?> game, Search search, Solution<?> solution) {
        this.game = game;
        this.search = search;
        this.solution = solution;
        Goal goal = solution.goal();
        plan = ForcedGame.chosen(game, solution.plan());
        Arrays.stream(game.forcedSites()).forEach(site -> verdicts.put(site, true));
        prices = goal.isTarget()
                ? Prices.forTarget(game, solution.spent())
                : Prices.forBudget(game, goal.amount())
                        .without(
                                solution.defence().map(defence -> defence.sites).orElse(new int[0]));
        optimum = goal.isTarget()
                ? Value.of((double) -prices.of(plan))
                : solution.evidence().units();
    }

    List<PlannedSite> mark(Control control) {
        // The second pass gives the hard ones the time that the easy ones left over.
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < plan.length && !control.isStopped(); i++) {
                if (!verdicts.containsKey(plan[i])) {
                    examine(
                            plan[i],
                            control.share(
                                    Math.min(plan.length - i, solution.sites().size() - verdicts.size())));
                }
            }
        }
        return solution.sites().stream()
                .map(planned -> new PlannedSite(planned.site(), planned.valueIfFailed(), verdicts.get(planned.site())))
                .collect(Collectors.toList());
    }

    private void examine(int site, Control control) {
        Bounds bounds = Bounds.of(game, prices.without(site), solution.goal(), control.listener());
        bounds.askOnlyFor(optimum);
        Value tie = bounds.wanted();
        bounds.offer(IntArrays.without(plan, site));
        search.presolve(bounds, control);
        search.narrow(bounds, control);
        // In a continuum, a plan that is too close to tell apart moves the next test on, and counts as a tie.
        if (bounds.incumbent().reaches(tie) || bounds.wanted().exceeds(tie)) {
            Set<Integer> rival = Arrays.stream(bounds.plan()).boxed().collect(Collectors.toSet());
            Arrays.stream(plan).filter(other -> !rival.contains(other)).forEach(other -> verdicts.put(other, false));
        } else if (tie.reaches(bounds.refuted()) && bounds.refuted().isBelow(Value.HIGHEST)) {
            verdicts.put(site, true);
        }
    }
}
