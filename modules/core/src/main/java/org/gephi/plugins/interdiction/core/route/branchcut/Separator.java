package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.ArrayList;
import java.util.List;
import org.gephi.plugins.interdiction.core.network.IntList;
import org.gephi.plugins.interdiction.core.network.MinHeap;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.KernelPath;
import org.gephi.plugins.interdiction.core.route.kernel.PathFinder;

/** Finds cuts that the programme's solution violates: first among paths seen before, then in the kernel itself. */
final class Separator {

    private static final int CUTS_PER_ROUND = 10;
    private static final int DETOURS = 4;

    /** In sensors. A cut that is violated by less is not worth its row. */
    private static final double MIN_VIOLATION = 0.06;

    private final Kernel kernel;
    private final CoveringLp lp;
    private final PathFinder finder;
    private final CutMaker maker;
    private final double[] x;
    private final boolean[] excluded;
    private final PathPool pool;
    private final List<KernelPath> found = new ArrayList<>();
    private final IntList support = new IntList();
    private final MinHeap ranking = new MinHeap();

    private long work;

    Separator(Kernel kernel, CoveringLp lp, PathFinder finder, PathPool pool, boolean[] excluded) {
        this.pool = pool;
        this.kernel = kernel;
        this.lp = lp;
        this.finder = finder;
        this.excluded = excluded;
        x = lp.solution();
        maker = new CutMaker(kernel, x);
    }

    long work() {
        return work;
    }

    /** Adds violated cuts to the programme, and tells whether there were any. */
    boolean separate(double target) {
        if (fromPool(target)) {
            return true;
        }
        support.clear();
        for (int k = 0; k < lp.columns().size(); k++) {
            if (x[lp.columns().get(k)] > 1 - CutMaker.WHOLE) {
                support.add(lp.columns().get(k));
            }
        }
        return fromShortestRoutes(target) || fromTradeOffs(target, false) || fromTradeOffs(target, true);
    }

    /** Adds the path's cut if it is violated. */
    private boolean add(KernelPath path, double target) {
        if (maker.violation(path, target) < MIN_VIOLATION) {
            return false;
        }
        Cut cut = lp.blankCut();
        maker.write(path, cut, excluded);
        lp.add(cut);
        pool.add(path);
        return true;
    }

    private double usefulDelay(int sensor, double target) {
        return Math.min(kernel.delay[sensor], Math.max(Double.MIN_NORMAL, target - kernel.toSink[Kernel.SOURCE]));
    }

    private boolean fromPool(double target) {
        ranking.clear();
        for (int i = 0; i < pool.size(); i++) {
            KernelPath path = pool.get(i);
            if (path.length < target) {
                double violation = maker.violation(path, target);
                if (violation >= MIN_VIOLATION) {
                    ranking.push(i, -violation);
                }
                work += path.sensors.length / 2 + 40;
            }
        }
        int added = 0;
        for (; added < CUTS_PER_ROUND && !ranking.isEmpty(); added++) {
            add(pool.get(ranking.pop()), target);
        }
        return added > 0;
    }

    /** Takes each fractional sensor as that fraction of its delay, as the paper's programme does. */
    private boolean fromShortestRoutes(double target) {
        finder.clear();
        for (int i = 0; i < support.size(); i++) {
            int sensor = support.get(i);
            finder.delay(
                    sensor,
                    x[sensor] >= CutMaker.WHOLE ? kernel.delay[sensor] : x[sensor] * usefulDelay(sensor, target));
        }
        boolean any = false;
        for (int i = 0; i < DETOURS; i++) {
            double length = finder.shortest(target);
            if (length >= target) {
                break;
            }
            KernelPath path = finder.path();
            if (!add(path, target)) {
                break;
            }
            any = true;
            finder.discourage(path, target - length);
        }
        return any;
    }

    /** Rounded cuts can be violated on longer routes too, if those carry few sensors or, {@code byDelay}, weak ones. */
    private boolean fromTradeOffs(double target, boolean byDelay) {
        finder.clear();
        double strongest = 0;

        for (int i = 0; i < support.size(); i++) {
            strongest = Math.max(strongest, usefulDelay(support.get(i), target));
        }
        for (int i = 0; i < support.size(); i++) {
            int sensor = support.get(i);
            if (x[sensor] >= CutMaker.WHOLE) {
                finder.delay(sensor, kernel.delay[sensor]);
            } else {
                finder.load(sensor, byDelay ? x[sensor] * usefulDelay(sensor, target) / strongest : x[sensor]);
            }
        }
        found.clear();
        finder.tradeOffs(target, MIN_VIOLATION, found);
        boolean any = false;
        for (int i = 0; i < found.size(); i++) {
            any |= add(found.get(i), target);
        }
        return any;
    }
}
