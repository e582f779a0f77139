package org.gephi.plugins.interdiction.core.trips.benders;

import org.gephi.plugins.interdiction.core.algorithms.IntList;

/** A linear bound on the harm to one group of trips: a constant, and a gain for each site. */
final class Cut {
    final int group;
    final double constant;
    final int[] sites;
    final double[] gains;

    /** Takes the gains that have been summed by site, and leaves those sums at zero. */
    Cut(int group, double constant, double[] gainBySite, IntList touched) {
        this.group = group;
        this.constant = constant;
        sites = touched.toArray();
        gains = new double[sites.length];
        for (int i = 0; i < sites.length; i++) {
            gains[i] = gainBySite[sites[i]];
            gainBySite[sites[i]] = 0;
        }
    }

    double at(double[] shares) {
        double sum = constant;
        for (int i = 0; i < sites.length; i++) {
            sum += gains[i] * shares[sites[i]];
        }
        return sum;
    }

    void addTo(double[] bySite, double factor) {
        for (int i = 0; i < sites.length; i++) {
            bySite[sites[i]] += factor * gains[i];
        }
    }

    void erase(double[] bySite) {
        for (int site : sites) {
            bySite[site] = 0;
        }
    }
}
