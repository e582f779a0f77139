package org.gephi.plugins.interdiction.core.search;

import org.gephi.plugins.interdiction.core.game.Evidence;

/** The solution for one budget, beside what the greedy rule reaches with it. */
public final class CurvePoint<E extends Evidence> {
    /** Its evidence is abridged, but for the last point's. */
    public final Solution<E> solution;

    /** Not a number if there was no time to finish the rule. */
    public final double greedy;

    public final int[] greedyPlan;
    public final double seconds;

    CurvePoint(Solution<E> solution, double greedy, int[] greedyPlan, double seconds) {
        this.greedyPlan = greedyPlan;
        this.solution = solution;
        this.greedy = greedy;
        this.seconds = seconds;
    }
}
