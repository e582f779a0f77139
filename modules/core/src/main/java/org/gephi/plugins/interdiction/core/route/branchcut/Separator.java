package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.ArrayList;
import java.util.List;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.KernelPath;
import org.gephi.plugins.interdiction.core.route.kernel.PathFinder;

/** Finds cuts that the programme's solution violates: first among paths seen before, then in the kernel itself. */
final class Separator {

    private static final int CUTS_PER_ROUND = 10;
    private static final int SCREENED = 30;

    /** With so many cuts from the pool, the kernel is not searched. */
    private static final int ENOUGH = 3;

    private static final int DETOURS = 2;

    /** In sensors. A cut that is violated by less is not worth its row. */
    private static final double MIN_VIOLATION = 0.03;

    /** In sensors. A longer route is followed only if it carries this much less. */
    private static final double MARGIN = 0.12;

    private final Kernel kernel;
    private final CoveringLp lp;
    private final PathFinder finder;
    private final CutMaker maker;
    private final double[] x;
    private final PoolScreen screen;
    private final PathPool pool;
    private final List<KernelPath> found = new ArrayList<>();
    private final IntList support = new IntList();
    private final MinHeap ranking = new MinHeap();

    private long work;
    private long searching;

    Separator(Kernel kernel, CoveringLp lp, PathFinder finder, PathPool pool, Fixings fixings) {
        this.pool = pool;
        this.kernel = kernel;
        this.lp = lp;
        this.finder = finder;

        screen = new PoolScreen(pool);
        x = lp.solution();
        maker = new CutMaker(kernel, fixings, x);
    }

    long work() {
        return work + screen.work();
    }

    /** Adds violated cuts to the programme, and tells whether there were any. */
    boolean separate(FeasibilityTest test) {
        support.clear();
        for (int k = 0; k < lp.columns().size(); k++) {
            if (x[lp.columns().get(k)] > 1 - CutMaker.WHOLE) {
                support.add(lp.columns().get(k));
            }
        }

        int known = fromPool(test);
        // On a large kernel a search costs as much as many rounds, so it waits until the pool has nothing.
        if (known >= ENOUGH || (known > 0 && 3 * searching > lp.work())) {
            return true;
        }
        long before = finder.work();
        boolean any = fromShortestRoutes(test) || known > 0 || fromTradeOffs(test);
        searching += finder.work() - before;
        return any;
    }

    /** Adds the path's cut if it is violated. */
    private boolean add(KernelPath path, FeasibilityTest test) {
        if (maker.violation(path, test) < MIN_VIOLATION) {
            return false;
        }
        lp.add(maker.cut());
        pool.add(path);
        return true;
    }

    private double usefulDelay(int sensor, double target) {
        return Math.min(kernel.delay[sensor], Math.max(Double.MIN_NORMAL, target - kernel.toSink[Kernel.SOURCE]));
    }

    private int fromPool(FeasibilityTest test) {
        found.clear();
        screen.pick(test.target(), support, x, SCREENED, found);
        ranking.clear();
        for (int i = 0; i < found.size(); i++) {
            double violation = maker.violation(found.get(i), test);
            if (violation >= MIN_VIOLATION) {
                ranking.push(i, -violation);
            }
            work += 2L * found.get(i).sensors.length + 300;
        }
        int added = 0;
        for (; added < CUTS_PER_ROUND && !ranking.isEmpty(); added++) {
            add(found.get(ranking.pop()), test);
        }
        return added;
    }

    /** Takes each fractional sensor as that fraction of its delay, as the paper's programme does. */
    private boolean fromShortestRoutes(FeasibilityTest test) {
        double target = test.target();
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
            if (!add(path, test)) {
                break;
            }
            any = true;
            finder.discourage(path, target - length);
        }
        return any;
    }

    /** Rounded cuts can be violated on longer routes too, if those carry few sensors . */
    private boolean fromTradeOffs(FeasibilityTest test) {
        double target = test.target();
        finder.clear();

        for (int i = 0; i < support.size(); i++) {
            int sensor = support.get(i);
            if (x[sensor] >= CutMaker.WHOLE) {
                finder.delay(sensor, kernel.delay[sensor]);
            } else {
                finder.load(sensor, x[sensor]);
            }
        }
        found.clear();
        finder.tradeOffs(target, MARGIN, found);
        boolean any = false;
        for (int i = 0; i < found.size(); i++) {
            any |= add(found.get(i), test);
        }
        return any;
    }
}
