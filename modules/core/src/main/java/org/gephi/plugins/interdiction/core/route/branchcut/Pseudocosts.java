package org.gephi.plugins.interdiction.core.route.branchcut;

import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;

/** Learns how far buying or banning each sensor tends to raise the bound, to choose the splits that raise it most. */
final class Pseudocosts {
    /** Few sensors are ever split on, so on a large kernel they share slots. That can cost time, but no more. */
    private static final int MAX_SLOTS = 1 << 16;

    private final Kernel kernel;
    private final Side buying;
    private final Side banning;

    Pseudocosts(Kernel kernel) {
        this.kernel = kernel;
        buying = new Side(Math.min(MAX_SLOTS, kernel.sensorCount()));
        banning = new Side(Math.min(MAX_SLOTS, kernel.sensorCount()));
    }

    /** Records that a decision on a sensor that stood at x raised the bound by so much. */
    void observe(int decision, double x, double rise) {
        if (decision >= 0) {
            buying.observe(decision % MAX_SLOTS, Math.max(0, rise) / Math.max(0.01, 1 - x));
        } else {
            banning.observe(~decision % MAX_SLOTS, Math.max(0, rise) / Math.max(0.01, x));
        }
    }

    double score(int sensor, double x) {
        // A dear sensor decides more than its observations say, as long as they are few.
        return buying.expected(sensor % MAX_SLOTS)
                * (1 - x)
                * banning.expected(sensor % MAX_SLOTS)
                * x
                * kernel.price[sensor]
                * kernel.price[sensor];
    }

    private static final class Side {
        private final double[] sum;
        private final int[] count;
        private double totalSum = Tolerances.TINY;
        private long totalCount = 1;

        Side(int slots) {
            sum = new double[slots];
            count = new int[slots];
        }

        void observe(int slot, double rate) {
            sum[slot] += rate;
            count[slot]++;
            totalSum += rate;
            totalCount++;
        }

        /** The slot's own mean, blended with the overall mean while it has few observations. */
        double expected(int slot) {
            return (sum[slot] + totalSum / totalCount) / (count[slot] + 1);
        }
    }
}
