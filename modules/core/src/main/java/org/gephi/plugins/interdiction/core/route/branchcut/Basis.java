package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * The rows of a programme, and a simplex basis for them with its dense inverse. A variable is a sensor, or the
 * complement of a row for its slack. The arrays are open for the sake of the inner loops.
 */
final class Basis {
    int size;

    // By row: its multiplier, its slack's place in the basis or -1, and the rounds that it has been slack.
    Cut[] cuts = new Cut[0];
    double[] dual = new double[0];
    int[] slackPlace = new int[0];
    int[] age = new int[0];

    // By place: the variable, and the squared norm of its row of the inverse, for steepest-edge pricing.
    int[] basic = new int[0];
    double[] norm = new double[0];

    /** By row and then by place, so that the inner loops add multiples of whole arrays, which the JIT vectorises. */
    private double[][] inverse = new double[0][];

    private double[] overlap = new double[0];

    private void reserve(int capacity) {
        cuts = Arrays.copyOf(cuts, capacity);
        dual = Arrays.copyOf(dual, capacity);
        slackPlace = Arrays.copyOf(slackPlace, capacity);
        age = Arrays.copyOf(age, capacity);
        basic = Arrays.copyOf(basic, capacity);
        norm = Arrays.copyOf(norm, capacity);
        overlap = new double[capacity];
        inverse = Arrays.copyOf(inverse, capacity);
        for (int row = 0; row < capacity; row++) {
            inverse[row] = row < size ? Arrays.copyOf(inverse[row], capacity) : new double[capacity];
        }
    }

    void copyFrom(Basis other) {
        if (cuts.length < other.size) {
            size = 0;
            reserve(other.size);
        }
        size = other.size;
        System.arraycopy(other.cuts, 0, cuts, 0, size);
        System.arraycopy(other.dual, 0, dual, 0, size);
        System.arraycopy(other.slackPlace, 0, slackPlace, 0, size);
        System.arraycopy(other.age, 0, age, 0, size);
        System.arraycopy(other.basic, 0, basic, 0, size);
        System.arraycopy(other.norm, 0, norm, 0, size);
        for (int row = 0; row < size; row++) {
            System.arraycopy(other.inverse[row], 0, inverse[row], 0, size);
        }
    }

    /** Adds a row whose slack is basic. The places are by sensor, and negative for those that are not basic. */
    void add(Cut cut, int[] places) {
        if (size == cuts.length) {
            reserve(size + size / 2 + 32);
        }
        int added = size++;
        for (int row = 0; row < added; row++) {
            inverse[row][added] = 0;
        }
        for (int k = 0; k < cut.sensors.length; k++) {
            int place = places[cut.sensors[k]];
            for (int row = 0; place >= 0 && row < added; row++) {
                inverse[row][added] += cut.weights[k] * inverse[row][place];
            }
        }
        norm[added] = 1;
        for (int row = 0; row < added; row++) {
            norm[added] += inverse[row][added] * inverse[row][added];
        }
        Arrays.fill(inverse[added], 0, added, 0);
        inverse[added][added] = 1;
        cuts[added] = cut;
        dual[added] = 0;
        age[added] = 0;
        slackPlace[added] = added;
        basic[added] = ~added;
    }

    /** Drops a row whose slack is basic. The last row and the last place move into the gaps. */
    void remove(int row, int[] places) {
        int place = slackPlace[row];
        int last = --size;
        for (int i = 0; i <= last; i++) {
            inverse[i][place] = inverse[i][last];
        }
        norm[place] = norm[last];
        put(basic[last], place, places);
        double[] spare = inverse[row];
        inverse[row] = inverse[last];
        inverse[last] = spare;
        if (row < last) {
            cuts[row] = cuts[last];
            dual[row] = dual[last];
            age[row] = age[last];
            put(~row, slackPlace[last], places);
        }
    }

    /** A negative place takes the variable out of the basis. */
    void put(int variable, int place, int[] places) {
        if (place >= 0) {
            basic[place] = variable;
        }
        if (variable >= 0) {
            places[variable] = place;
        } else {
            slackPlace[~variable] = place;
        }
    }

    /** The inverse's row for a place, with its noise made zero. */
    void rowAt(int place, double[] byRow) {
        for (int row = 0; row < size; row++) {
            byRow[row] = Math.abs(inverse[row][place]) > Tolerances.NEGLIGIBLE ? inverse[row][place] : 0;
        }
    }

    /** Multiplies by the inverse, and returns the work done. */
    long solve(double[] byRow, double[] byPlace) {
        Arrays.fill(byPlace, 0, size, 0);
        long work = size;
        for (int row = 0; row < size; row++) {
            if (byRow[row] != 0) {
                addMultiple(byPlace, byRow[row], inverse[row], size);
                work += 20 + size / 4;
            }
        }
        return work;
    }

    /** Replaces the column at a place by one whose image is given. The pivot row is that of {@link #rowAt}. */
    long pivot(int place, double[] pivotRow, double[] image) {
        long work = 2 * solve(pivotRow, overlap);
        double pivot = image[place];
        double own = overlap[place] / (pivot * pivot);
        for (int p = 0; p < size; p++) {
            double next = norm[p] - 2 * image[p] * overlap[p] / pivot + image[p] * image[p] * own;
            norm[p] = next > Tolerances.TINY ? next : Tolerances.TINY;
        }
        norm[place] = own;
        for (int row = 0; row < size; row++) {
            if (pivotRow[row] != 0) {
                addMultiple(inverse[row], -pivotRow[row] / pivot, image, size);
            }
            inverse[row][place] = pivotRow[row] / pivot;
        }
        return work;
    }

    private static void addMultiple(double[] sum, double factor, double[] term, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += factor * term[i];
        }
    }
}
