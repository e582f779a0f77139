package org.gephi.plugins.interdiction.core.route.branchcut;

import org.gephi.plugins.interdiction.core.network.IntList;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.KernelPath;

/**
 * Turns a path into the cut that a fractional plan violates most. The delays bought on a path must cover its deficit,
 * the target less its length. That knapsack is strengthened in two ways, both valid for every plan: by taking some
 * sensors as bought and clipping the rest to what is then missing (knapsack cover, Carr and others, 2000), and by
 * mixed-integer rounding, which for equal delays says "at least so many sensors".
 */
final class CutMaker {
    static final double WHOLE = 1 - Tolerances.INTEGRAL;

    private static final int MAX_DIVISORS = 6;

    private final Kernel kernel;
    private final double[] x;
    private final IntList support = new IntList();

    // The best cut found by the last call of violation: which sensors it takes as bought, and its rounding.
    private double bestThreshold;
    private double bestDeficit;
    private double bestDivisor;
    private double bestViolation;

    // The rounding in use.
    private double cap;
    private double unit;
    private double remainder;

    CutMaker(Kernel kernel, double[] x) {
        this.kernel = kernel;
        this.x = x;
    }

    /** By about how many sensors the plan falls short of the path's best cut; zero if it does not. */
    double violation(KernelPath path, double target) {
        bestViolation = 0;
        double deficit = target - path.length;
        double missing = deficit;
        double missingAfterHalves = deficit;
        support.clear();
        for (int sensor : path.sensors) {
            if (x[sensor] > 1 - WHOLE) {
                support.add(sensor);
                missing -= x[sensor] >= WHOLE ? kernel.delay[sensor] : 0;
                missingAfterHalves -= x[sensor] > 0.5 ? kernel.delay[sensor] : 0;
            }
        }
        if (missing > 0) {
            tryRoundings(path, 2, deficit, 1);
            if (missing < deficit) {
                tryRoundings(path, WHOLE, missing, 0.9);
            }
            if (missingAfterHalves > 0 && missingAfterHalves < missing) {
                tryRoundings(path, Math.nextUp(0.5), missingAfterHalves, 0.9);
            }
        }
        return bestViolation;
    }

    /** Writes out the cut that the last call of {@link #violation} found, leaving out sensors that nobody may buy. */
    void write(KernelPath path, Cut cut, boolean[] excluded) {
        cut.reset(path.sensors.length);
        prepare(bestDeficit, bestDivisor);
        double required = rounded(bestDeficit);
        for (int sensor : path.sensors) {
            if (x[sensor] < bestThreshold && !excluded[sensor]) {
                cut.add(sensor, rounded(kernel.delay[sensor]) / required);
            }
        }
    }

    private void tryRoundings(KernelPath path, double threshold, double deficit, double preference) {
        double strongest = Math.min(path.strongest, deficit);
        tryRounding(threshold, deficit, deficit, strongest, preference);
        if (strongest < deficit && strongest > 0) {
            tryRounding(threshold, deficit, strongest, strongest, preference);
        }
        for (int i = 0, tried = 0; i < support.size() && tried < MAX_DIVISORS; i++) {
            double divisor = kernel.delay[support.get(i)];
            if (divisor < strongest && x[support.get(i)] < WHOLE) {
                tryRounding(threshold, deficit, divisor, strongest, preference);
                tried++;
            }
        }
    }

    private void tryRounding(double threshold, double deficit, double divisor, double strongest, double preference) {
        if (deficit > 1e4 * divisor && divisor != deficit) {
            return;
        }
        prepare(deficit, divisor);
        double shortfall = rounded(deficit);
        for (int i = 0; i < support.size(); i++) {
            int sensor = support.get(i);
            shortfall -= x[sensor] < threshold ? x[sensor] * rounded(kernel.delay[sensor]) : 0;
        }
        double violation = preference * shortfall / rounded(strongest > 0 ? strongest : deficit);
        if (violation > bestViolation) {
            bestViolation = violation;
            bestThreshold = threshold;
            bestDeficit = deficit;
            bestDivisor = divisor;
        }
    }

    private void prepare(double deficit, double divisor) {
        cap = deficit;
        unit = divisor;
        remainder = deficit - Math.floor(deficit / divisor) * divisor;
    }

    /** The rounding function. It never falls and is subadditive, so what covers the deficit covers its image too. */
    private double rounded(double delay) {
        double clipped = delay < cap ? delay : cap;
        // Even the tiniest remainder asks for one more sensor, and that is just what a test above a tie has.
        // Rounding errors here are as if a delay were off in its last digit, which the grid's noise allows for.
        if (remainder <= 0) {
            return clipped;
        }
        double whole = clipped < unit ? 0 : Math.floor(clipped / unit);
        double part = clipped - whole * unit;
        return whole * remainder + (part > remainder ? remainder : part > 0 ? part : 0);
    }
}
