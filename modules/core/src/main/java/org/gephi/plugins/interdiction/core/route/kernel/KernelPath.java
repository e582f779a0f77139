package org.gephi.plugins.interdiction.core.route.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A route through the kernel, as the interdictor sees it: its length with no sensors, and the sensors along it. */
public final class KernelPath {
    public final double length;

    /** In ascending order. Nothing writes to it. */
    public final int[] sensors;

    /** What each of those adds to this route. Groups that overlap add less together. */
    public final double[] delays;
    /** The largest delay among them. */
    public final double strongest;

    /** Paths that differ only in these are equal. */
    final int[] links;

    private final int hash;

    KernelPath(int[] links, double length, int[] sensors, double[] delays, double strongest) {
        this.links = links;
        this.delays = delays;
        this.length = length;
        this.sensors = sensors;
        this.strongest = strongest;
        hash = 31 * Arrays.hashCode(sensors) + Double.hashCode(length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KernelPath
                && ((KernelPath) other).length == length
                && Arrays.equals(((KernelPath) other).sensors, sensors)
                && Arrays.equals(((KernelPath) other).delays, delays);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
