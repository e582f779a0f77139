package org.gephi.plugins.interdiction.core.route.branchcut;

import org.gephi.plugins.interdiction.core.algorithms.MinHeap;

/**
 * Chooses the sensor to split on: the one that raises the bound most both when it is bought and when it is banned. The
 * likeliest few are tried for some pivots (strong branching), which often shows that one side is empty.
 */
final class Brancher {
    /** The choice when a sensor was fixed instead, so that the node must be solved again. */
    static final int FIXED = -3;

    private static final int CANDIDATES = 4;
    private static final int PIVOTS = 6;

    /** Strong branching ends after so many candidates in a row that were no better. */
    private static final int LOOKAHEAD = 2;

    private final CoveringLp lp;
    private final Fixings fixings;
    private final DualBound dualBound;
    private final Pseudocosts pseudocosts;
    private final MinHeap candidates = new MinHeap();

    Brancher(CoveringLp lp, Fixings fixings, DualBound dualBound, Pseudocosts pseudocosts) {
        this.lp = lp;
        this.fixings = fixings;
        this.dualBound = dualBound;
        this.pseudocosts = pseudocosts;
    }

    /** There must be a fractional sensor. The programme's solution is left as it was. */
    int choose(long budget, double bound) {
        double[] x = lp.solution();
        candidates.clear();
        for (int k = 0; k < lp.columns().size(); k++) {
            int sensor = lp.columns().get(k);
            if (CutMaker.isFractional(x[sensor])) {
                candidates.push(sensor, -pseudocosts.score(sensor, x[sensor]));
            }
        }
        CoveringLp.State state = lp.save();
        if (!state.hasBasis()) {
            return candidates.pop();
        }
        int best = -1;
        double bestScore = -1;
        double least = (1 - bound) / 1000;
        for (int tried = 0, worse = 0; tried < CANDIDATES && worse < LOOKAHEAD && !candidates.isEmpty(); tried++) {
            double expected = -candidates.minKey();
            int sensor = candidates.pop();
            double bought = boundWith(sensor, state, budget);
            double banned = bought > 1 ? 0 : boundWith(~sensor, state, budget);
            if (bought > 1 || banned > 1) {
                fixings.apply(bought > 1 ? ~sensor : sensor);
                return FIXED;
            }
            // The ban is the larger branch, so it counts twice.
            double ban = Math.max(least, banned - bound);
            double score = Math.max(least, bought - bound) * ban * ban * Math.sqrt(expected);
            worse = score > bestScore ? 0 : worse + 1;
            best = worse == 0 ? sensor : best;
            bestScore = Math.max(bestScore, score);
        }
        lp.solve(0);
        return best;
    }

    /** Above 1 only if that is proved. */
    private double boundWith(int decision, CoveringLp.State state, long budget) {
        fixings.apply(decision);
        double bound =
                lp.solve(PIVOTS) == CoveringLp.Ending.OVER_BUDGET ? dualBound.compute() : Math.min(1, lp.objective());
        fixings.undoTo(fixings.size() - 1);
        lp.restore(state, budget);
        return bound;
    }
}
