package org.gephi.plugins.interdiction.core.supply;

import org.gephi.plugins.interdiction.core.game.Game;

/** A game of supply and demand. */
public interface SupplyGame extends Game<Dispatch> {
    /** As in {@link Evidence#value}, with nothing interdicted, not even the existing sites. */
    double baseline();
}
