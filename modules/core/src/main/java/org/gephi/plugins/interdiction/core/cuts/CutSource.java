package org.gephi.plugins.interdiction.core.cuts;

import java.util.BitSet;
import java.util.function.BooleanSupplier;

/** Upper bounds on a value of one level, linear in the sites. Thread-safe. */
public interface CutSource {
    /**
     * Cuts whose sum bounds the value of the chosen sites with any of the open ones, and is as low as may be at the
     * shares. There are always as many; none if told to stop.
     *
     * @param enough a value beyond which they need not hold
     */
    Cut[] separate(int[] chosen, BitSet open, double[] shares, double enough, BooleanSupplier stopped);

    /** What the cuts add up to for a plan of infinite value: more than for any other. */
    default double ofInfinity() {
        return Double.POSITIVE_INFINITY;
    }
}
