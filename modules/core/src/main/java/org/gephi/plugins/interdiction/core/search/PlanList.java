package org.gephi.plugins.interdiction.core.search;

import java.util.List;
import java.util.function.Supplier;
import org.gephi.plugins.interdiction.core.game.Evidence;

/** The worst plans within a budget, the worst first. */
public final class PlanList<E extends Evidence> {
    /** Whether no plan is worse than the first, even if the list is not proved. */
    public final boolean isFirstProved;

    /** Whether it is proved that no plan is missing. */
    public final Outcome outcome;

    private final Solution<E> first;
    private final List<Supplier<Solution<E>>> plans;

    PlanList(Solution<E> first, List<Supplier<Solution<E>>> plans, boolean isFirstProved) {
        this.first = first;
        this.isFirstProved = isFirstProved;
        this.plans = List.copyOf(plans);
        outcome = first.outcome();
    }

    public int size() {
        return plans.size();
    }

    /**
     * It is checked on each call, since the evidence of all would take too much memory. If no plan does harm, the first
     * is the empty one.
     */
    public Solution<E> get(int index) {
        return index == 0 ? first : plans.get(index).get();
    }
}
