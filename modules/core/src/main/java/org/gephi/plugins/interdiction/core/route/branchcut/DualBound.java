package org.gephi.plugins.interdiction.core.route.branchcut;

import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * What any plan must cost, as a fraction of the budget, by weak duality. It takes the programme's multipliers as mere
 * suggestions and works from the cuts and the true prices, so an error in the simplex method can weaken the bound but
 * never make it wrong.
 */
final class DualBound {
    private final CoveringLp lp;
    private final Fixings fixings;
    private final double[] reduced;
    private double bound;

    DualBound(CoveringLp lp, Fixings fixings) {
        this.lp = lp;
        this.fixings = fixings;
        reduced = lp.scratch();
    }

    double compute() {
        IntList columns = lp.columns();
        for (int k = 0; k < columns.size(); k++) {
            reduced[columns.get(k)] = lp.cost(columns.get(k));
        }
        double sum = 0;
        for (int row = 0; row < lp.basis.size; row++) {
            Cut cut = lp.basis.cuts[row];
            double dual = lp.basis.dual[row];
            if (dual > 0) {
                sum += dual;
                for (int k = 0; k < cut.sensors.length; k++) {
                    reduced[cut.sensors[k]] -= dual * cut.weights[k];
                }
            }
        }
        double magnitude = 1 + sum;
        for (int k = 0; k < columns.size(); k++) {
            int sensor = columns.get(k);
            double term = reduced[sensor] * (reduced[sensor] < 0 ? fixings.upper(sensor) : fixings.lower(sensor));
            sum += term;
            magnitude += Math.abs(term);
        }

        bound = sum - Tolerances.DUAL_MARGIN * magnitude;
        return bound;
    }

    /** Whether buying a free sensor would take the bound past the budget. */
    boolean rulesOut(int sensor) {
        return bound + reduced[sensor] > 1;
    }

    /** Whether doing without a free sensor would. */
    boolean demands(int sensor) {
        return bound - reduced[sensor] > 1;
    }
}
