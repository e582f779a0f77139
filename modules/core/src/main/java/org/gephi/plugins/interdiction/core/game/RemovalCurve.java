package org.gephi.plugins.interdiction.core.game;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A falling value as the sites go one by one in the order of some strategy, until none is left. */
public final class RemovalCurve {
    /** In the user's terms, after 0, 1, 2 and more removals. */
    public final double[] values;
    /** The most that these nodes could have, in the same terms. */
    public final double highest;
    /** Schneider's R: the mean of the values after the first, over the highest. */
    public final double area;
    /** The sites; empty for a mean of random orders. */
    public final int[] order;
    /** Whether the order differs from its rule, to save time. */
    public final boolean isApproximate;
    /** From how many nodes the values are estimated; 0 if they are exact. */
    public final int sample;
    /** Of how many orders the values are the mean. */
    public final int runs;

    /** How the next site is chosen. */
    public enum Strategy {
        BEST,
        DEGREE,
        DEGREE_RECOMPUTED,
        BETWEENNESS,
        BETWEENNESS_RECOMPUTED,
        RANDOM;

        /** How scripts know it. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The curves of one game. */
    public interface Source {
        /** Empty for a rival that would take minutes even from samples. */
        Optional<RemovalCurve> of(Strategy strategy);
    }

    public RemovalCurve(double[] values, double highest, int[] order, boolean isApproximate, int sample, int runs) {
        this.values = values;
        this.highest = highest;
        this.order = order;
        this.isApproximate = isApproximate;
        this.sample = sample;
        this.runs = runs;
        area = highest == 0 ? 0 : Arrays.stream(values).skip(1).average().orElse(0) / highest;
    }
}
