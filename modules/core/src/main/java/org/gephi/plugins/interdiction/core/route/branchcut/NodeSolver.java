package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.PathFinder;

/** Bounds one node of the search, by solving its programme and adding cuts in turn, and says how to go on from it. */
final class NodeSolver {
    /** No plan below this node meets the test. */
    static final int PRUNED = -1;

    /** Nothing is decided: time is up, or the test has been met. */
    static final int PAUSED = -2;

    /** A cut is dropped after so many rounds in which it was slack. */
    private static final int MAX_CUT_AGE = 1;

    /** A node is split after so many rounds of cuts that together closed less than a share of its gap. */
    private static final int STALLED_ROUNDS = 3;

    private static final double PROGRESS = 0.1;

    private static final double WIDE_GAP = 0.05;

    private static final int PIVOTS_AT_A_TIME = 200;

    private static final int SHORT_TRY = 12;

    /** How the search came to a node. */
    enum Arrival {
        ROOT,
        PURCHASE,
        BAN
    }

    private final Kernel kernel;
    private final PathFinder finder;
    private final Fixings fixings;

    private final CoveringLp lp;
    private final DualBound dualBound;
    private final Separator separator;
    private final Enumeration enumeration;
    private final double[] x;
    private final Brancher brancher;
    private final IntList plan = new IntList();
    private double bound;
    private long work;

    NodeSolver(Kernel kernel, PathFinder finder, Fixings fixings, Pseudocosts pseudocosts, PathPool pool) {
        this.kernel = kernel;
        this.finder = finder;
        this.fixings = fixings;

        lp = new CoveringLp(kernel, fixings);
        x = lp.solution();
        dualBound = new DualBound(lp, fixings);

        separator = new Separator(kernel, lp, finder, pool, fixings);

        brancher = new Brancher(lp, fixings, dualBound, pseudocosts);
        enumeration = new Enumeration(kernel, finder, fixings, pool);
    }

    long work() {
        return work + lp.work() + separator.work() + enumeration.work() + finder.work();
    }

    /** The last node's bound, as a fraction of the budget, and at most 1. */
    double bound() {
        return Math.min(1, bound);
    }

    void reportPivots(Bounds bounds) {
        bounds.statistics().countPivots(lp.takePivots());
    }

    double relaxed(int sensor) {
        return x[sensor];
    }

    CoveringLp.State save() {
        return lp.save();
    }

    void restore(CoveringLp.State state, FeasibilityTest test) {
        lp.restore(state, test.budget());
    }

    void decide(int decision) {
        fixings.apply(decision);
        if (decision >= 0) {
            lp.addColumn(decision);
        }
    }

    /** Returns the sensor to split the node on, {@link #PRUNED} or {@link #PAUSED}. */
    int examine(FeasibilityTest test, Bounds bounds, Arrival arrival, BooleanSupplier paused) {
        bounds.statistics().countNode();

        if (fixings.spent() > test.budget()) {
            bound = 1;
            return PRUNED;
        }
        long sensors = enumeration.affordable(test);
        int few = enumeration.reach();
        // The programme gets one short try at a node with a few sensors to go; a ban changes too little for another.
        if (sensors > few || (sensors == few && few > 2 && arrival != Arrival.BAN)) {
            int sensor =
                    relax(test, bounds, arrival == Arrival.ROOT, sensors > few ? Integer.MAX_VALUE : SHORT_TRY, paused);
            if (sensor < 0 || enumeration.affordable(test) > few) {
                return sensor;
            }
        }
        int sensor = enumeration.examine(test, bounds, paused);
        bound = sensor == PRUNED ? 1 : bound;
        return sensor;
    }

