package org.gephi.plugins.interdiction.core.generic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.cuts.CutSource;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;

/**
 * For one value to reach, a single cut is a covering row, which mixed-integer rounding makes stronger: with gains of 2
 * and 5 to go, it asks for three sites and not for two and a half. Such a cut says nothing of lower values.
 */
final class RoundedSubproblem extends CappedSubproblem {
    RoundedSubproblem(Bounds bounds, CutSource cuts, double enough) {
        super(bounds, cuts, enough);
    }

    @Override
    public Value valueAtMost(double sum) {
        return sum < enough ? Value.of(enough).below(bounds.game().scale().grid()) : Value.HIGHEST;
    }

    @Override
    public Cut[] separate(int[] chosen, BitSet open, double[] shares, BooleanSupplier stopped) {
        Cut[] found = super.separate(chosen, open, shares, stopped);
        if (found.length == 1 && found[0].constant < enough && Double.isFinite(enough)) {
            round(found[0], shares);
        }
        return found;
    }

    /** By whichever gain in use makes the cut lowest at the shares. */
    private void round(Cut cut, double[] shares) {
        double lacking = enough - cut.constant;
        double least = lacking - Tolerances.MAX_NOISE * (Math.abs(enough) + Math.abs(cut.constant));
        int[] used = IntStream.range(0, cut.sites.length)
                .filter(i -> shares[cut.sites[i]] > Tolerances.INTEGRAL)
                .toArray();
        double lowest = cut.at(shares) - cut.constant;
        double best = 0;
        for (double divisor : DoubleStream.concat(
                        Arrays.stream(cut.gains).max().stream(),
                        Arrays.stream(used).mapToDouble(i -> cut.gains[i]))
                .distinct()
                .filter(gain -> gain > 0 && gain < least)
                .toArray()) {
            double sum = 0;
            for (int i : used) {
                sum += shares[cut.sites[i]] * lacking * covered(cut.gains[i], divisor, least);
            }
            if (sum < lowest) {
                lowest = sum;
                best = divisor;
            }
        }
        for (int i = 0; best > 0 && i < cut.gains.length; i++) {
            cut.gains[i] = lacking * covered(cut.gains[i], best, least);
        }
    }

    /** The part of the rounded row that a gain covers. */
    private static double covered(double gain, double divisor, double lacking) {
        double steps = Math.ceil(lacking / divisor);
        double last = lacking - (steps - 1) * divisor;
        double whole = Math.floor(gain / divisor);
        return Math.min(1, (whole + (last > 0 ? Math.min(1, Math.max(0, gain - whole * divisor) / last) : 1)) / steps);
    }
}
