package org.gephi.plugins.interdiction.core.algorithms;

import java.util.Arrays;

/** Writes to an array, and keeps the old values. */
public final class UndoLog {
    private final double[] values;
    private final IntList indices = new IntList();
    private double[] old = new double[16];

    public UndoLog(double[] values) {
        this.values = values;
    }

    public void set(int index, double value) {
        if (value != values[index]) {
            if (size() == old.length) {
                old = Arrays.copyOf(old, 2 * old.length);
            }
            old[size()] = values[index];
            indices.add(index);
            values[index] = value;
        }
    }

    public int size() {
        return indices.size();
    }

    public int indexAt(int position) {
        return indices.get(position);
    }

    public void undoTo(int size) {
        while (size() > size) {
            int index = indices.pop();
            values[index] = old[size()];
        }
    }

    void clear() {
        indices.clear();
    }
}
