package org.gephi.plugins.interdiction.core.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A route through the kernel, as the interdictor sees it: its length with no sensors, and the sensors along it. */
public final class Track {
    public final double length;

    /** In ascending order. Nothing writes to it. */
    public final int[] sensors;

    /** The largest delay among them. */
    public final double strongest;

    private final int hash;

    Track(double length, int[] sensors, double strongest) {
        this.length = length;
        this.sensors = sensors;
        this.strongest = strongest;
        hash = 31 * Arrays.hashCode(sensors) + Double.hashCode(length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Track
                && ((Track) other).length == length
                && Arrays.equals(((Track) other).sensors, sensors);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
