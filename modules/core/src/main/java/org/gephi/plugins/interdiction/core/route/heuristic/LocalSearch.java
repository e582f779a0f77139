package org.gephi.plugins.interdiction.core.route.heuristic;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.KernelPath;
import org.gephi.plugins.interdiction.core.route.kernel.PathFinder;

/**
 * Looks for a plan that meets a test, by weighting local search as used for set covering: buy the best sensor on a path
 * that is too short, sell the least useful ones until the budget is met, and weigh the paths still too short more. Only
 * when all known paths are long enough does it ask the kernel for the invader's reply.
 */
public final class LocalSearch {
    /** Bounds the work of one step, by looking at only so many paths or sensors. */
    private static final int SAMPLE = 48;

    /** So many different replies are learnt from each look at the kernel. */
    private static final int DETOURS = 3;

    private final Kernel kernel;
    private final PathFinder finder;
    private final PathCoverage coverage;
    private final SplittableRandom random = new SplittableRandom(1);
    private final float[] gain;
    private final int[] movedAt;
    private int step = 10;
    private long work;

    public LocalSearch(Kernel kernel, PathFinder finder) {
        this.kernel = kernel;
        this.finder = finder;
        coverage = new PathCoverage(kernel);
        gain = new float[kernel.sensorCount()];
        movedAt = new int[kernel.sensorCount()];
    }

    public long work() {
        return work + coverage.work() + finder.work();
    }

    public void learn(KernelPath path) {
        coverage.add(path);
    }

    /** Goes on from a plan for the network. */
    public void adopt(int[] edges) {
        while (!coverage.plan().isEmpty()) {
            coverage.sell(0);
        }
        for (int sensor : kernel.toSensors(edges)) {
            coverage.buy(sensor);
        }
    }

    /** Searches until the test is met, and says so, or until its work reaches the deadline. */
    public boolean meet(FeasibilityTest test, Bounds bounds, long deadline, BooleanSupplier stopped) {
        coverage.aimAt(test.target());
        sellDownTo(test.budget(), -1);
        while (work() < deadline && !stopped.getAsBoolean()) {
            if (!coverage.unmet().isEmpty()) {
                move(test.budget());
                continue;
            }
            double length = finder.evaluate(coverage.plan(), bounds);
            if (length >= test.target()) {
                return true;
            }
            for (int i = 1; length < test.target(); i++) {
                KernelPath path = finder.path();
                coverage.add(path);
                finder.discourage(path, test.target() - length);
                length = i < DETOURS ? finder.shortest(test.target()) : test.target();
            }
        }
        return false;
    }

    private void move(long budget) {
        step++;
        IntList unmet = coverage.unmet();
        int sensor = bestPurchase(random.nextInt(unmet.size()), budget);
        if (sensor >= 0) {
            coverage.buy(sensor);
            movedAt[sensor] = step;
            sellDownTo(budget, sensor);
        }
        coverage.weighUnmet();
        work += 500 + unmet.size();
    }

    /** The sensor on one unmet path that removes the most penalty for its price, or -1. */
    private int bestPurchase(int chosen, long budget) {
        IntList unmet = coverage.unmet();
        int[] candidates = coverage.sensorsOn(unmet.get(chosen));
        for (int sensor : candidates) {
            gain[sensor] = 0;
        }
        for (int i = 0; i < Math.min(SAMPLE, unmet.size()); i++) {
            int path = unmet.get((chosen + i) % unmet.size());
            int[] sensors = coverage.sensorsOn(path);
            double[] delays = coverage.delaysOn(path);
            for (int k = 0; k < sensors.length; k++) {
                gain[sensors[k]] += (float) coverage.gain(path, delays[k]);
            }
            work += 4L * coverage.sensorsOn(path).length;
        }
        int best = -1;
        double bestRatio = -1;
        int tabu = 1 + random.nextInt(3);
        for (int sensor : candidates) {
            if (!coverage.isBought(sensor) && kernel.price[sensor] <= budget && step - movedAt[sensor] > tabu) {
                double ratio = jittered(gain[sensor], sensor);
                if (ratio > bestRatio) {
                    bestRatio = ratio;
                    best = sensor;
                }
            }
        }
        return best;
    }

    private void sellDownTo(long budget, int spared) {
        IntList plan = coverage.plan();
        while (coverage.spent() > budget) {
            int first = random.nextInt(plan.size());
            int worst = -1;
            double worstRatio = Double.POSITIVE_INFINITY;
            for (int i = 0; i < Math.min(SAMPLE, plan.size()); i++) {
                int index = (first + i) % plan.size();
                if (plan.get(index) != spared) {
                    double ratio = jittered(
                            coverage.loss(plan.get(index), worstRatio * kernel.price[plan.get(index)]),
                            plan.get(index));
                    if (worst < 0 || ratio < worstRatio) {
                        worstRatio = ratio;
                        worst = index;
                    }
                }
            }
            movedAt[plan.get(worst)] = step;
            coverage.sell(worst);
        }
    }

    /** Per unit of price, with ties broken at random. */
    private double jittered(double amount, int sensor) {
        return (amount + Tolerances.NEGLIGIBLE) * (1 + Tolerances.JITTER * random.nextDouble()) / kernel.price[sensor];
    }
}
