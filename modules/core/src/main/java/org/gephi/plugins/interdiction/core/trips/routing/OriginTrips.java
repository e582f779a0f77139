package org.gephi.plugins.interdiction.core.trips.routing;

import java.math.BigDecimal;

/** The trips of one origin that have a route with nothing interdicted. */
final class OriginTrips {
    static final OriginTrips NONE = new OriginTrips(new int[0], new double[0], new BigDecimal[0], BigDecimal.ONE);

    /** The nodes at which they end. */
    final int[] ends;
    /** By node, in units. */
    final double[] weights;
    /** By node. A trip's exact weight is its entry times the factor. */
    final BigDecimal[] entries;

    final BigDecimal factor;

    OriginTrips(int[] ends, double[] weights, BigDecimal[] entries, BigDecimal factor) {
        this.ends = ends;
        this.weights = weights;
        this.entries = entries;
        this.factor = factor;
    }

    static OriginTrips empty(int nodeCount) {
        return new OriginTrips(new int[0], new double[nodeCount], new BigDecimal[nodeCount], BigDecimal.ONE);
    }
}
