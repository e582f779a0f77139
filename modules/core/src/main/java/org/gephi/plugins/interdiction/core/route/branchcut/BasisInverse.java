package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/** The dense inverse of a simplex basis, with each row's squared norm for steepest-edge pricing. */
final class BasisInverse {

    private double[][] rows = new double[0][];
    private double[] norm = new double[0];
    private int[] nonZero = new int[0];
    private int size;

    double[] row(int position) {
        return rows[position];
    }

    double norm(int position) {
        return norm[position];
    }

    void clear() {
        size = 0;
    }

    /** Grows by a row and a column of the identity, and returns the new row for the caller to complete. */
    double[] extend() {
        if (size == rows.length) {
            int capacity = size + size / 2 + 32;
            rows = Arrays.copyOf(rows, capacity);
            for (int i = 0; i < capacity; i++) {
                rows[i] = i < size ? Arrays.copyOf(rows[i], capacity) : new double[capacity];
            }
            norm = Arrays.copyOf(norm, capacity);
            nonZero = new int[capacity];
        }
        for (int i = 0; i < size; i++) {
            rows[i][size] = 0;
        }
        double[] added = rows[size];
        Arrays.fill(added, 0, size, 0);
        added[size] = 1;
        norm[size++] = 1;
        return added;
    }

    void measure(int position) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += rows[position][i] * rows[position][i];
        }
        norm[position] = sum;
    }

    /** Drops the row and column of a basic slack; the last of each takes its place. */
    void remove(int position, int column) {
        double[] spare = rows[position];
        rows[position] = rows[--size];
        rows[size] = spare;
        norm[position] = norm[size];
        for (int i = 0; i < size; i++) {
            rows[i][column] = rows[i][size];
        }
    }

    /** Replaces the basis column at a position by one whose image is given, and returns the work done. */
    long pivot(int position, double[] image) {
        double[] pivotRow = rows[position];
        int count = 0;
        for (int i = 0; i < size; i++) {
            pivotRow[i] = Math.abs(pivotRow[i]) < Tolerances.NEGLIGIBLE ? 0 : pivotRow[i] / image[position];
            if (pivotRow[i] != 0) {
                nonZero[count++] = i;
            }
        }
        measure(position);
        long work = size;
        for (int r = 0; r < size; r++) {
            double factor = image[r];
            if (r != position && Math.abs(factor) > Tolerances.NEGLIGIBLE) {
                double[] row = rows[r];
                double overlap = 0;
                for (int k = 0; k < count; k++) {
                    int i = nonZero[k];
                    overlap += row[i] * pivotRow[i];
                    row[i] -= factor * pivotRow[i];
                }
                norm[r] = Math.max(Tolerances.TINY, norm[r] - 2 * factor * overlap + factor * factor * norm[position]);
                work += count;
            }
        }
        return work / 2;
    }
}
