package org.gephi.plugins.interdiction.core.generic;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.benders.Subproblem;
import org.gephi.plugins.interdiction.core.game.Additions;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/** A subproblem whose plans are valued by the game itself. */
public abstract class ValuedSubproblem implements Subproblem {
    protected final Bounds bounds;

    protected ValuedSubproblem(Bounds bounds) {
        this.bounds = bounds;
    }

    @Override
    public final double noise() {
        return Tolerances.MAX_NOISE;
    }

    @Override
    public final void offer(int[] plan, BooleanSupplier stopped) {
        bounds.offer(plan);
    }

    @Override
    public final void offerWithOneMore(int[] plan, BitSet open, BooleanSupplier stopped) {
        bounds.offer(plan);
        bounds.game().tryAdditions(plan, open, Additions.offeredTo(bounds, plan), stopped);
    }
}
