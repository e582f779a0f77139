package org.gephi.plugins.interdiction.core.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The knapsack problem, by keeping the choices that no other beats in both price and value (Nemhauser and Ullmann
 * 1969). Adding an item takes time linear in their number. They are numbered from the cheapest to the most valuable.
 */
public final class ParetoKnapsack {
    private final long budget;
    private final double cap;

    /** For each item and choice: the choice before that item, complemented if the item is taken. */
    private final List<int[]> previous = new ArrayList<>();

    private long[] prices = {0};
    private double[] values;
    private int size = 1;

    /** Values start from the given one, and count only up to the cap. */
    public ParetoKnapsack(long budget, double start, double cap) {
        this.budget = budget;
        this.cap = cap;
        values = new double[] {start};
    }

    /** An item adds one amount to the value if it is left, and another if it is taken. */
    public void add(long price, double ifLeft, double ifTaken) {
        long[] nextPrices = new long[2 * size];
        double[] nextValues = new double[2 * size];
        int[] from = new int[2 * size];
        int count = 0;
        int left = 0;
        int taken = 0;
        while (left < size || (taken < size && prices[taken] <= budget - price)) {
            boolean takes = taken < size
                    && prices[taken] <= budget - price
                    && (left == size || prices[taken] + price < prices[left]);
            int choice = takes ? taken++ : left++;
            long total = prices[choice] + (takes ? price : 0);
            double value = Math.min(cap, values[choice] + (takes ? ifTaken : ifLeft));
            if (count == 0 || value > nextValues[count - 1]) {
                count -= count > 0 && nextPrices[count - 1] == total ? 1 : 0;
                nextPrices[count] = total;
                nextValues[count] = value;
                from[count++] = takes ? ~choice : choice;
            }
        }
        prices = nextPrices;
        values = nextValues;
        size = count;
        previous.add(Arrays.copyOf(from, count));
    }

    /** Drops every other choice, but neither the cheapest nor the best. The result is then no longer exact. */
    public void thinOut() {
        int[] from = previous.get(previous.size() - 1);
        int count = 1;
        for (int choice = 1 + size % 2; choice < size; choice += 2) {
            prices[count] = prices[choice];
            values[count] = values[choice];
            from[count++] = from[choice];
        }
        size = count;
    }

    public int size() {
        return size;
    }

    public double value(int choice) {
        return values[choice];
    }

    /** The items that a choice takes, numbered as they were added, the last first. */
    public int[] items(int choice) {
        IntList items = new IntList();
        int at = choice;
        for (int item = previous.size() - 1; item >= 0; item--) {
            at = previous.get(item)[at];
            if (at < 0) {
                items.add(item);
                at = ~at;
            }
        }
        return items.toArray();
    }
}
