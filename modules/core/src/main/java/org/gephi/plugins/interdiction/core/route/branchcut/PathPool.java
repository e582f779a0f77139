package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.KernelPath;
import org.gephi.plugins.interdiction.core.route.kernel.PathIndex;

/**
 * The paths that have been of use most recently. They hold for every test, and are far cheaper to look at than the
 * kernel: a plan has few sensors, and each knows its paths.
 */
final class PathPool {
    private static final int CAPACITY = 1000;

    /** Long paths fill the pool sooner. */
    private static final int MAX_ENTRIES = 600_000;

    private final PathIndex paths;

    /** In order of their last use. */
    private final Set<KernelPath> known = new LinkedHashSet<>();

    private final double[] length = new double[CAPACITY];
    private final double[] strongest = new double[CAPACITY];
    private final double[] lack = new double[CAPACITY];

    PathPool(Kernel kernel) {

        paths = new PathIndex(kernel);
    }

    int size() {
        return paths.size();
    }

    KernelPath get(int index) {
        return paths.get(index);
    }

    int capacity() {
        return CAPACITY;
    }

    double strongest(int index) {
        return strongest[index];
    }

    /** The indices of the paths on which a sensor lies. */
    IntList through(int sensor) {
        return paths.through(sensor);
    }

    double[] delays(int sensor) {
        return paths.delays(sensor);
    }

    /** By index, what each path lacks of a target under a plan. The array serves until the next call. */
    double[] lacks(double target, IntList plan) {
        for (int i = 0; i < paths.size(); i++) {
            lack[i] = target - length[i];
        }
        for (int k = 0; k < plan.size(); k++) {
            IntList own = through(plan.get(k));
            double[] delays = delays(plan.get(k));
            for (int i = 0; i < own.size(); i++) {
                lack[own.get(i)] -= delays[i];
            }
        }
        return lack;
    }

    /** Adds a path, or notes that it was of use again. That may give the others new indices. */
    void add(KernelPath path) {
        if (!known.remove(path)) {
            if (paths.size() == CAPACITY || paths.entries() > MAX_ENTRIES) {
                forgetHalf();
            }
            length[paths.size()] = path.length;
            strongest[paths.add(path)] = path.strongest;
        }
        known.add(path);
    }

    /** Up to so many, the latest last. */
    List<KernelPath> latest(int count) {
        return new ArrayList<>(known).subList(Math.max(0, known.size() - count), known.size());
    }

    private void forgetHalf() {
        List<KernelPath> kept = latest((known.size() + 1) / 2);
        paths.clear();
        known.clear();

        kept.forEach(this::add);
    }
}
