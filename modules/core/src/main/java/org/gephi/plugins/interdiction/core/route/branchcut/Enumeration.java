package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.KernelPath;
import org.gephi.plugins.interdiction.core.route.kernel.PathFinder;

/**
 * Decides nodes at which the budget affords only a few more sensors, with no linear programme; on long routes one would
 * spread its sensors thinly and prove little. If k sensors must add D to a path, one of them adds at least D / k, so
 * only those are tried. The last sensor must lie on every path that is still too short, which few do.
 */
final class Enumeration {
    /** So many paths are compared to find one with few candidates. */
    private static final int SAMPLE = 40;

    private static final int LONG_PATH = 150;

    private final Kernel kernel;
    private final PathFinder finder;
    private final Fixings fixings;
    private final PathPool pool;
    private final long cheapest;
    private final IntList plan = new IntList();
    private final IntList firsts = new IntList();
    private final IntList lasts = new IntList();

    // The paths that are too short at the node, and by how much.
    private final List<KernelPath> tooShort = new ArrayList<>();
    private double[] missing = new double[64];
    private long work;

    Enumeration(Kernel kernel, PathFinder finder, Fixings fixings, PathPool pool) {
        this.kernel = kernel;
        this.finder = finder;
        this.fixings = fixings;
        this.pool = pool;
        cheapest = Arrays.stream(kernel.price).min().orElse(1);
    }

    long work() {
        return work;
    }

    /** Enumeration beats the linear programme if at most so many more sensors are affordable. */
    int reach() {
        return pool.size() > 0 && pool.get(0).sensors.length > LONG_PATH ? 3 : 2;
    }

    /** The most sensors that the rest of the budget buys. */
    long affordable(FeasibilityTest test) {
        return (test.budget() - fixings.spent()) / cheapest;
    }

    /** As {@link NodeSolver#examine}. With up to two sensors to go, it never splits. */
    int examine(FeasibilityTest test, Bounds bounds, BooleanSupplier paused) {
        fixings.listBought(plan);
        tooShort.clear();
        double[] lacks = pool.lacks(test.target(), plan);
        for (int i = pool.size() - 1; i >= 0; i--) {
            note(pool.get(i), lacks[i]);
        }
        work += 4L * pool.size();
        if (tooShort.isEmpty()) {
            if (finder.evaluate(plan, bounds) >= test.target()) {
                return NodeSolver.PAUSED;
            }
            learn(test);
        }
        long sensors = affordable(test);
        int mostConstrained = mostConstrained(sensors, test);
        listCandidates(tooShort.get(mostConstrained), missing[mostConstrained], sensors, test, firsts);
        while (!firsts.isEmpty()) {
            int sensor = takeStrongest(firsts);
            if (sensors > 2) {
                return sensor;
            } else if (paused.getAsBoolean() || succeedsWith(sensor, test, bounds)) {
                return NodeSolver.PAUSED;
            }
            fixings.apply(~sensor);
        }
        return NodeSolver.PRUNED;
    }

    /** Whether the test can be met with this sensor and at most one more. */
    private boolean succeedsWith(int sensor, FeasibilityTest test, Bounds bounds) {
        int mark = fixings.size();
        fixings.apply(sensor);
        boolean met = false;
        boolean needsLast = false;
        lasts.clear();
        for (int i = 0; !met && !(needsLast && lasts.isEmpty()); i++) {
            double left;
            if (i < tooShort.size()) {
                left = missing[i] - delayOn(tooShort.get(i), sensor);
            } else if (isMetBy(sensor, needsLast ? lasts.pop() : -1, test, bounds)) {
                met = true;
                continue;
            } else {
                learn(test);
                left = Math.max(Double.MIN_VALUE, missing[i] - delayOn(tooShort.get(i), sensor));
            }
            if (left > 0 && needsLast) {
                keepThoseThatCover(i, left);
            } else if (left > 0) {
                listCandidates(tooShort.get(i), left, 1, test, lasts);
                needsLast = true;
            }
        }
        fixings.undoTo(mark);
        return met;
    }

    private boolean isMetBy(int sensor, int last, FeasibilityTest test, Bounds bounds) {
        plan.add(sensor);
        if (last >= 0) {
            plan.add(last);
        }
        boolean met = finder.evaluate(plan, bounds) >= test.target();
        for (int added = last >= 0 ? 2 : 1; added > 0; added--) {
            plan.pop();
        }
        return met;
    }

    private void keepThoseThatCover(int index, double left) {
        KernelPath path = tooShort.get(index);
        int before = lasts.size();
        for (int i = before - 1; i >= 0; i--) {
            if (delayOn(path, lasts.get(i)) < left) {
                lasts.swapRemove(i);
            }
        }
        // A path that has ruled something out will probably do so again.
        if (lasts.size() < before) {
            Collections.swap(tooShort, index, index / 4);
            double own = missing[index];
            missing[index] = missing[index / 4];
            missing[index / 4] = own;
        }
    }

    /** Adds the path that the finder has just found, which counts as too short regardless of rounding. */
    private void learn(FeasibilityTest test) {
        KernelPath path = finder.path();
        pool.add(path);
        note(path, Math.max(Double.MIN_VALUE, lack(path, test)));
    }

    private void note(KernelPath path, double lack) {
        if (lack > 0) {
            if (tooShort.size() == missing.length) {
                missing = Arrays.copyOf(missing, 2 * missing.length);
            }
            missing[tooShort.size()] = lack;
            tooShort.add(path);
        }
    }

    private double lack(KernelPath path, FeasibilityTest test) {
        double lack = test.target() - path.length;
        for (int i = 0; i < plan.size() && lack > 0; i++) {
            lack -= delayOn(path, plan.get(i));
        }
        return lack;
    }

    private double delayOn(KernelPath path, int sensor) {
        work += 10;
        int place = Arrays.binarySearch(path.sensors, sensor);
        return place >= 0 ? path.delays[place] : 0;
    }

    /** The path with the fewest candidates, among the one with the largest deficit and a sample of the others. */
    private int mostConstrained(long sensors, FeasibilityTest test) {
        int best = 0;
        for (int i = 1; i < tooShort.size(); i++) {
            best = missing[i] > missing[best] ? i : best;
        }
        listCandidates(tooShort.get(best), missing[best], sensors, test, firsts);
        int fewest = firsts.size();
        for (int i = 0; i < tooShort.size() && fewest > 0; i += 1 + tooShort.size() / SAMPLE) {
            listCandidates(tooShort.get(i), missing[i], sensors, test, firsts);
            if (firsts.size() < fewest) {
                fewest = firsts.size();
                best = i;
            }
        }
        return best;
    }

    private void listCandidates(KernelPath path, double lack, long sensors, FeasibilityTest test, IntList candidates) {
        candidates.clear();
        long money = test.budget() - fixings.spent();
        for (int i = 0; i < path.sensors.length; i++) {
            int sensor = path.sensors[i];
            if (path.delays[i] * sensors >= lack && fixings.isFree(sensor) && kernel.price[sensor] <= money) {
                candidates.add(sensor);
            }
        }
        work += path.sensors.length;
    }

    private int takeStrongest(IntList candidates) {
        int best = 0;
        for (int i = 1; i < candidates.size(); i++) {
            best = kernel.delay[candidates.get(i)] > kernel.delay[candidates.get(best)] ? i : best;
        }
        int sensor = candidates.get(best);
        candidates.swapRemove(best);
        return sensor;
    }
}
