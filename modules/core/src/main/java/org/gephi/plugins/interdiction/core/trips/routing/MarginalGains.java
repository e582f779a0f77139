package org.gephi.plugins.interdiction.core.trips.routing;

import java.math.BigDecimal;
import java.util.Arrays;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;

/** The cost of some trips under a plan, and what interdicting each further site alone would add to it. */
public final class MarginalGains {
    /** By site. The harm falls by what the trips that a site strands had cost. */
    public final double[] addedHarm;

    private final BigDecimal[] addedStranded;
    private final TripCostFunction measure;
    private double harm;
    private BigDecimal stranded = BigDecimal.ZERO;

    public MarginalGains(TripCostFunction measure, int siteCount) {
        this.measure = measure;
        addedHarm = new double[siteCount];
        addedStranded = new BigDecimal[siteCount];
        Arrays.fill(addedStranded, BigDecimal.ZERO);
    }

    public double harm() {
        return harm;
    }

    /** The weight with no route left, in the user's terms. */
    public BigDecimal stranded() {
        return stranded;
    }

    public BigDecimal addedStranded(int site) {
        return addedStranded[site];
    }

    public void add(ShortestPathTree tree) {
        double sum = 0;
        BigDecimal entries = BigDecimal.ZERO;
        for (int node : tree.destinations()) {
            sum += tree.weights()[node] * measure.of(tree.distance[node]);
            if (measure.strands(tree.distance[node])) {
                entries = entries.add(tree.trips.entries[node]);
            }
        }
        harm += sum;
        stranded = entries.signum() == 0 ? stranded : stranded.add(entries.multiply(tree.trips.factor));
    }

    void add(int site, double added, BigDecimal weight) {
        addedHarm[site] += added;
        if (weight.signum() != 0) {
            addedStranded[site] = addedStranded[site].add(weight);
        }
    }

    public void add(MarginalGains other) {
        harm += other.harm;
        stranded = stranded.add(other.stranded);
        for (int site = 0; site < addedHarm.length; site++) {
            add(site, other.addedHarm[site], other.addedStranded[site]);
        }
    }

    public void clear() {
        harm = 0;
        stranded = BigDecimal.ZERO;
        Arrays.fill(addedHarm, 0);
        Arrays.fill(addedStranded, BigDecimal.ZERO);
    }

    public Value value() {
        return measure.strandsFirst() ? Value.of(stranded, harm) : Value.of(harm);
    }

    /** Where a site takes away nearly all of the harm, what is left is known only to within the noise of the whole. */
    public Value valueWith(int site) {
        double amount = harm + addedHarm[site];
        return measure.strandsFirst() && addedStranded[site].signum() != 0
                ? Value.of(stranded.add(addedStranded[site]), amount)
                : value().withAmount(amount);
    }

    /** Whether {@link #valueWith} has lost digits that matter, so that the plan must be valued anew. */
    public boolean cancelsWith(int site, ValueGrid grid) {
        return !grid.isExactAt(harm) && Tolerances.cancels(harm + addedHarm[site], harm);
    }
}
