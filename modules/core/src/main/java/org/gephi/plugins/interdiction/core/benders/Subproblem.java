package org.gephi.plugins.interdiction.core.benders;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.numbers.Value;

/** What {@link BranchAndCut} asks of a game. Thread-safe. */
public interface Subproblem {
    /** The share of its terms by which rounding can move the sum of the cuts. */
    double noise();

    /** What the cuts must add up to for a plan to reach a value. */
    double sumFor(Value value);

    /** The highest value of a plan whose cuts add up to no more than this. */
    Value valueAtMost(double sum);

    /**
     * One cut for each group, valid for the chosen sites with any of the open ones, and as low as may be at the shares.
     * None if told to stop.
     */
    Cut[] separate(int[] chosen, BitSet open, double[] shares, BooleanSupplier stopped);

    /** Values a plan, and offers it to the bounds. */
    void offer(int[] plan, BooleanSupplier stopped);

    /** The same for a plan, and for each plan that has one of the open sites more. */
    void offerWithOneMore(int[] plan, BitSet open, BooleanSupplier stopped);

    /** Searches a branch by other means, where it has such. Tells whether nothing is left to do there. */
    default boolean settles(Branch branch, BooleanSupplier stopped) {
        return false;
    }

    /** Empty if the game has none that would suit. */
    default Optional<StrongerCuts> strongerCuts(BitSet open) {
        return Optional.empty();
    }

    /** Cuts that take longer to find. They are tried at the root, and kept if they pay. */
    interface StrongerCuts {
        /** Replaces each group's cut if there is a stronger one. */
        void improve(Cut[] cuts, Branch branch, double[] shares);

        /** The root is done. From now on, any thread may ask for cuts. */
        void freeze();
    }
}
