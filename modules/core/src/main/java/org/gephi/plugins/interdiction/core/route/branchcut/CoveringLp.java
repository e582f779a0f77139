package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.gephi.plugins.interdiction.core.network.IntList;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;

/**
 * The cheapest fractional plan that satisfies some cuts, by the dual simplex method, with prices as fractions of the
 * budget. Every variable lies between two bounds, so any basis is a valid start after cuts or fixings have changed.
 *
 * <p>Nothing computed here is trusted: {@link DualBound} turns the multipliers into a bound that holds whatever they
 * are.
 */
final class CoveringLp {

    private static final double CUTOFF = 1 + 10 * Tolerances.PERTURBATION;
    private static final int PIVOTS_PER_REFRESH = 20_000;
    private static final int NONE = Integer.MIN_VALUE;

    private final Kernel kernel;
    private final Fixings fixings;
    private final BasisInverse inverse = new BasisInverse();
    private final List<Cut> cuts = new ArrayList<>();
    private final Deque<Cut> spareCuts = new ArrayDeque<>();

    // By sensor. Only those that have appeared in a cut are columns.
    private final IntList columns = new IntList();
    private final boolean[] isColumn;
    private final double[] x;
    private final double[] reduced;
    private final double[] slope;
    private final int[] position;

    // By place in the basis: a sensor, or the complement of a cut's index for its slack.
    private int[] basic = new int[0];
    private double[] value = new double[0];
    private double[] image = new double[0];
    private double[] gathered = new double[0];
    private int[] gatheredRows = new int[0];

    private double budget = 1;
    private double objective;
    private int pivots;
    private long work;

    // A step along a dual ray shows that there is no solution. The next solve takes it back.
    private int rayPosition;
    private double raySign;
    private double rayStep;

    enum Ending {
        OPTIMAL,
        OVER_BUDGET,
        UNFINISHED
    }

    CoveringLp(Kernel kernel, Fixings fixings) {
        this.kernel = kernel;
        this.fixings = fixings;
        isColumn = new boolean[kernel.sensorCount()];
        x = new double[isColumn.length];
        reduced = new double[isColumn.length];
        slope = new double[isColumn.length];
        position = new int[isColumn.length];
    }

    long work() {
        return work;
    }

    List<Cut> cuts() {
        return cuts;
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
        return kernel.price[sensor] / budget;
    }

    /** Forgets all cuts. */
    void reset(long newBudget) {
        budget = Math.max(1, newBudget);
        rayStep = 0;
        pivots = 0;
        spareCuts.addAll(cuts);
        cuts.clear();
        inverse.clear();
        while (!columns.isEmpty()) {
            int sensor = columns.pop();
            isColumn[sensor] = false;
            x[sensor] = 0;
        }
    }

    /** A cut to fill in and {@link #add}. */
    Cut blankCut() {
        return spareCuts.isEmpty() ? new Cut() : spareCuts.pop();
    }

    void addColumn(int sensor) {
        if (!isColumn[sensor]) {
            isColumn[sensor] = true;
            columns.add(sensor);
            position[sensor] = -1;
            reduced[sensor] = perturbedCost(sensor);
        }
    }

    void add(Cut cut) {
        int index = cuts.size();
        if (index == basic.length) {
            basic = Arrays.copyOf(basic, 2 * index + 32);
            value = new double[basic.length];
            image = new double[basic.length];
            gathered = new double[basic.length];
            gatheredRows = new int[basic.length];
        }
        cuts.add(cut);
        cut.age = 0;
        double[] row = makeSlackBasic(index);
        for (int k = 0; k < cut.size; k++) {
            addColumn(cut.sensors[k]);
            if (position[cut.sensors[k]] >= 0) {
                double[] other = inverse.row(position[cut.sensors[k]]);
                for (int i = 0; i < index; i++) {
                    row[i] += cut.weights[k] * other[i];
                }
                work += index / 2;
            }
        }
        inverse.measure(index);
    }

    /** Drops the cuts that have been slack for more than so many calls. */
    void dropStaleCuts(int patience) {
        for (int index = cuts.size() - 1; index >= 0; index--) {
            Cut cut = cuts.get(index);
            cut.age = cut.position < 0 ? 0 : cut.age + 1;
            if (cut.age > patience) {
                int last = cuts.size() - 1;
                inverse.remove(cut.position, index);
                place(basic[last], cut.position);
                Cut moved = cuts.remove(last);
                if (moved != cut) {
                    cuts.set(index, moved);
                    if (moved.position >= 0) {
                        basic[moved.position] = ~index;
                    }
                }
                spareCuts.push(cut);
                work += last;
            }
        }
    }

