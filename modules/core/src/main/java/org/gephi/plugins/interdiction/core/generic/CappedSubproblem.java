package org.gephi.plugins.interdiction.core.generic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.cuts.CutSource;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.numbers.Value;

/**
 * Asks only whether some value can be reached. No site then gains more than is missing, which makes a cut far stronger.
 */
class CappedSubproblem extends ValuedSubproblem {
    private final CutSource cuts;
    final double enough;

    CappedSubproblem(Bounds bounds, CutSource cuts, double enough) {
        super(bounds);
        this.cuts = cuts;
        this.enough = Math.min(enough, cuts.ofInfinity());
    }

    @Override
    public double sumFor(Value value) {
        return Math.min(value.amount, enough);
    }

    @Override
    public Value valueAtMost(double sum) {
        return sum < enough ? Value.of(sum) : Value.HIGHEST;
    }

    @Override
    public Cut[] separate(int[] chosen, BitSet open, double[] shares, BooleanSupplier stopped) {
        Cut[] found = cuts.separate(chosen, open, shares, enough, stopped);
        if (found.length == 1 && found[0].constant < enough) {
            Arrays.setAll(found[0].gains, i -> Math.min(found[0].gains[i], enough - found[0].constant));
        }
        return found;
    }
}
