package org.gephi.plugins.interdiction.core.game;

import org.gephi.plugins.interdiction.core.numbers.Value;

/** The decision problem that every search solves: does a plan within this budget reach this value? */
public final class FeasibilityTest {
    private final Value score;
    private final Value target;
    private final long budget;

    FeasibilityTest(Value score, Value target, long budget) {
        this.score = score;
        this.target = target;
        this.budget = budget;
    }

    /** What such a plan would score at least. */
    public Value fullScore() {
        return score;
    }

    public Value fullTarget() {
        return target;
    }

    /** For a game that strands nothing. */
    public double score() {
        return score.amount;
    }

    /** For a game that strands nothing. */
    public double target() {
        return target.amount;
    }

    public long budget() {
        return budget;
    }
}
