package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.List;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.route.kernel.KernelPath;

/** Picks the paths of a pool whose cuts a solution is likeliest to violate, by the two simplest cuts of each. */
final class PoolScreen {
    /** In sensors. A path that is this near to being violated may be so with a finer cut. */
    private static final double NEAR = 0.1;

    private final PathPool pool;
    private final IntList whole = new IntList();
    private final MinHeap likeliest = new MinHeap();

    // By path: the strongest useful delay, what is lacking beyond whole multiples of that, and the two shortfalls.
    private final double[] unit;
    private final double[] remainder;
    private final double[] plain;
    private final double[] rounded;
    private long work;

    PoolScreen(PathPool pool) {
        this.pool = pool;
        unit = new double[pool.capacity()];
        remainder = new double[unit.length];
        plain = new double[unit.length];
        rounded = new double[unit.length];
    }

    long work() {
        return work;
    }

    /** The support has the sensors at which x is above zero. */
    void pick(double target, IntList support, double[] x, int count, List<KernelPath> picked) {
        whole.clear();
        for (int k = 0; k < support.size(); k++) {
            if (x[support.get(k)] >= CutMaker.WHOLE) {
                whole.add(support.get(k));
            }
        }
        double[] lack = pool.lacks(target, whole);
        int size = pool.size();
        for (int i = 0; i < size; i++) {
            double strongest = pool.strongest(i);
            unit[i] = lack[i] < strongest || strongest == 0 ? lack[i] : strongest;
            double sensors = Math.ceil(lack[i] / unit[i]);
            remainder[i] = lack[i] - (sensors - 1) * unit[i];
            plain[i] = lack[i];
            rounded[i] = sensors * remainder[i];
        }
        for (int k = 0; k < support.size(); k++) {
            if (x[support.get(k)] < CutMaker.WHOLE) {
                cover(pool.through(support.get(k)), x[support.get(k)], pool.delays(support.get(k)));
            }
        }
        likeliest.clear();
        double least = -NEAR;
        for (int i = 0, kept = 0; i < size; i++) {
            if (lack[i] > 0 && (plain[i] > least * unit[i] || rounded[i] > least * remainder[i])) {
                likeliest.push(i, Math.max(plain[i] / unit[i], remainder[i] > 0 ? rounded[i] / remainder[i] : 0));
                if (++kept > count) {
                    likeliest.pop();
                    least = likeliest.minKey();
                }
            }
        }
        while (!likeliest.isEmpty()) {
            picked.add(pool.get(likeliest.pop()));
        }
        work += 8L * size;
    }

    private void cover(IntList paths, double share, double[] delays) {
        for (int k = 0; k < paths.size(); k++) {
            int i = paths.get(k);
            plain[i] -= share * Math.min(delays[k], unit[i]);
            rounded[i] -= share * Math.min(delays[k], remainder[i]);
        }
        work += 2L * paths.size();
    }
}
