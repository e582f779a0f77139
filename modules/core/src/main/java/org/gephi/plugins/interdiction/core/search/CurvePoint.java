package org.gephi.plugins.interdiction.core.search;

/** The answer for one budget, beside what the greedy rule reaches with it. */
public final class CurvePoint {
    private final double budget;
    private final Solution solution;
    private final double greedy;
    private final double seconds;

    CurvePoint(double budget, Solution solution, double greedy, double seconds) {
        this.budget = budget;
        this.solution = solution;
        this.greedy = greedy;
        this.seconds = seconds;
    }

    public double budget() {
        return budget;
    }

    /** Only the last point's has the distances. */
    public Solution solution() {
        return solution;
    }

    /** Not a number if there was no time to finish the rule. */
    public double greedy() {
        return greedy;
    }

    public double seconds() {
        return seconds;
    }
}
