package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;

/**
 * The cheapest fractional plan that satisfies some cuts, by the dual simplex method, with prices as fractions of the
 * budget. Every variable lies between two bounds, so any basis is a valid start after cuts or fixings have been added.
 * Fixings are undone only by going back to a {@link State}.
 *
 * <p>Nothing computed here is trusted: {@link DualBound} turns the multipliers into a bound that holds whatever they
 * are.
 */
final class CoveringLp {
    private static final double CUTOFF = 1 + 10 * Tolerances.PERTURBATION;
    private static final int PIVOTS_PER_REFRESH = 20_000;
    private static final int NONE = Integer.MIN_VALUE;

    /** A larger inverse takes too much memory to keep for every node on the way down. */
    private static final int LARGEST_KEPT = 350;

    private static final int AT_BOUND = -1;
    private static final int NO_COLUMN = -2;

    final Basis basis = new Basis();
    private final Kernel kernel;
    private final Fixings fixings;

    // By sensor. Those in a cut are columns, unless they are banned; and so are those that are bought.
    private final IntList columns = new IntList();
    private final double[] x;
    private final double[] reduced;
    private final double[] slope;
    private final int[] place;

    private final IntList blocking = new IntList();
    private double[] value = new double[0];
    private double[] image = new double[0];
    private double[] byRow = new double[0];
    private double[] pivotRow = new double[0];
    private double perBudget = 1;
    private double objective;
    private int pivots;
    private long uncounted;
    private long work;

    enum Ending {
        OPTIMAL,
        OVER_BUDGET,
        UNFINISHED
    }

    /** The programme at one node. It never changes, and any thread can go on from it. */
    static final class State {
        static final State EMPTY = new State(new Cut[0], new int[0], new double[0], 0);

        private final Basis basis = new Basis();

        /** The cuts of a basis that was too large to keep. */
        private final Cut[] loose;

        private final int[] columns;
        private final double[] reduced;
        private final int pivots;

        private State(Cut[] loose, int[] columns, double[] reduced, int pivots) {
            this.loose = loose;
            this.columns = columns;
            this.reduced = reduced;
            this.pivots = pivots;
        }

        boolean hasBasis() {
            return loose.length == 0;
        }
    }

    CoveringLp(Kernel kernel, Fixings fixings) {
        this.kernel = kernel;
        this.fixings = fixings;
        x = new double[kernel.sensorCount()];
        reduced = new double[x.length];
        slope = new double[x.length];
        place = new int[x.length];
        Arrays.fill(place, NO_COLUMN);
    }

    long work() {
        return work;
    }

    /** How many there have been since the last call. */
    long takePivots() {
        long count = uncounted;
        uncounted = 0;
        return count;
    }

    IntList columns() {
        return columns;
    }

    /** The solution by sensor. The array is live. */
    double[] solution() {
        return x;
    }

    /** An array by sensor that is free between solves. On a million edges, one fewer for each thread counts. */
    double[] scratch() {
        return slope;
    }

    double cost(int sensor) {
        return kernel.price[sensor] * perBudget;
    }

    /** An estimate of the last solve's bound. */
    double objective() {
        return objective;
    }

    State save() {
        double[] own = new double[columns.size()];
        for (int k = 0; k < own.length; k++) {
            own[k] = reduced[columns.get(k)];
        }
        boolean kept = basis.size <= LARGEST_KEPT;
        State state = new State(Arrays.copyOf(basis.cuts, kept ? 0 : basis.size), columns.toArray(), own, pivots);
        if (kept) {
            state.basis.copyFrom(basis);
        }
        return state;
    }

    /** The state must be one of the same budget. */
    void restore(State state, long budget) {
        perBudget = 1.0 / Math.max(1, budget);
        while (!columns.isEmpty()) {
            dropColumn(columns.size() - 1);
        }
        for (int k = 0; k < state.columns.length; k++) {
            int sensor = state.columns[k];
            columns.add(sensor);
            place[sensor] = AT_BOUND;
            reduced[sensor] = state.hasBasis() ? state.reduced[k] : perturbedCost(sensor);
        }
        basis.copyFrom(state.basis);
        for (int p = 0; p < basis.size; p++) {
            basis.put(basis.basic[p], p, place);
        }
        for (Cut cut : state.loose) {
            basis.add(cut, place);
        }
        pivots = state.pivots;
        work += 4L * columns.size() + (long) basis.size * (10 + basis.size / 4);
    }

    void addColumn(int sensor) {
        if (place[sensor] == NO_COLUMN) {
            columns.add(sensor);
            place[sensor] = AT_BOUND;
            reduced[sensor] = perturbedCost(sensor);
        }
    }

