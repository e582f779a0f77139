package org.gephi.plugins.interdiction.core.algorithms;

/** A stable counting sort, in O(keys + range). It gives the compressed sparse rows of an adjacency list. */
public final class CountingSort {
    private CountingSort() {}

    /**
     * Returns the indices in order of their keys. {@code first} must hold zeros, one more than there are possible keys;
     * it is filled with where each key's indices start.
     */
    public static int[] order(int[] keys, int[] first) {
        for (int key : keys) {
            first[key]++;
        }
        for (int key = 1; key < first.length; key++) {
            first[key] += first[key - 1];
        }
        int[] sorted = new int[keys.length];
        for (int i = keys.length - 1; i >= 0; i--) {
            sorted[--first[keys[i]]] = i;
        }
        return sorted;
    }
}
