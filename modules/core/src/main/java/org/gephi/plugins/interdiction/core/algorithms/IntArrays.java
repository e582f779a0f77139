package org.gephi.plugins.interdiction.core.algorithms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/** Small operations on arrays of ints, such as plans. None changes its argument. */
public final class IntArrays {
    private IntArrays() {}

    /** With one more item at the end. */
    public static int[] with(int[] items, int item) {
        int[] longer = Arrays.copyOf(items, items.length + 1);
        longer[items.length] = item;
        return longer;
    }

    public static int[] without(int[] items, int item) {
        return Arrays.stream(items).filter(other -> other != item).toArray();
    }

    /** Of items that are at least 0. */
    public static BitSet toSet(int[] items) {
        BitSet set = new BitSet();
        for (int item : items) {
            set.set(item);
        }
        return set;
    }

    /** Some items in random order, or so many of them. */
    public static int[] sample(int[] items, int count, SplittableRandom random) {
        int[] shuffled = items.clone();
        int size = Math.min(count, items.length);
        for (int i = 0; i < size; i++) {
            int other = i + random.nextInt(items.length - i);
            int item = shuffled[other];
            shuffled[other] = shuffled[i];
            shuffled[i] = item;
        }
        return Arrays.copyOf(shuffled, size);
    }
}
