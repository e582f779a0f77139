package org.gephi.plugins.interdiction.core.algorithms;

import java.util.Arrays;

/** A binary heap of ints by double keys. An item may be in it several times; callers skip the stale copies. */
public final class MinHeap {
    private int[] items = new int[64];
    private double[] keys = new double[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public int peek() {
        return items[0];
    }

    public double minKey() {
        return keys[0];
    }

    public void push(int item, double key) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        rise(size++, item, key);
    }

    /** Bottom-up deletion (Wegener 1993): it saves a comparison on each level. */
    public int pop() {
        int top = items[0];
        int item = items[--size];
        double key = keys[size];
        keys[size] = Double.POSITIVE_INFINITY;
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {

            hole = move(child + (keys[child + 1] < keys[child] ? 1 : 0), hole);
        }
        rise(hole, item, key);
        return top;
    }

    private void rise(int from, int item, double key) {
        int hole = from;
        while (hole > 0 && keys[(hole - 1) >> 1] > key) {
            hole = move((hole - 1) >> 1, hole);
        }
        items[hole] = item;
        keys[hole] = key;
    }

    private int move(int from, int to) {
        items[to] = items[from];
        keys[to] = keys[from];
        return from;
    }
}
