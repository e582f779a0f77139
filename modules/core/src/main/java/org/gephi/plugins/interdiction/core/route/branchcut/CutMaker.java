package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.KernelPath;

/**
 * Turns a path into the cut that a fractional plan violates most. The delays bought on a path must cover its deficit,
 * the target less its length with what is bought already. That knapsack is strengthened in two ways, both valid for
 * every plan: by taking some sensors as bought and clipping the rest to what is then missing (knapsack cover, Carr and
 * others, 2000), and by mixed-integer rounding, which for equal delays says "at least so many sensors".
 */
final class CutMaker {
    static final double WHOLE = 1 - Tolerances.INTEGRAL;

    private static final int MAX_DIVISORS = 6;

    /** A cut that takes sensors as bought counts a little less, since it serves fewer nodes. */
    private static final double NARROWER = 0.9;

    private final Kernel kernel;
    private final Fixings fixings;
    private final double[] x;

    // The places on the path of the sensors that may still be bought, and of those of them that the solution has.
    private final IntList open = new IntList();
    private final IntList support = new IntList();
    private int[] onPath = new int[0];
    private double[] delays = new double[0];
    private double strongestOpen;

    // The best cut found by the last call of violation: which sensors it takes as bought, and its rounding.
    private double bestThreshold;
    private double bestDeficit;
    private double bestDivisor;
    private double bestViolation;

    // The rounding in use.
    private double cap;
    private double unit;
    private double remainder;

    CutMaker(Kernel kernel, Fixings fixings, double[] x) {
        this.fixings = fixings;
        this.kernel = kernel;
        this.x = x;
    }

    /** By about how many sensors the solution falls short of the path's best cut; zero if it does not. */
    double violation(KernelPath path, FeasibilityTest test) {
        bestViolation = 0;
        strongestOpen = 0;
        open.clear();
        support.clear();
        long money = test.budget() - fixings.spent();
        double deficit = test.target() - path.length;
        double whole = 0;
        double halves = 0;
        onPath = path.sensors;
        delays = path.delays;
        for (int place = 0; place < onPath.length; place++) {
            int sensor = onPath[place];
            double delay = delays[place];
            if (!fixings.isFree(sensor)) {
                deficit -= fixings.lower(sensor) * delay;
            } else if (kernel.price[sensor] <= money) {
                open.add(place);
                strongestOpen = delay > strongestOpen ? delay : strongestOpen;
                if (x[sensor] > 1 - WHOLE) {
                    support.add(place);
                    whole += x[sensor] >= WHOLE ? delay : 0;
                    halves += x[sensor] > 0.5 ? delay : 0;
                }
            }
        }
        if (deficit > whole) {
            tryRoundings(2, deficit, 1);
            if (whole > 0) {
                tryRoundings(WHOLE, deficit - whole, NARROWER);
            }
            if (deficit > halves && halves > whole) {
                tryRoundings(Math.nextUp(0.5), deficit - halves, NARROWER);
            }
        }

        return bestViolation;
    }

    /** The cut that the last call of {@link #violation} found. */
    Cut cut() {
        prepare(bestDeficit, bestDivisor);
        double required = rounded(bestDeficit);
        int[] sensors = new int[open.size()];
        double[] weights = new double[open.size()];
        int size = 0;
        for (int i = 0; i < open.size(); i++) {
            if (x[onPath[open.get(i)]] < bestThreshold) {
                sensors[size] = onPath[open.get(i)];
                weights[size++] = Math.max(Tolerances.LIGHTEST_WEIGHT, rounded(delays[open.get(i)]) / required);
            }
        }
        return size == sensors.length
                ? new Cut(sensors, weights)
                : new Cut(Arrays.copyOf(sensors, size), Arrays.copyOf(weights, size));
    }

    private void tryRoundings(double threshold, double deficit, double preference) {
        double strongest = Math.min(strongestOpen, deficit);
        tryRounding(threshold, deficit, deficit, strongest, preference);
        if (strongest < deficit && strongest > 0) {
            tryRounding(threshold, deficit, strongest, strongest, preference);
        }
        for (int i = 0, tried = 0; i < support.size() && tried < MAX_DIVISORS; i++) {
            double divisor = delays[support.get(i)];
            if (divisor < strongest && x[onPath[support.get(i)]] < WHOLE) {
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
            double share = x[onPath[support.get(i)]];
            shortfall -= share < threshold ? share * rounded(delays[support.get(i)]) : 0;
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

    static boolean isFractional(double share) {
        return share > 1 - WHOLE && share < WHOLE;
    }
}
