package org.gephi.plugins.interdiction.core.benders;

import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.game.Prices;

/**
 * A bound that does not rely on the simplex method: a weighted sum of cuts is linear in the sites, so no plan beats its
 * fractional knapsack.
 */
final class Knapsack {
    /** By site. */
    final double[] gain;

    private final Prices prices;
    private double constant;
    private double magnitude;
    /** What a unit of the budget gains at the margin. */
    private double rate;

    private double bound;

    /** Rounding can move a sum by the given share of its terms. */
    Knapsack(Branch branch, Prices prices, int siteCount, long left, double noise) {
        this.prices = prices;
        gain = new double[siteCount];
        branch.master.mix((cut, weight) -> {
            constant += weight * cut.constant;
            magnitude += weight * Math.abs(cut.constant);
            cut.addTo(gain, weight);
        });
        double gained = 0;
        for (int site = branch.chosen.nextSetBit(0); site >= 0; site = branch.chosen.nextSetBit(site + 1)) {
            gained += gain[site];
        }
        MinHeap bestFirst = new MinHeap();
        for (int site = branch.open.nextSetBit(0); site >= 0; site = branch.open.nextSetBit(site + 1)) {
            if (gain[site] > 0) {
                bestFirst.push(site, -gain[site] / (double) prices.of(site));
            }
        }
        for (long room = left; !bestFirst.isEmpty(); ) {
            int site = bestFirst.pop();
            if (prices.of(site) > room) {
                rate = gain[site] / (double) prices.of(site);
                gained += rate * (double) room;
                break;
            }
            room -= prices.of(site);
            gained += gain[site];
        }
        bound = constant + gained + noise * (magnitude + 2 * gained);
    }

    double bound() {
        return bound;
    }

    /** What the bound loses at least without a site if this is above 0, and with it if it is below. */
    double surplus(int site) {
        return gain[site] - rate * (double) prices.of(site);
    }

    /** By how much the budget can fall before the bound loses so much. */
    double slack(double loss) {
        return loss / rate;
    }
}
