package org.gephi.plugins.interdiction.core.search;

import java.util.List;
import java.util.function.Supplier;
import org.gephi.plugins.interdiction.core.game.Evidence;

/** The worst plans within a budget, the worst first. */
public final class PlanList<E extends Evidence> {
    /** The worst plan, which is the empty one if none does harm. */
    public final Solution<E> first;

    /** Whether it is proved that no plan is missing. */
    public final Outcome outcome;

    private final List<Supplier<Solution<E>>> plans;

    PlanList(Solution<E> first, List<Supplier<Solution<E>>> plans, Outcome outcome) {
        this.first = first;
        this.plans = List.copyOf(plans);
        this.outcome = outcome;
    }

    public int size() {
        return plans.size();
    }

    /** It is checked on each call, since the evidence of all would take too much memory. */
    public Solution<E> get(int index) {
        return index == 0 ? first : plans.get(index).get();
    }
}