    private void dropColumn(int index) {
        place[columns.get(index)] = NO_COLUMN;
        x[columns.get(index)] = 0;
        columns.swapRemove(index);
    }

    /** The cut has no banned sensor. */
    void add(Cut cut) {
        for (int sensor : cut.sensors) {
            addColumn(sensor);
        }
        basis.add(cut, place);
        work += 12L * basis.size + 2L * cut.sensors.length;
    }

    /** Drops the cuts that have been slack for more than so many calls, and the columns that play no part. */
    void tidy(int maxAge) {
        for (int row = basis.size - 1; row >= 0; row--) {
            basis.age[row] = basis.slackPlace[row] < 0 ? 0 : basis.age[row] + 1;
            if (basis.age[row] > maxAge) {
                basis.remove(row, place);
            }
        }
        Arrays.fill(byRow, 0, basis.size, 1);
        computeSlopes(byRow, 1);
        for (int k = columns.size() - 1; k >= 0; k--) {
            int sensor = columns.get(k);
            if (place[sensor] < 0
                    && x[sensor] == 0
                    && fixings.lower(sensor) == 0
                    && (slope[sensor] == 0 || !fixings.isFree(sensor))) {
                dropColumn(k);
            }
        }
    }

    /** Pivots until the solution is optimal, its price is above the budget, or so many pivots are done. */
    Ending solve(int allowance) {
        if (value.length < basis.size) {
            value = new double[2 * basis.size];
            image = new double[value.length];
            byRow = new double[value.length];
            pivotRow = new double[value.length];
        }
        if (pivots > PIVOTS_PER_REFRESH) {
            restart();
        }
        computeSolution();
        int leaving = mostInfeasible();
        for (int done = 0;
                leaving >= 0 && objective <= CUTOFF && done < allowance;
                done++, leaving = mostInfeasible()) {
            if (!pivot(leaving)) {
                restart();
                computeSolution();
            }
        }
        for (int p = 0; p < basis.size; p++) {
            if (basis.basic[p] >= 0) {
                x[basis.basic[p]] = value[p] - excess(p);
            }
        }
        return objective > CUTOFF ? Ending.OVER_BUDGET : leaving < 0 ? Ending.OPTIMAL : Ending.UNFINISHED;
    }

    void dropCuts() {
        basis.size = 0;
        restart();
    }

    /** Goes back to the basis of slacks, which has no rounding errors. */
    private void restart() {
        pivots = 0;
        for (int k = 0; k < columns.size(); k++) {
            place[columns.get(k)] = AT_BOUND;
            reduced[columns.get(k)] = perturbedCost(columns.get(k));
        }
        int rows = basis.size;
        basis.size = 0;
        for (int row = 0; row < rows; row++) {
            basis.add(basis.cuts[row], place);
        }
    }

    private double perturbedCost(int sensor) {
        double noise = ((sensor * 0x9E3779B97F4A7C15L) >>> 11) * 0x1p-53;

        return cost(sensor) * (1 + Tolerances.PERTURBATION * noise);
    }

    /** Puts each non-basic sensor at the bound that its reduced cost asks for, and solves for the basic ones. */
    private void computeSolution() {
        objective = 0;
        Arrays.fill(byRow, 0, basis.size, -1);
        for (int k = 0; k < columns.size(); k++) {
            int sensor = columns.get(k);
            x[sensor] = place[sensor] >= 0
                    ? 0
                    : reduced[sensor] < -Tolerances.DUAL_FEASIBLE ? fixings.upper(sensor) : fixings.lower(sensor);
            if (x[sensor] == 1) {
                objective += cost(sensor);
                for (int row = 0; row < basis.size; row++) {
                    byRow[row] += basis.cuts[row].weightOf(sensor);
                }
                work += 4L * basis.size;
            }
        }
        work += 2L * columns.size() + basis.solve(byRow, value);
        for (int p = 0; p < basis.size; p++) {
            objective += basis.basic[p] >= 0 ? cost(basis.basic[p]) * value[p] : 0;
        }
    }

    /** By how much a basic variable is above its upper bound (positive) or below its lower one (negative). */
    private double excess(int p) {
        int variable = basis.basic[p];
        double above = variable < 0 ? 0 : value[p] - fixings.upper(variable);
        double below = variable < 0 ? value[p] : value[p] - fixings.lower(variable);
        return below < 0 ? below : above > 0 ? above : 0;
    }

    private int mostInfeasible() {
        int worst = -1;
        double steepest = 0;
        for (int p = 0; p < basis.size; p++) {
            double excess = excess(p);
            if (excess * excess > steepest * basis.norm[p] && Math.abs(excess) > Tolerances.FEASIBLE) {
                steepest = excess * excess / basis.norm[p];
                worst = p;
            }
        }
        return worst;
    }

