package org.gephi.plugins.interdiction.core.network;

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

    public double minKey() {
        return keys[0];
    }

    public void push(int item, double key) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && keys[(hole - 1) >> 1] > key) {
            hole = move((hole - 1) >> 1, hole);
        }
        items[hole] = item;
        keys[hole] = key;
    }

    public int pop() {
        int top = items[0];
        double key = keys[--size];
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            hole = move(child, hole);
        }
        move(size, hole);
        return top;
    }

    private int move(int from, int to) {
        items[to] = items[from];
        keys[to] = keys[from];
        return from;
    }
}
