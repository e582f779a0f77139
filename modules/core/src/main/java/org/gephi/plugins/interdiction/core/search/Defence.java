package org.gephi.plugins.interdiction.core.search;

import org.gephi.plugins.interdiction.core.game.Evidence;

/** Sites that are protected before the interdictor moves, and what was proved about that choice. */
public final class Defence<E extends Evidence> {
    public final double budget;
    /** In ascending order. */
    public final int[] sites;

    public final double spent;
    /** The worst case with no protection. */
    public final Solution<E> unprotected;
    /** No protection within the budget holds the worst case below this value, which is that of the attack beside it. */
    public final double bound;

    public final int[] boundingAttack;

    Defence(double budget, int[] sites, double spent, Solution<E> unprotected, double bound, int[] boundingAttack) {
        this.budget = budget;
        this.sites = sites;
        this.spent = spent;
        this.unprotected = unprotected;
        this.bound = bound;
        this.boundingAttack = boundingAttack;
    }
}
