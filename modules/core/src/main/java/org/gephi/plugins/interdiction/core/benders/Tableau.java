package org.gephi.plugins.interdiction.core.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * A dense tableau for the dual simplex method, which gains and loses rows and columns as it goes. Each row has a basic
 * variable and its rate of change with each column's. The objective is raised.
 *
 * @param <T> what the variables stand for
 */
final class Tableau<T> {
    /** By column: the variable that is not basic, its value, and the objective's rate of change with it. */
    final List<Variable<T>> columns;

    final List<Row<T>> rows;
    double[] at;
    double[] objective;

    private final MinHeap ratios = new MinHeap();

    /** One whose bounds are equal is dropped when it leaves the basis. */
    static final class Variable<T> {
        final T subject;
        final double lower;
        final double upper;

        Variable(T subject, double lower, double upper) {
            this.subject = subject;
            this.lower = lower;
            this.upper = upper;
        }
    }

    /** A basic variable. */
    static final class Row<T> {
        Variable<T> variable;
        double value;
        double[] rates;
        /** Of the rates, as they were when the row was first found out of bounds in a solve; 0 until then. */
        double norm;

        Row(Variable<T> variable, double value, double[] rates) {
            this.variable = variable;
            this.value = value;
            this.rates = rates;
        }
    }

    private long uncounted;

    Tableau() {
        columns = new ArrayList<>();
        rows = new ArrayList<>();
        at = new double[16];
        objective = new double[16];
    }

    Tableau(Tableau<T> other) {
        columns = new ArrayList<>(other.columns);
        rows = new ArrayList<>();
        int room = columns.size() + 4;
        at = Arrays.copyOf(other.at, room);
        objective = Arrays.copyOf(other.objective, room);
        other.rows.forEach(row -> rows.add(new Row<>(row.variable, row.value, Arrays.copyOf(row.rates, room))));
    }

    /** A column of zeros, with its variable at 0. */
    int addColumn(Variable<T> variable) {
        int column = columns.size();
        if (column == at.length) {
            at = Arrays.copyOf(at, 2 * column);
            objective = Arrays.copyOf(objective, 2 * column);
            rows.forEach(row -> row.rates = Arrays.copyOf(row.rates, 2 * column));
        }
        columns.add(variable);
        at[column] = 0;
        objective[column] = 0;
        rows.forEach(row -> row.rates[column] = 0);
        return column;
    }

    Row<T> addRow(Variable<T> variable, double value) {
        rows.add(new Row<>(variable, value, new double[at.length]));
        return rows.get(rows.size() - 1);
    }

    /** The last column takes its place. */
    void removeColumn(int column) {
        int last = columns.size() - 1;
        Collections.swap(columns, column, last);
        columns.remove(last);
        at[column] = at[last];
        objective[column] = objective[last];
        rows.forEach(row -> row.rates[column] = row.rates[last]);
    }

    void move(int column, double to) {
        double step = to - at[column];
        at[column] = to;
        for (int i = 0; step != 0 && i < rows.size(); i++) {
            rows.get(i).value += step * rows.get(i).rates[column];
        }
    }

    void addMultiple(double[] to, double factor, double[] rates) {
        for (int column = 0, count = columns.size(); column < count; column++) {
            to[column] += factor * rates[column];
        }
    }

    /** Pivots until the basic variables are within their bounds, or it seems stuck. */
    void solve(BooleanSupplier stopped) {
        rows.forEach(row -> row.norm = 0);
        for (int left = 50 + 4 * rows.size(); left > 0 && (left % 32 != 0 || !stopped.getAsBoolean()); left--) {
            Row<T> worst = null;
            double most = 0;
            for (Row<T> row : rows) {
                double excess = Math.max(row.variable.lower - row.value, row.value - row.variable.upper);
                if (excess > Tolerances.FEASIBLE) {
                    row.norm = row.norm > 0 ? row.norm : norm(row.rates);
                    double score = excess * excess / row.norm;
                    worst = score > most ? row : worst;
                    most = Math.max(most, score);
                }
            }
            if (worst == null || !fix(worst)) {
                return;
            }
        }
    }

    private double norm(double[] rates) {
        double sum = Tolerances.TINY;
        for (int column = 0, count = columns.size(); column < count; column++) {
            sum += rates[column] * rates[column];
        }
        return sum;
    }

    /** The ratio test, which flips bounded variables for as long as that is not enough. */
    private boolean fix(Row<T> row) {
        double sign = row.value < row.variable.lower ? 1 : -1;
        double bound = sign > 0 ? row.variable.lower : row.variable.upper;
        ratios.clear();
        for (int column = 0; column < columns.size(); column++) {
            double direction = at[column] > 0 ? -1 : 1;
            double rate = sign * direction * row.rates[column];
            if (rate > Tolerances.SMALLEST_PIVOT) {
                ratios.push(column, (Math.max(0, -direction * objective[column]) + Tolerances.DUAL_FEASIBLE) / rate);
            }
        }
        while (!ratios.isEmpty()) {
            int column = ratios.pop();
            double upper = columns.get(column).upper;
            if (ratios.isEmpty() || upper * Math.abs(row.rates[column]) >= sign * (bound - row.value)) {
                pivot(row, column, bound);
                return true;
            }
            move(column, upper - at[column]);
        }
        return false;
    }

    /** How many there have been since the last call. */
    long takePivots() {
        long count = uncounted;
        uncounted = 0;
        return count;
    }

    private void pivot(Row<T> row, int column, double bound) {
        uncounted++;
        double rate = row.rates[column];
        move(column, at[column] + (bound - row.value) / rate);
        for (int other = 0; other < columns.size(); other++) {
            row.rates[other] /= -rate;
        }
        row.rates[column] = 1 / rate;
        for (Row<T> other : rows) {
            if (!other.equals(row)) {
                substitute(other.rates, column, row.rates);
            }
        }
        substitute(objective, column, row.rates);
        Variable<T> leaving = row.variable;
        row.variable = columns.set(column, leaving);
        row.value = at[column];
        row.norm = 0;
        at[column] = bound;
        if (leaving.lower == leaving.upper) {
            removeColumn(column);
        }
    }

    private void substitute(double[] rates, int column, double[] entering) {
        double factor = rates[column];
        rates[column] = 0;
        if (Math.abs(factor) > Tolerances.NEGLIGIBLE) {
            addMultiple(rates, factor, entering);
        }
    }
}
