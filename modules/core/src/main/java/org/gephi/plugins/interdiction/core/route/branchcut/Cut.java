package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.Arrays;

/**
 * An inequality that every plan meeting a test satisfies, below the node at which it was made: the weights of its
 * sensors add up to at least 1. It never changes, so nodes and threads can share it.
 */
final class Cut {
    /** Ascending. */
    final int[] sensors;

    final double[] weights;

    /** A Bloom filter, since most sensors that are asked for are not there. */
    private final long[] present = new long[8];

    Cut(int[] sensors, double[] weights) {
        this.sensors = sensors;
        this.weights = weights;
        for (int sensor : sensors) {
            present[(sensor >>> 6) & 7] |= 1L << sensor;
        }
    }

    double weightOf(int sensor) {
        int index = (present[(sensor >>> 6) & 7] & (1L << sensor)) == 0 ? -1 : Arrays.binarySearch(sensors, sensor);
        return index < 0 ? 0 : weights[index];
    }
}
