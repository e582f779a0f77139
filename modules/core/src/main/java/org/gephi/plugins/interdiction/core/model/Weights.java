package org.gephi.plugins.interdiction.core.model;

import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/**
 * The costs or capacities of a graph, before and after interdiction. A node has one only if it is interdicted.
 * Immutable.
 */
public final class Weights {
    private final double[] plain;
    private final double[] interdicted;
    private final double[] interdictedNodes;
    private final boolean rounded;

    /**
     * @param interdictedNodes may be empty if no site has a node
     * @param rounded whether some weight was rounded when it was derived, as a logarithm or a reciprocal is
     */
    public Weights(double[] plain, double[] interdicted, double[] interdictedNodes, boolean rounded) {
        this.plain = plain.clone();
        this.interdicted = interdicted.clone();
        this.interdictedNodes = interdictedNodes.clone();
        this.rounded = rounded;
    }

    public double plain(int edge) {
        return plain[edge];
    }

    /** In total, and not what interdiction adds. */
    public double interdicted(int edge) {
        return interdicted[edge];
    }

    public double interdictedNode(int node) {
        return interdictedNodes[node];
    }

    public boolean isRounded() {
        return rounded;
    }

    /** The units in which sums of so many of these weights are exact. */
    public ValueScale scale(int terms) {
        int edges = plain.length;
        return rounded
                ? ValueScale.continuum(terms)
                : ValueScale.ofDecimals(
                        2 * edges + interdictedNodes.length,
                        i -> i < edges
                                ? plain[i]
                                : i < 2 * edges ? interdicted[i - edges] : interdictedNodes[i - 2 * edges],
                        terms);
    }
}
