package org.gephi.plugins.interdiction.core.route.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gephi.plugins.interdiction.core.network.IntList;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.KernelPath;

/** A plan in the making, and how far it falls short on each known path. Paths that keep falling short gain weight. */
final class Coverage {
    /** So many paths are kept, beyond some for each sensor of the plan. */
    private static final int CAPACITY = 3000;

    private static final double FLAT = 0.3;

    private final Kernel kernel;
    private final boolean[] bought;
    private final IntList plan = new IntList();
    private final List<Demand> demands = new ArrayList<>();
    private final List<Demand> unmet = new ArrayList<>();
    private final Map<Integer, List<Demand>> demandsOnPlan = new HashMap<>();
    private double target;
    private long spent;
    private long work;

    /** A path, and the delay that it still lacks; negative if it has more than enough. */
    static final class Demand {
        final KernelPath path;
        double missing;
        double weight = 1;
        int unmetIndex = -1;

        Demand(KernelPath path) {
            this.path = path;
        }
    }

    Coverage(Kernel kernel) {
        this.kernel = kernel;
        bought = new boolean[kernel.sensorCount()];
    }

    IntList plan() {
        return plan;
    }

    List<Demand> unmet() {
        return unmet;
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
        target = newTarget;
        List<Demand> known = new ArrayList<>(demands);
        demands.clear();
        unmet.clear();
        demandsOnPlan.values().forEach(List::clear);
        known.forEach(this::include);
    }

    void add(KernelPath path) {
        if (demands.size() > CAPACITY + 20 * plan.size()) {
            Collections.reverse(demands);
            demands.sort(Comparator.comparingDouble(demand -> -demand.weight));
            demands.subList(demands.size() / 2, demands.size()).clear();
            aimAt(target);
        }
        include(new Demand(path));
    }

    void buy(int sensor) {
        List<Demand> through = new ArrayList<>();
        for (Demand demand : demands) {
            if (Arrays.binarySearch(demand.path.sensors, sensor) >= 0) {
                through.add(demand);
                setMissing(demand, demand.missing - kernel.delay[sensor]);
            }
        }
        work += 8L * demands.size();
        demandsOnPlan.put(sensor, through);
        bought[sensor] = true;
        spent += kernel.price[sensor];
        plan.add(sensor);
    }

    void sell(int planIndex) {
        int sensor = plan.get(planIndex);
        for (Demand demand : Objects.requireNonNull(demandsOnPlan.remove(sensor))) {
            setMissing(demand, demand.missing + kernel.delay[sensor]);
        }
        bought[sensor] = false;
        spent -= kernel.price[sensor];
        plan.swapRemove(planIndex);
    }

    /** By how much the total penalty would rise without one of the plan's sensors. */
    double loss(int sensor) {
        List<Demand> through = Objects.requireNonNull(demandsOnPlan.get(sensor));
        double loss = 0;
        for (Demand demand : through) {
            loss += penalty(demand, demand.missing + kernel.delay[sensor]) - penalty(demand, demand.missing);
        }
        work += 2L * through.size() + 10;
        return loss;
    }

    /** Part of it is for falling short at all, and part for how far. */
    double penalty(Demand demand, double missing) {
        return missing <= 0 ? 0 : demand.weight * (FLAT + missing / (target - demand.path.length));
    }

    private void include(Demand demand) {
        demands.add(demand);
        demand.unmetIndex = -1;
        double missing = target - demand.path.length;
        for (int sensor : demand.path.sensors) {
            if (bought[sensor]) {
                missing -= kernel.delay[sensor];
                Objects.requireNonNull(demandsOnPlan.get(sensor)).add(demand);
            }
        }
        work += demand.path.sensors.length + 10;
        setMissing(demand, missing);
    }

    private void setMissing(Demand demand, double missing) {
        demand.missing = missing;
        boolean isUnmet = missing > 0 && demand.path.length < target;
        if (isUnmet && demand.unmetIndex < 0) {
            demand.unmetIndex = unmet.size();
            unmet.add(demand);
        } else if (!isUnmet && demand.unmetIndex >= 0) {
            Demand last = unmet.remove(unmet.size() - 1);
            if (demand.unmetIndex < unmet.size()) {
                unmet.set(demand.unmetIndex, last);
                last.unmetIndex = demand.unmetIndex;
            }
            demand.unmetIndex = -1;
        }
    }
}
