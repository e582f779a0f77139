package org.gephi.plugins.interdiction.core.route.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A route through the kernel, as the interdictor sees it: its length with no sensors, and the sensors along it. */
public final class KernelPath {
    public final double length;

    /** In ascending order. Nothing writes to it. */
    public final int[] sensors;

    /** The largest delay among them. */
    public final double strongest;

    private final int hash;

    KernelPath(double length, int[] sensors, double strongest) {
        this.length = length;
        this.sensors = sensors;
        this.strongest = strongest;
        hash = 31 * Arrays.hashCode(sensors) + Double.hashCode(length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KernelPath
                && ((KernelPath) other).length == length
                && Arrays.equals(((KernelPath) other).sensors, sensors);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
