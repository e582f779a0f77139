package org.gephi.plugins.interdiction.core.route;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.network.IntList;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * Solves a kernel that is a single chain, which is a knapsack, by keeping the plans that no other beats in both price
 * and delay (Nemhauser and Ullmann, 1969). Linear programmes are at their weakest there.
 */
final class ChainKnapsack {
    private static final int MAX_STATES = 20_000_000;

    private ChainKnapsack() {}

    /** Closes the bounds, unless there are too many such plans to list. */
    static void solve(Kernel kernel, Bounds bounds, Control control) {
        FeasibilityTest test = bounds.next();
        long[] price = {0};
        double[] length = {kernel.length[0]};
        int size = 1;
        // For each sensor and state: the state before it, complemented if the sensor is bought.
        int[][] origin = new int[kernel.sensorCount()][];
        for (int sensor = 0, states = 0; sensor < origin.length; sensor++, states += size) {
            if (states + 2 * size > MAX_STATES || control.isStopped()) {
                return;
            }
            long[] nextPrice = new long[2 * size];
            double[] nextLength = new double[2 * size];
            int[] from = new int[2 * size];
            int count = 0;
            for (int without = 0, with = 0; with < size; ) {
                boolean buy = without == size || price[with] + kernel.price[sensor] < price[without];
                int state = buy ? with++ : without++;
                long cost = price[state] + (buy ? kernel.price[sensor] : 0);
                double reach = Math.min(kernel.horizon, length[state] + (buy ? kernel.delay[sensor] : 0));
                if (cost <= test.budget() && (count == 0 || reach > nextLength[count - 1])) {
                    count -= count > 0 && nextPrice[count - 1] == cost ? 1 : 0;
                    nextPrice[count] = cost;
                    nextLength[count] = reach;
                    from[count++] = buy ? ~state : state;
                }
            }
            price = nextPrice;
            length = nextLength;
            size = count;
            origin[sensor] = Arrays.copyOf(from, count);
        }
        // Under a target the horizon is the target, so the last state is the best under either goal.
        IntList plan = new IntList();
        for (int sensor = origin.length - 1, state = size - 1; sensor >= 0; sensor--) {
            state = origin[sensor][state];
            if (state < 0) {
                plan.add(sensor);
                state = ~state;
            }
        }
        bounds.offer(kernel.toEdges(plan.toArray()), length[size - 1]);
        bounds.refute(bounds.next().score());
    }
}