    /** One step of the dual simplex method; false if the inverse has lost accuracy. */
    private boolean pivot(int leaving) {
        double excess = excess(leaving);
        double sign = Math.signum(excess);
        basis.rowAt(leaving, pivotRow);
        computeSlopes(pivotRow, sign);
        int entering = ratioTest(sign);
        if (entering == NONE) {
            // There is no solution, and a step along this ray gives multipliers that show it.
            moveDuals(sign, (1.01 - objective) / Math.abs(excess));
            objective = 1.01;
            return true;
        }
        double rate = entering >= 0 ? slope[entering] : sign * pivotRow[~entering];
        for (int row = 0; row < basis.size; row++) {
            byRow[row] = entering >= 0 ? -basis.cuts[row].weightOf(entering) : row == ~entering ? 1 : 0;
        }
        work += basis.solve(byRow, image);
        if (Math.abs(sign * image[leaving] - rate) > Tolerances.PIVOT_DRIFT * Math.abs(rate)) {
            return false;
        }
        double step = Math.max(0, (entering >= 0 ? reduced[entering] : basis.dual[~entering]) / rate);
        moveDuals(sign, step);
        objective += step * Math.abs(excess);
        exchange(leaving, entering, excess, -sign * step);
        return true;
    }

    private void computeSlopes(double[] multipliers, double sign) {
        for (int k = 0; k < columns.size(); k++) {
            slope[columns.get(k)] = 0;
        }
        for (int row = 0; row < basis.size; row++) {
            if (multipliers[row] != 0) {
                int[] sensors = basis.cuts[row].sensors;
                double[] weights = basis.cuts[row].weights;
                double factor = sign * multipliers[row];
                for (int k = 0; k < sensors.length; k++) {
                    slope[sensors[k]] -= factor * weights[k];
                }
                work += sensors.length;
            }
        }
        work += 4L * columns.size() + 12L * basis.size;
    }

    /** Harris's test: of the variables that block the step at about the same point, the one with the largest pivot. */
    private int ratioTest(double sign) {
        double limit = Double.MAX_VALUE;
        blocking.clear();
        for (int k = 0; k < columns.size(); k++) {
            int sensor = columns.get(k);
            double direction = 1 - 2 * x[sensor];
            double rate = direction * slope[sensor];
            double room = Math.abs(reduced[sensor]);
            if (room <= limit * rate
                    && rate > Tolerances.SMALLEST_PIVOT
                    && place[sensor] < 0
                    && fixings.isFree(sensor)) {
                limit = Math.min(limit, (room + Tolerances.DUAL_FEASIBLE) / rate);
                blocking.add(sensor);
            }
        }
        for (int row = 0; row < basis.size; row++) {
            double rate = sign * pivotRow[row];
            double room = Math.abs(basis.dual[row]);
            if (room <= limit * rate && rate > Tolerances.SMALLEST_PIVOT && basis.slackPlace[row] < 0) {
                limit = Math.min(limit, (room + Tolerances.DUAL_FEASIBLE) / rate);
                blocking.add(~row);
            }
        }
        int entering = NONE;
        double largest = 0;
        for (int i = 0; i < blocking.size(); i++) {
            int variable = blocking.get(i);
            double rate = Math.abs(variable >= 0 ? slope[variable] : pivotRow[~variable]);
            if (rate > largest && Math.abs(variable >= 0 ? reduced[variable] : basis.dual[~variable]) <= limit * rate) {
                largest = rate;
                entering = variable;
            }
        }
        return entering;
    }

    private void moveDuals(double sign, double step) {
        for (int k = 0; k < columns.size(); k++) {
            reduced[columns.get(k)] -= step * slope[columns.get(k)];
        }
        for (int row = 0; row < basis.size; row++) {
            basis.dual[row] -= step * sign * pivotRow[row];
        }
    }

    private void exchange(int leaving, int entering, double excess, double leavingReducedCost) {
        int left = basis.basic[leaving];
        if (left >= 0) {
            x[left] = excess > 0 ? fixings.upper(left) : fixings.lower(left);
            reduced[left] = leavingReducedCost;
        } else {
            basis.dual[~left] = leavingReducedCost;
        }
        double change = excess / image[leaving];
        for (int p = 0; p < basis.size; p++) {
            value[p] -= change * image[p];
        }
        value[leaving] = change + (entering >= 0 ? x[entering] : 0);
        basis.put(left, AT_BOUND, place);
        basis.put(entering, leaving, place);
        work += basis.pivot(leaving, pivotRow, image);
        pivots++;
        uncounted++;
    }
}
