package org.gephi.plugins.interdiction.core.trips.routing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;

/** The cost of some trips under a plan, and what interdicting each further site alone would add to it. */
public final class MarginalGains implements SiteEffects {
    /** By site. The harm falls by what the trips that a site strands had cost. */
    public final double[] addedHarm;

    private final BigDecimal[] addedStranded;
    final TripCostFunction measure;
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

    /** Returns the harm to the tree's trips. */
    public double add(ShortestPathTree tree) {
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
        return sum;
    }

    @Override
    public void add(int site, double added, BigDecimal weight) {
        addedHarm[site] += added;
        if (weight.signum() != 0) {
            addedStranded[site] = addedStranded[site].add(weight);
        }
    }

    public void add(MarginalGains other) {
        add(other, 1);
    }

    /** So many times over. */
    public void add(MarginalGains other, double factor) {
        UnaryOperator<BigDecimal> scaled =
                weight -> factor == 1 || weight.signum() == 0 ? weight : weight.multiply(BigDecimal.valueOf(factor));
        harm += factor * other.harm;
        stranded = stranded.add(scaled.apply(other.stranded));
        for (int site = 0; site < addedHarm.length; site++) {
            add(site, factor * other.addedHarm[site], scaled.apply(other.addedStranded[site]));
        }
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

    void addHarm(double more) {
        harm += more;
    }
}
