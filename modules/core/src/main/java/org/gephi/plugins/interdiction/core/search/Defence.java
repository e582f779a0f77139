package org.gephi.plugins.interdiction.core.search;

import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.numbers.Value;

/** Sites that are protected before the interdictor moves, and what was proved about that choice. */
public final class Defence<E extends Evidence> {
    public final double budget;
    /** In ascending order. */
    public final int[] sites;

    public final double spent;
    /** The worst case with no protection. */
    public final Solution<E> unprotected;
    /** No protection within the budget holds the worst case below this value. */
    public final Value bound;

    Defence(double budget, int[] sites, double spent, Solution<E> unprotected, Value bound) {
        this.budget = budget;
        this.sites = sites;
        this.spent = spent;
        this.unprotected = unprotected;
        this.bound = bound;
    }

    /** With the sites of another defence, which this budget affords. */
    Defence<E> withSitesOf(Defence<E> other) {
        return new Defence<>(budget, other.sites, other.spent, unprotected, bound);
    }
}