    /** Pivots until the solution is optimal, its price is above the budget, or so much work is done. */
    Ending solve(long allowance) {
        long deadline = work + allowance;
        if (pivots > PIVOTS_PER_REFRESH) {
            restart();
        } else if (rayStep > 0) {
            computeSlopes(inverse.row(rayPosition), raySign);
            moveDuals(inverse.row(rayPosition), raySign, -rayStep);
            rayStep = 0;
        }
        computeSolution();
        int leaving = mostInfeasible();
        for (; leaving >= 0 && objective <= CUTOFF && work < deadline; leaving = mostInfeasible()) {
            if (!pivot(leaving)) {
                restart();
                computeSolution();
            }
        }
        for (int p = 0; p < cuts.size(); p++) {
            if (basic[p] >= 0) {
                x[basic[p]] = value[p] - excess(p);
            }
        }
        return objective > CUTOFF ? Ending.OVER_BUDGET : leaving < 0 ? Ending.OPTIMAL : Ending.UNFINISHED;
    }

    /** Goes back to the basis of slacks, which sheds all rounding errors. */
    void restart() {
        pivots = 0;
        rayStep = 0;
        inverse.clear();
        for (int index = 0; index < cuts.size(); index++) {
            makeSlackBasic(index);
        }
        for (int k = 0; k < columns.size(); k++) {
            position[columns.get(k)] = -1;
            reduced[columns.get(k)] = perturbedCost(columns.get(k));
        }
    }

    private double[] makeSlackBasic(int index) {
        cuts.get(index).dual = 0;
        place(~index, index);
        return inverse.extend();
    }

    private double perturbedCost(int sensor) {
        double noise = ((sensor * 0x9E3779B97F4A7C15L) >>> 11) * 0x1p-53;
        return cost(sensor) * (1 + Tolerances.PERTURBATION * noise);
    }

    private void place(int variable, int at) {
        if (at >= 0) {
            basic[at] = variable;
        }
        if (variable >= 0) {
            position[variable] = at;
        } else {
            cuts.get(~variable).position = at;
        }
    }

    /** Puts each non-basic sensor at the bound that its reduced cost asks for, and solves for the basic ones. */
    private void computeSolution() {
        int size = cuts.size();
        objective = 0;
        Arrays.fill(gathered, 0, size, -1);
        for (int k = 0; k < columns.size(); k++) {
            int sensor = columns.get(k);
            boolean up = Math.abs(reduced[sensor]) > Tolerances.DUAL_FEASIBLE ? reduced[sensor] < 0 : x[sensor] == 1;
            x[sensor] = position[sensor] >= 0 ? 0 : up ? fixings.upper(sensor) : fixings.lower(sensor);
            if (x[sensor] == 1) {
                objective += cost(sensor);
                for (int i = 0; i < size; i++) {
                    gathered[i] += cuts.get(i).weightOf(sensor);
                }
                work += 4L * size;
            }
        }
        for (int p = 0; p < size; p++) {
            double[] row = inverse.row(p);
            double sum = 0;
            for (int i = 0; i < size; i++) {
                sum += row[i] * gathered[i];
            }
            value[p] = sum;
            objective += basic[p] >= 0 ? cost(basic[p]) * sum : 0;
        }
        work += columns.size() + (long) size * size / 2;
    }

    /** By how much a basic variable is above its upper bound (positive) or below its lower one (negative). */
    private double excess(int p) {
        if (basic[p] < 0) {
            return Math.min(0, value[p]);
        }
        return value[p] - Math.max(fixings.lower(basic[p]), Math.min(fixings.upper(basic[p]), value[p]));
    }

    private int mostInfeasible() {
        int worst = -1;
        double steepest = 0;
        for (int p = 0; p < cuts.size(); p++) {
            double excess = excess(p);
            if (Math.abs(excess) > Tolerances.FEASIBLE && excess * excess > steepest * inverse.norm(p)) {
                steepest = excess * excess / inverse.norm(p);
                worst = p;
            }
        }
        return worst;
    }

