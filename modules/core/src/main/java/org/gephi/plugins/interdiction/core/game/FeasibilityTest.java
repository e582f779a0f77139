package org.gephi.plugins.interdiction.core.game;

/** The one question that a search answers: does a plan within this budget reach this value? */
public final class FeasibilityTest {
    private final double score;
    private final double target;
    private final long budget;

    public FeasibilityTest(double score, double target, long budget) {
        this.score = score;
        this.target = target;
        this.budget = budget;
    }

    /** What such a plan would score at least. */
    public double score() {
        return score;
    }

    public double target() {
        return target;
    }

    public long budget() {
        return budget;
    }
}
