package org.gephi.plugins.interdiction.core.proof;

import org.gephi.plugins.interdiction.core.kernel.Kernel;

/** Learns how far buying or banning each sensor tends to raise the bound, to choose the splits that raise it most. */
final class Pseudocosts {

    private final Kernel kernel;
    private final Side buying;
    private final Side banning;

    Pseudocosts(Kernel kernel) {
        this.kernel = kernel;
        buying = new Side(kernel.sensorCount());
        banning = new Side(kernel.sensorCount());
    }

    /** Records that a decision on a sensor that stood at x raised the bound by so much. */
    void observe(int decision, double x, double rise) {
        if (decision >= 0) {
            buying.observe(decision, rise / Math.max(0.01, 1 - x));
        } else {
            banning.observe(~decision, rise / Math.max(0.01, x));
        }
    }

    double score(int sensor, double x) {
        // A dear sensor decides more than its observations say, as long as they are few.
        return buying.expected(sensor) * (1 - x) * banning.expected(sensor) * x * kernel.price[sensor];
    }

    private static final class Side {
        private final float[] sum;
        private final int[] count;
        private double totalSum = 1e-6;
        private long totalCount = 1;

        Side(int sensors) {
            sum = new float[sensors];
            count = new int[sensors];
        }

        void observe(int sensor, double rate) {
            sum[sensor] += (float) Math.max(0, rate);
            count[sensor]++;
            totalSum += Math.max(0, rate);
            totalCount++;
        }

        /** The sensor's own mean, drawn towards everyone's while it has few observations. */
        double expected(int sensor) {
            return (sum[sensor] + totalSum / totalCount) / (count[sensor] + 1);
        }
    }
}