    private int relax(FeasibilityTest test, Bounds bounds, boolean root, int maxRounds, BooleanSupplier paused) {
        double lastRise = Double.NEGATIVE_INFINITY;
        int stalls = 0;
        int effort = root ? 4 : 1;
        bound = 1;
        for (int round = 0; fixings.spent() <= test.budget(); round++) {
            if (paused.getAsBoolean()) {
                return PAUSED;
            }
            CoveringLp.Ending ending = lp.solve(PIVOTS_AT_A_TIME);
            bound = dualBound.compute();
            work += 100 + 4L * lp.columns().size();
            if (bound > 1) {
                return PRUNED;
            }
            stalls = bound - lastRise > PROGRESS * Math.min(WIDE_GAP, 1 - bound) / effort ? 0 : stalls + 1;
            lastRise = stalls == 0 ? bound : lastRise;
            if (ending == CoveringLp.Ending.OVER_BUDGET || stalls > 1000) {
                // The simplex method has failed numerically, or the bound is only just below the budget. Cuts that are
                // made deeper in the tree use the sensors that are fixed there, and are better scaled.
                lp.dropCuts();
                return splitOnShortestRoute(test, bounds);
            }
            if (ending == CoveringLp.Ending.UNFINISHED || tighten(test.budget())) {
                continue;
            }
            boolean stalled = stalls >= effort * STALLED_ROUNDS;
            // While the bound stands still, a cut that is dropped would only be found again.
            if (stalls == 0 || stalled) {
                lp.tidy(effort * MAX_CUT_AGE);
            }
            int sensor = cutOrSplit(test, bounds, round < maxRounds && !stalled);
            if (sensor != Brancher.FIXED) {
                return sensor;
            }
        }
        return PRUNED;
    }

    /** {@link Brancher#FIXED} if the programme has changed, and is to be solved again. */
    private int cutOrSplit(FeasibilityTest test, Bounds bounds, boolean cutsPay) {
        if (isFractional()) {
            int sensor = cutsPay && separator.separate(test) ? Brancher.FIXED : brancher.choose(test.budget(), bound);
            return sensor == Brancher.FIXED ? sensor : strongestLike(sensor);
        } else if (finder.evaluate(plan, bounds) < test.target() && separator.separate(test)) {
            return Brancher.FIXED;
        }
        return bounds.isOpen(test) ? splitOnShortestRoute(test, bounds) : PAUSED;
    }

    /** Fixes the sensors that the bound decides, and tells whether that has changed the solution. */
    private boolean tighten(long budget) {
        boolean changed = false;
        IntList columns = lp.columns();
        for (int k = 0; k < columns.size() && fixings.spent() <= budget; k++) {
            int sensor = columns.get(k);
            if (!fixings.isFree(sensor)) {
                continue;
            }
            boolean outranked = sensor > 0 && fixings.upper(sensor - 1) == 0 && kernel.dominatesNext(sensor - 1);
            if (outranked || dualBound.rulesOut(sensor) || kernel.price[sensor] > budget - fixings.spent()) {
                fixings.apply(~sensor);

                changed |= x[sensor] > 0;
            } else if (dualBound.demands(sensor)) {
                fixings.apply(sensor);
                changed |= x[sensor] < 1;
            }
        }
        return changed;
    }

    /** Lists the whole sensors as the plan. */
    private boolean isFractional() {
        plan.clear();
        for (int k = 0; k < lp.columns().size(); k++) {
            int sensor = lp.columns().get(k);
            if (x[sensor] >= CutMaker.WHOLE) {
                plan.add(sensor);
            } else if (x[sensor] > 1 - CutMaker.WHOLE) {
                return true;
            }
        }
        return false;
    }

    /** The best free sensor on the same link that can stand in for this one. */
    private int strongestLike(int sensor) {
        int best = sensor;
        while (best > 0 && kernel.dominatesNext(best - 1) && fixings.isFree(best - 1)) {
            best--;
        }
        return best;
    }

    /** Needs no programme: unless what is bought meets the test, more must be bought on the invader's route. */
    private int splitOnShortestRoute(FeasibilityTest test, Bounds bounds) {
        fixings.listBought(plan);
        if (finder.evaluate(plan, bounds) >= test.target()) {
            return PAUSED;
        }
        int dearest = PRUNED;
        for (int sensor : finder.path().sensors) {
            if (fixings.isFree(sensor) && (dearest < 0 || weight(sensor) > weight(dearest))) {
                dearest = sensor;
            }
        }
        return dearest;
    }

    private double weight(int sensor) {
        return (x[sensor] + Tolerances.NEGLIGIBLE) * kernel.price[sensor];
    }
}
