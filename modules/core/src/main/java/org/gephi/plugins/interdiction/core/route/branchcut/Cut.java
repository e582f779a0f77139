package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.Arrays;

/** An inequality that every plan meeting a test satisfies: the weights of its sensors add up to at least 1. */
final class Cut {
    /** Ascending. The arrays are reused from cut to cut, so only the first {@code size} entries count. */
    int[] sensors = new int[0];

    double[] weights = new double[0];
    int size;

    /** In the linear programme: the multiplier, the slack's place in the basis or -1, and rounds spent slack. */
    double dual;

    int position;
    int age;

    void reset(int capacity) {
        if (sensors.length < capacity) {
            sensors = new int[capacity + capacity / 2];
            weights = new double[sensors.length];
        }
        size = 0;
    }

    void add(int sensor, double weight) {
        sensors[size] = sensor;
        weights[size++] = weight;
    }

    double weightOf(int sensor) {
        int index = Arrays.binarySearch(sensors, 0, size, sensor);
        return index < 0 ? 0 : weights[index];
    }
}
