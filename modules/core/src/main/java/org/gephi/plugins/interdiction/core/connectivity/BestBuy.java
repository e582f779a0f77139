package org.gephi.plugins.interdiction.core.connectivity;

import java.util.Arrays;

/** The fractional knapsack: the most that a budget gains if the last item may be bought in part. */
final class BestBuy {
    private final long[] price;
    private int[] items = new int[8];
    private double[] ratios = new double[8];

    /** The item with the most gain for its price; -1 if none gains anything. */
    int best;

    double gained;
    /** What a unit of the budget gains at the margin. */
    double rate;

    BestBuy(long[] price) {
        this.price = price;
    }

    /** Keeps a sorted list of only those items that the budget reaches, which are few. */
    void solve(int[] open, int openCount, double[] gain, long budget) {
        int size = 0;
        long listed = 0;
        rate = 0;
        for (int i = 0; i < openCount; i++) {
            int item = open[i];
            if (gain[item] > rate * (double) price[item]) {
                insert(size++, item, gain[item] / (double) price[item]);
                listed += price[item];
                while (size > 1 && listed - price[items[size - 1]] >= budget) {
                    listed -= price[items[--size]];
                }
                rate = listed >= budget ? ratios[size - 1] : 0;
            }
        }
        best = size == 0 ? -1 : items[0];
        gained = -rate * (double) (listed - budget);
        for (int i = 0; i < size; i++) {
            gained += gain[items[i]];
        }
    }

    private void insert(int size, int item, double ratio) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
            ratios = Arrays.copyOf(ratios, 2 * size);
        }
        int at = size;
        for (; at > 0 && ratios[at - 1] < ratio; at--) {
            items[at] = items[at - 1];
            ratios[at] = ratios[at - 1];
        }
        items[at] = item;
        ratios[at] = ratio;
    }
}
