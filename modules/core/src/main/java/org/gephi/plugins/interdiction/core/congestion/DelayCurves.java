package org.gephi.plugins.interdiction.core.congestion;

/**
 * Each edge's time at a load: g × (1 + b × (load / capacity)^power), after the Bureau of Public Roads (1964).
 * Immutable.
 */
public final class DelayCurves {
    /** By edge. An edge whose time is infinite even when it is empty is no way. */
    final double[] freeTime;

    final double[] b;
    final double[] power;

    public DelayCurves(double[] freeTime, double[] b, double[] power) {
        this.freeTime = freeTime.clone();
        this.b = b.clone();
        this.power = power.clone();
    }

    /** How many times its free time an edge takes beyond that. */
    public double delay(int edge, double load, double capacity) {
        return b[edge] == 0 ? 0 : b[edge] * raised(load / capacity, power[edge]);
    }

    static double raised(double ratio, double power) {
        double square = ratio * ratio;
        return power == 4 ? square * square : power == 1 ? ratio : Math.pow(ratio, power);
    }
}
