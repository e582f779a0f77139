package org.gephi.plugins.interdiction.core.algorithms;

import java.util.Arrays;

/** A growing array of ints, for loops that must not box. */
public final class IntList {
    private int[] items = new int[16];
    private int size;

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int pop() {
        return items[--size];
    }

    /** Removes an item by putting the last one in its place. */
    public void swapRemove(int index) {
        items[index] = items[--size];
    }

    /** Keeps the first so many, which it must have. */
    public void truncate(int count) {
        size = count;
    }

    public void clear() {
        size = 0;
    }

    public void sort() {
        Arrays.sort(items, 0, size);
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
