package org.gephi.plugins.interdiction.core.cuts;

import org.gephi.plugins.interdiction.core.algorithms.IntList;

/** A linear bound on one group's part of the value: a constant, and a gain for each site. */
public final class Cut {
    public final int group;
    public final double constant;
    public final int[] sites;
    public final double[] gains;

    /** Takes the gains that have been summed by site, and leaves those sums at zero. */
    public Cut(int group, double constant, double[] gainBySite, IntList touched) {
        this.group = group;
        this.constant = constant;
        sites = touched.toArray();
        gains = new double[sites.length];
        for (int i = 0; i < sites.length; i++) {
            gains[i] = gainBySite[sites[i]];
            gainBySite[sites[i]] = 0;
        }
    }

    /** Adds to the sums that the constructor takes. */
    public static void addGain(double[] gainBySite, IntList touched, int site, double gain) {
        if (gain > 0) {
            if (gainBySite[site] == 0) {
                touched.add(site);
            }
            gainBySite[site] += gain;
        }
    }

    public double at(double[] shares) {
        double sum = constant;
        for (int i = 0; i < sites.length; i++) {
            sum += gains[i] * shares[sites[i]];
        }
        return sum;
    }

    public void addTo(double[] bySite, double factor) {
        for (int i = 0; i < sites.length; i++) {
            bySite[sites[i]] += factor * gains[i];
        }
    }

    public void erase(double[] bySite) {
        for (int site : sites) {
            bySite[site] = 0;
        }
    }
}
