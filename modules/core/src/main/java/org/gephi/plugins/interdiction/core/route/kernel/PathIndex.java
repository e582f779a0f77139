package org.gephi.plugins.interdiction.core.route.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.jspecify.annotations.Nullable;

/** Numbered paths, and for each sensor the paths that it lies on. */
public final class PathIndex {
    private static final IntList NONE = new IntList();

    private final List<KernelPath> paths = new ArrayList<>();
    private final @Nullable IntList[] through;
    private final double[][] delays;
    private int entries;

    public PathIndex(Kernel kernel) {
        through = new IntList[kernel.sensorCount()];
        delays = new double[through.length][];
        Arrays.fill(delays, new double[0]);
    }

    public int size() {
        return paths.size();
    }

    /** The sensors of all paths together. */
    public int entries() {
        return entries;
    }

    public KernelPath get(int path) {
        return paths.get(path);
    }

    /** Not to be changed. */
    public IntList through(int sensor) {
        IntList own = through[sensor];
        return own == null ? NONE : own;
    }

    /** What the sensor adds to each of those paths. The array may be longer, and is not to be changed. */
    public double[] delays(int sensor) {
        return delays[sensor];
    }

    /** Returns its number. */
    public int add(KernelPath path) {
        for (int i = 0; i < path.sensors.length; i++) {
            int sensor = path.sensors[i];
            IntList own = through[sensor];
            if (own == null) {
                own = new IntList();
                through[sensor] = own;
            }
            if (own.size() == delays[sensor].length) {
                delays[sensor] = Arrays.copyOf(delays[sensor], 2 * own.size() + 4);
            }
            delays[sensor][own.size()] = path.delays[i];
            own.add(paths.size());
        }
        entries += path.sensors.length;
        paths.add(path);
        return paths.size() - 1;
    }

    public void clear() {
        for (KernelPath path : paths) {
            for (int sensor : path.sensors) {
                through(sensor).clear();
            }
        }
        paths.clear();
        entries = 0;
    }
}
