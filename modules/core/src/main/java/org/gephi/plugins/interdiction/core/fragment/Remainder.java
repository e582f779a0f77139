package org.gephi.plugins.interdiction.core.fragment;

import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/** What is left of the network under a plan. */
public final class Remainder implements Evidence {
    public final int pieceCount;
    /** The weight of the heaviest piece, in the user's terms. */
    public final double largest;

    private final double units;
    private final double value;

    Remainder(FragmentProblem problem, Pieces pieces, ValueScale scale, double measure) {
        pieceCount = pieces.members.size();
        largest = problem.weightScale.toCost(pieces.largest());
        units = 0 - measure;
        value = scale.toCost(units);
    }

    /** Minus the measure. */
    @Override
    public double value() {
        return value;
    }

    @Override
    public Value units() {
        return Value.of(units);
    }
}
