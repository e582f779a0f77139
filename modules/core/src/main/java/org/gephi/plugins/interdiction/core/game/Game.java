package org.gephi.plugins.interdiction.core.game;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * An interdiction game. We put sensors on sites, numbered from 0; the other side replies; and the <i>value</i> is the
 * harm that is left to it, which we make as large as we can. A sensor never lowers it. A <i>plan</i> is an array of
 * sites. Games are immutable.
 *
 * @param <E> the other side's reply
 */
public interface Game<E extends Evidence> {
    int siteCount();

    /** Infinite where no sensor can stand, or none could do anything. */
    double price(int site);

    /** The units in which values are counted. */
    ValueScale scale();

    /** In units. */
    double value(int[] plan);

    /** The reply to a plan in ascending order, worked out from scratch and {@linkplain Evidence#require checked}. */
    E evidence(int[] plan);

    /** The game's own algorithms, which may keep what they learn from call to call. */
    Search newSearch(MipSolver mip);

    /** Writes the other side's part of the textbook programme. */
    void formulate(Programme programme);

    /** For a game that can take sensors away faster than by valuing each plan anew. */
    default Deployment deploy(int[] plan) {
        return new Deployment.Plain(this, plan);
    }

    /** For a game whose values can be too long to tell all plans apart: one that does so near the given plan. */
    default Optional<Game<E>> finerNear(int[] plan) {
        return Optional.empty();
    }

    /** Whether the search for the cheapest of the best plans is worth its time on a large game too. */
    default boolean breaksTiesQuickly() {
        return true;
    }

    /** What each site would do alone. */
    default Ranking rank(Control control) {
        return Ranking.oneByOne(this, IntStream.range(0, siteCount()).toArray(), control);
    }

    /** A copy small enough to keep by the hundred. */
    default E abridge(E evidence) {
        return evidence;
    }
}
