package org.gephi.plugins.interdiction.core.route.heuristic;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.KernelPath;
import org.gephi.plugins.interdiction.core.route.kernel.PathIndex;

/** A partial plan of the local search, with its shortfall on each known path. Paths that stay too short gain weight. */
final class PathCoverage {
    /** So many paths are kept, beyond some for each sensor of the plan. */
    private static final int CAPACITY = 3000;

    private static final double FLAT = 0.3;

    private final Kernel kernel;
    private final boolean[] bought;
    private final IntList plan = new IntList();
    private final PathIndex paths;
    private final IntList unmet = new IntList();

    // By path: the delay that it still lacks, which is negative if it has more than enough; its weight; 1 over all
    // that it needs; and its place among the unmet.
    private double[] missing = new double[64];
    private double[] weight = new double[64];
    private double[] perNeed = new double[64];
    private int[] unmetAt = new int[64];

    private double target;
    private long spent;
    private long work;

    PathCoverage(Kernel kernel) {
        this.kernel = kernel;
        bought = new boolean[kernel.sensorCount()];
        paths = new PathIndex(kernel);
    }

    IntList plan() {
        return plan;
    }

    IntList unmet() {
        return unmet;
    }

    int[] sensorsOn(int path) {
        return paths.get(path).sensors;
    }

    double[] delaysOn(int path) {
        return paths.get(path).delays;
    }

    boolean isBought(int sensor) {
        return bought[sensor];
    }

    long spent() {
        return spent;
    }

    long work() {
        return work;
    }

    void aimAt(double newTarget) {
        if (newTarget != target) {
            target = newTarget;
            unmet.clear();
            for (int path = 0; path < paths.size(); path++) {
                measure(path);
            }
        }
    }

    void add(KernelPath path) {
        if (paths.size() > CAPACITY + 20 * plan.size()) {
            forgetLighterHalf();
        }
        include(path, 1);
    }

    private void forgetLighterHalf() {
        MinHeap heaviest = new MinHeap();
        KernelPath[] known = new KernelPath[paths.size()];
        double[] weights = weight.clone();
        for (int path = 0; path < known.length; path++) {
            known[path] = paths.get(path);
            // Of equal weights, the newer stays.
            heaviest.push(path, -weights[path] - (double) path / known.length);
        }
        paths.clear();
        unmet.clear();
        while (paths.size() < known.length / 2) {
            int path = heaviest.pop();
            include(known[path], weights[path]);
        }
    }

    private void include(KernelPath path, double ownWeight) {
        int added = paths.add(path);
        if (added == missing.length) {
            missing = Arrays.copyOf(missing, 2 * added);
            weight = Arrays.copyOf(weight, 2 * added);
            perNeed = Arrays.copyOf(perNeed, 2 * added);
            unmetAt = Arrays.copyOf(unmetAt, 2 * added);
        }
        weight[added] = ownWeight;
        measure(added);
    }

    private void measure(int path) {
        double need = target - paths.get(path).length;
        double lack = need > 0 ? need : Double.NEGATIVE_INFINITY;
        int[] sensors = sensorsOn(path);
        double[] delays = delaysOn(path);
        for (int i = 0; i < sensors.length; i++) {
            lack -= bought[sensors[i]] ? delays[i] : 0;
        }
        perNeed[path] = 1 / need;
        missing[path] = 0;
        setMissing(path, lack);
        work += 4L * sensorsOn(path).length + 20;
    }

    void buy(int sensor) {
        change(sensor, -1);
        bought[sensor] = true;
        spent += kernel.price[sensor];
        plan.add(sensor);
    }

    void sell(int planIndex) {
        int sensor = plan.get(planIndex);
        change(sensor, 1);
        bought[sensor] = false;
        spent -= kernel.price[sensor];
        plan.swapRemove(planIndex);
    }

    private void change(int sensor, int sign) {
        double[] delays = paths.delays(sensor);
        IntList through = paths.through(sensor);
        for (int i = 0; i < through.size(); i++) {
            setMissing(through.get(i), missing[through.get(i)] + sign * delays[i]);
        }
        work += 4L * through.size();
    }

    void weighUnmet() {
        for (int i = 0; i < unmet.size(); i++) {
            weight[unmet.get(i)]++;
        }
    }

    /** By how much the total penalty would rise without one of the plan's sensors; or some amount above the limit. */
    double loss(int sensor, double limit) {
        IntList through = paths.through(sensor);
        double[] delays = paths.delays(sensor);
        double loss = 0;
        int i = 0;
        for (; i < through.size() && loss <= limit; i++) {
            int path = through.get(i);
            double delay = delays[i];
            double lack = missing[path];
            if (lack + delay > 0) {
                loss += weight[path] * (lack > 0 ? delay * perNeed[path] : FLAT + (lack + delay) * perNeed[path]);
            }
        }
        work += 4L * i + 10;
        return loss;
    }

    /** By how much a delay would lower an unmet path's penalty, part of which is for falling short at all. */
    double gain(int path, double delay) {
        return weight[path] * (delay < missing[path] ? delay * perNeed[path] : FLAT + missing[path] * perNeed[path]);
    }

    private void setMissing(int path, double lack) {
        if (lack > 0 && missing[path] <= 0) {
            unmetAt[path] = unmet.size();
            unmet.add(path);
        } else if (lack <= 0 && missing[path] > 0) {
            unmetAt[unmet.get(unmet.size() - 1)] = unmetAt[path];
            unmet.swapRemove(unmetAt[path]);
        }
        missing[path] = lack;
    }
}
