package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.network.IntList;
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
    private static final int CUT_PATIENCE = 2;

    /** A node is split after so many rounds of cuts that together closed less than a share of its gap. */
    private static final int STALLED_ROUNDS = 3;

    private static final double PROGRESS = 0.1;
    private static final long LP_ALLOWANCE = 20_000_000;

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
    private final Pseudocosts pseudocosts;
    private final CoveringLp lp;
    private final DualBound dualBound;
    private final Separator separator;
    private final Enumeration enumeration;
    private final double[] x;
    private final boolean[] excluded;
    private final IntList plan = new IntList();
    private double bound;
    private long work;

    NodeSolver(Kernel kernel, PathFinder finder, Fixings fixings, Pseudocosts pseudocosts) {
        this.kernel = kernel;
        this.finder = finder;
        this.fixings = fixings;
        this.pseudocosts = pseudocosts;
        lp = new CoveringLp(kernel, fixings);
        x = lp.solution();
        dualBound = new DualBound(lp, fixings);
        excluded = new boolean[kernel.sensorCount()];
        PathPool pool = new PathPool();
        separator = new Separator(kernel, lp, finder, pool, excluded);
        enumeration = new Enumeration(kernel, finder, fixings, pool);
    }

    long work() {
        return work + lp.work() + separator.work() + enumeration.work() + finder.work();
    }

    /** The last node's bound, as a fraction of the budget, and at most 1. */
    double bound() {
        return Math.min(1, bound);
    }

    double relaxed(int sensor) {
        return x[sensor];
    }

    /** Starts on another test, for which the cuts so far need not hold. */
    void reset(FeasibilityTest test) {
        lp.reset(test.budget());
        for (int sensor = 0; sensor < excluded.length; sensor++) {
            excluded[sensor] = kernel.price[sensor] > test.budget();
        }
    }

    /** Leaves a sensor out of all further cuts: no plan that meets the test has it. */
    void exclude(int sensor) {
        excluded[sensor] = true;
    }

    void decide(int decision) {
        fixings.apply(decision);
        if (decision >= 0) {
            lp.addColumn(decision);
        }
    }

    /** Returns the sensor to split the node on, {@link #PRUNED} or {@link #PAUSED}. */
    int examine(FeasibilityTest test, Bounds bounds, Arrival arrival, BooleanSupplier paused) {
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
            CoveringLp.Ending ending = lp.solve(LP_ALLOWANCE);
            bound = dualBound.compute();
            work += 100 + 4L * lp.columns().size();
            if (bound > 1) {
                return PRUNED;
            }
            stalls = bound - lastRise > PROGRESS * (1 - bound) ? 0 : stalls + 1;
            lastRise = stalls == 0 ? bound : lastRise;
            if (ending == CoveringLp.Ending.OVER_BUDGET || stalls > 1000) {
                // The simplex method has lost its way, or the budget is missed by a hair.
                lp.restart();
                return splitOnShortestRoute(test, bounds);
            }
            if (ending == CoveringLp.Ending.UNFINISHED || tighten(test.budget(), root)) {
                continue;
            }
            lp.dropStaleCuts(effort * CUT_PATIENCE);
            int sensor = mostPromisingFraction();
            if (sensor >= 0) {
                if (round >= maxRounds || stalls >= effort * STALLED_ROUNDS || !separator.separate(test.target())) {
                    return sensor;
                }
            } else if (finder.evaluate(plan, bounds) >= test.target() || !separator.separate(test.target())) {
                return bounds.isOpen(test) ? splitOnShortestRoute(test, bounds) : PAUSED;
            }
        }
        return PRUNED;
    }

    /** Fixes the sensors that the bound decides, and tells whether that has changed the solution. */
    private boolean tighten(long budget, boolean root) {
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
                excluded[sensor] |= root;
                changed |= x[sensor] > 0;
            } else if (dualBound.demands(sensor)) {
                fixings.apply(sensor);
                changed |= x[sensor] < 1;
            }
        }
        return changed;
    }

    /** The best fractional sensor to split on, or -1 if there is none. Lists the whole ones as the plan. */
    private int mostPromisingFraction() {
        plan.clear();
        int best = -1;
        double bestScore = -1;
        for (int k = 0; k < lp.columns().size(); k++) {
            int sensor = lp.columns().get(k);
            if (x[sensor] >= CutMaker.WHOLE) {
                plan.add(sensor);
            } else if (x[sensor] > 1 - CutMaker.WHOLE && pseudocosts.score(sensor, x[sensor]) > bestScore) {
                bestScore = pseudocosts.score(sensor, x[sensor]);
                best = sensor;
            }
        }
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
