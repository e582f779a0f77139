package org.gephi.plugins.interdiction.core.search;

import java.util.List;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.SearchStatistics;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.jspecify.annotations.Nullable;

/** A plan that has been checked, with the other side's reply and what was proved about it. */
public final class Solution<E extends Evidence> {
    private final Goal goal;
    private final Outcome outcome;
    private final List<PlannedSite> planned;
    private final double spent;
    private final Value bound;
    private final E evidence;
    private @Nullable Defence<E> defence;
    private SearchStatistics statistics = new SearchStatistics();

    Solution(Goal goal, Outcome outcome, List<PlannedSite> planned, double spent, Value bound, E evidence) {
        this.goal = goal;
        this.outcome = outcome;
        this.planned = List.copyOf(planned);
        this.spent = spent;
        this.bound = bound;
        this.evidence = evidence;
    }

    public Goal goal() {
        return goal;
    }

    public Outcome outcome() {
        return outcome;
    }

    /** In order of site. */
    public List<PlannedSite> sites() {
        return planned;
    }

    public int[] plan() {
        return planned.stream().mapToInt(PlannedSite::site).toArray();
    }

    public double spent() {
        return spent;
    }

    public double value() {
        return evidence.value();
    }

    /** No plan has a higher value (for a budget) or a lower price (for a target); infinite if nothing is proved. */
    public Value bound() {
        return bound;
    }

    public E evidence() {
        return evidence;
    }

    /** Of the search that found it. They are 0 for a plan that took none. */
    public SearchStatistics statistics() {
        return statistics;
    }

    /** Only for a solution that has not been handed out yet. */
    Solution<E> foundBy(SearchStatistics search) {
        statistics = search;
        return this;
    }

    /** If there is one, the plan is the worst attack on it, and the bound is the defence's guarantee. */
    public Optional<Defence<E>> defence() {
        return Optional.ofNullable(defence);
    }

    Solution<E> with(List<PlannedSite> marked, E reply) {
        Solution<E> copy = new Solution<>(goal, outcome, marked, spent, bound, reply);
        copy.defence = defence;
        return copy.foundBy(statistics);
    }

    /** The same plan, as the answer for another budget that affords it. */
    Solution<E> forBudget(Goal other, Outcome otherOutcome, Value otherBound) {
        return new Solution<>(other, otherOutcome, planned, spent, otherBound, evidence).foundBy(statistics);
    }

    Solution<E> against(Defence<E> protection, Outcome overall, Value guarantee) {
        Solution<E> copy = new Solution<>(goal, overall, planned, spent, guarantee, evidence);
        copy.defence = protection;
        return copy.foundBy(statistics);
    }
}
