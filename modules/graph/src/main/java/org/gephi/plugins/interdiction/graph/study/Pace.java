package org.gephi.plugins.interdiction.graph.study;

import org.gephi.plugins.interdiction.core.numbers.Decimals;

/** Puts the share of some work that is done into words, with the time that is left once that can be judged. */
final class Pace {
    private static final double WARM_UP_SECONDS = 3;

    private volatile double started = Double.NaN;

    String describe(double share, double seconds) {
        if (Double.isNaN(started)) {
            started = seconds;
        }
        double elapsed = seconds - started;
        double minutesLeft = (elapsed / share - elapsed) / 60;
        if (elapsed < WARM_UP_SECONDS || share == 0 || minutesLeft < 1) {
            return (int) (100 * share) + "% done";
        }
        // The panel draws a new estimate when these words change, and the first estimates change most.
        double percent = share < 0.02 ? Math.floor(1000 * share) / 10 : Math.floor(100 * share);
        return Decimals.format(percent) + "% done, " + Math.round(Decimals.tidy(minutesLeft, 2)) + " min left";
    }
}