    /** One step of the dual simplex method; false if rounding errors have spoilt the inverse. */
    private boolean pivot(int leaving) {
        double excess = excess(leaving);
        double sign = Math.signum(excess);
        double[] row = inverse.row(leaving);
        computeSlopes(row, sign);
        int entering = ratioTest(row, sign);
        if (entering == NONE) {
            rayPosition = leaving;
            raySign = sign;
            rayStep = (1.01 - objective) / Math.abs(excess);
            moveDuals(row, sign, rayStep);
            objective = 1.01;
            // Taking back a long step would leave rounding errors behind.
            pivots += rayStep > 1e3 ? PIVOTS_PER_REFRESH + 1 : 0;
            return true;
        }
        double rate = entering >= 0 ? slope[entering] : sign * row[~entering];
        computeImage(entering);
        if (Math.abs(sign * image[leaving] - rate) > Tolerances.PIVOT_DRIFT * Math.abs(rate)) {
            return false;
        }
        double step = Math.max(0, (entering >= 0 ? reduced[entering] : cuts.get(~entering).dual) / rate);
        moveDuals(row, sign, step);
        objective += step * Math.abs(excess);
        exchange(leaving, entering, excess, -sign * step);
        return true;
    }

    private void computeSlopes(double[] row, double sign) {
        for (int k = 0; k < columns.size(); k++) {
            slope[columns.get(k)] = 0;
        }
        for (int i = 0; i < cuts.size(); i++) {
            if (Math.abs(row[i]) > Tolerances.NEGLIGIBLE) {
                Cut cut = cuts.get(i);
                double factor = sign * row[i];
                for (int k = 0; k < cut.size; k++) {
                    slope[cut.sensors[k]] -= factor * cut.weights[k];
                }
                work += cut.size / 2;
            }
        }
        work += 2L * columns.size() + 8L * cuts.size();
    }

    /** Harris's test: of the variables that block the step at about the same point, the one with the largest pivot. */
    private int ratioTest(double[] row, double sign) {
        double limit = Double.POSITIVE_INFINITY;
        int entering = NONE;
        double largest = Tolerances.SMALLEST_PIVOT;
        for (int pass = 0; pass < 2; pass++) {
            for (int k = -cuts.size(); k < columns.size(); k++) {
                int variable = k < 0 ? k : columns.get(k);
                double direction = k >= 0 && x[variable] == 1 ? -1 : 1;
                double rate = k < 0 ? sign * row[~k] : direction * slope[variable];
                if (rate <= largest
                        || (k < 0
                                ? cuts.get(~k).position >= 0
                                : position[variable] >= 0 || !fixings.isFree(variable))) {
                    continue;
                }
                double room = Math.max(0, k < 0 ? cuts.get(~k).dual : direction * reduced[variable]);
                if (pass == 0) {
                    limit = Math.min(limit, (room + Tolerances.DUAL_FEASIBLE) / rate);
                } else if (room <= limit * rate) {
                    largest = rate;
                    entering = variable;
                }
            }
        }
        return entering;
    }

    private void moveDuals(double[] row, double sign, double step) {
        for (int k = 0; k < columns.size(); k++) {
            reduced[columns.get(k)] -= step * slope[columns.get(k)];
        }
        for (int i = 0; i < cuts.size(); i++) {
            cuts.get(i).dual -= step * sign * row[i];
        }
    }

    /** The entering variable's column in terms of the basis. */
    private void computeImage(int entering) {
        int count = 0;
        for (int i = 0; i < cuts.size(); i++) {
            double entry = entering >= 0 ? -cuts.get(i).weightOf(entering) : i == ~entering ? 1 : 0;
            if (entry != 0) {
                gatheredRows[count] = i;
                gathered[count++] = entry;
            }
        }
        for (int p = 0; p < cuts.size(); p++) {
            double[] row = inverse.row(p);
            double sum = 0;
            for (int k = 0; k < count; k++) {
                sum += row[gatheredRows[k]] * gathered[k];
            }
            image[p] = sum;
        }
        work += (long) cuts.size() * (count / 2 + 4);
    }

    private void exchange(int leaving, int entering, double excess, double leavingReducedCost) {
        int left = basic[leaving];
        if (left >= 0) {
            x[left] = excess > 0 ? fixings.upper(left) : fixings.lower(left);
            reduced[left] = leavingReducedCost;
        } else {
            cuts.get(~left).dual = leavingReducedCost;
        }
        double change = excess / image[leaving];
        for (int p = 0; p < cuts.size(); p++) {
            value[p] -= change * image[p];
        }
        value[leaving] = change + (entering >= 0 ? x[entering] : 0);
        place(left, -1);
        place(entering, leaving);
        work += inverse.pivot(leaving, image);
        pivots++;
    }
}
