package org.gephi.plugins.interdiction.core.search;

import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.numbers.Value;

/** The solution for one budget, beside what the greedy rule reaches with it. */
public final class CurvePoint<E extends Evidence> {
    /** Its evidence is abridged, but for the last point's. */
    public final Solution<E> solution;

    /** Unknown if there was no time to finish the rule. */
    public final Value greedy;

    public final double seconds;

    CurvePoint(Solution<E> solution, Value greedy, double seconds) {
        this.solution = solution;
        this.greedy = greedy;
        this.seconds = seconds;
    }

    CurvePoint<E> with(Solution<E> other) {
        return new CurvePoint<>(other, greedy, seconds);
    }
}
