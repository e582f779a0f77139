package org.gephi.plugins.interdiction.core.congestion;

import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * The trips of each origin on each link, and how they are moved from a slower segment to a quicker one. Not
 * thread-safe.
 */
final class OriginFlows {
    private static final int MOST_CORRECTIONS = 40;

    final LinkTimes times;
    /** By origin and link. */
    final double[][] flow;

    OriginFlows(Links links) {
        times = new LinkTimes(links);
        flow = new double[links.problem.demand.origins.length][links.count()];
    }

    void copyFrom(OriginFlows other) {
        times.copyFrom(other.times);
        for (int origin = 0; origin < flow.length; origin++) {
            System.arraycopy(other.flow[origin], 0, flow[origin], 0, flow[origin].length);
        }
    }

    double timeOf(int[] segment) {
        double sum = 0;
        for (int link : segment) {
            sum += times.time[link];
        }
        return sum;
    }

    /** What an origin has on all of a segment. */
    double along(int origin, int[] segment) {
        double[] own = flow[origin];
        double least = own[segment[0]];
        for (int i = 1; i < segment.length && least > 0; i++) {
            least = own[segment[i]] < least ? own[segment[i]] : least;
        }
        return least;
    }

    /** What is left of a flow by rounding alone is taken away too. */
    void add(int origin, int[] segment, double amount) {
        double[] own = flow[origin];
        for (int link : segment) {
            double before = own[link];
            own[link] = before + amount > Tolerances.NEGLIGIBLE * before ? before + amount : 0;
            times.setLoad(link, times.load[link] + (own[link] - before));
        }
    }

    /**
     * Moves up to so much of an origin's flow, by Newton's step towards equal times. A step that goes much too far, as
     * it can on an empty link, is taken back by halves. Returns what was moved.
     */
    double shift(int origin, int[] slower, int[] quicker, double difference, double most) {
        double slope = 0;
        for (int link : slower) {
            slope += times.slope[link];
        }
        for (int link : quicker) {
            slope += times.slope[link];
        }
        double amount = difference < most * slope ? difference / slope : most;
        add(origin, slower, -amount);
        add(origin, quicker, amount);
        for (int i = 0; i < MOST_CORRECTIONS && timeOf(quicker) - timeOf(slower) > difference / 2; i++) {
            amount /= 2;
            add(origin, quicker, -amount);
            add(origin, slower, amount);
        }
        return amount;
    }

    /** Adds the loads up anew, which rids them of rounding errors. */
    void recount() {
        double[] sums = new double[times.load.length];
        for (double[] own : flow) {
            for (int link = 0; link < sums.length; link++) {
                sums[link] += own[link];
            }
        }
        for (int link = 0; link < sums.length; link++) {
            times.setLoad(link, sums[link]);
        }
    }
}
