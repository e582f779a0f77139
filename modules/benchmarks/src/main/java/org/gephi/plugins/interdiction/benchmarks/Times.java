package org.gephi.plugins.interdiction.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One method's seconds, case by case. A run with no proof counts as the limit, and any run as at least 10 ms. */
final class Times {
    private static final double SHORTEST = 0.01;

    private final double limit;
    private final List<Double> seconds = new ArrayList<>();

    Times(double limit) {
        this.limit = limit;
    }

    /** Returns what it is given. */
    double add(double time) {
        seconds.add(time);
        return time;
    }

    /** Prints a row, unless this method was not run. */
    void summarise(String name, Times yardstick) {
        if (!seconds.isEmpty()) {
            Table.row(
                    name,
                    seconds.stream().filter(time -> time < limit).count() + " of " + seconds.size(),
                    Collections.max(seconds),
                    mean(),
                    yardstick.mean() / mean());
        }
    }

    private double mean() {
        return Math.exp(seconds.stream()
                .mapToDouble(time -> Math.log(Math.max(SHORTEST, time)))
                .average()
                .orElse(Double.NaN));
    }
}
