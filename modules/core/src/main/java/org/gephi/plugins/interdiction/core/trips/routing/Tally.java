package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.Arrays;

/** The harm to some trips under a plan, and what each further sensor would add to it alone. */
public final class Tally {
    /** By site. The harm falls by what the trips that a sensor strands had cost. */
    public final double[] addedHarm;

    public final double[] addedGrains;

    private final Harm measure;
    private double harm;
    private double grains;

    public Tally(Harm measure, int siteCount) {
        this.measure = measure;
        addedHarm = new double[siteCount];
        addedGrains = new double[siteCount];
    }

    public double harm() {
        return harm;
    }

    /** Of stranded weight. */
    public double grains() {
        return grains;
    }

    public void add(Tree tree) {
        double sum = 0;
        for (int node : tree.destinations()) {
            sum += tree.weights()[node] * measure.of(tree.distance[node]);
            grains += Double.isInfinite(tree.distance[node]) ? measure.grains(tree.weights()[node]) : 0;
        }
        harm += sum;
    }

    void add(int site, double added, double stranded) {
        addedHarm[site] += added;
        addedGrains[site] += stranded;
    }

    public void add(Tally other) {
        harm += other.harm;
        grains += other.grains;
        for (int site = 0; site < addedHarm.length; site++) {
            add(site, other.addedHarm[site], other.addedGrains[site]);
        }
    }

    public void clear() {
        harm = 0;
        grains = 0;
        Arrays.fill(addedHarm, 0);
        Arrays.fill(addedGrains, 0);
    }

    /** As one number, in which so many grains are not charged. */
    public double value(double freeGrains) {
        return (grains - freeGrains) * measure.penalty() + harm;
    }

    public double valueWith(int site, double freeGrains) {
        return (grains + addedGrains[site] - freeGrains) * measure.penalty() + (harm + addedHarm[site]);
    }
}
