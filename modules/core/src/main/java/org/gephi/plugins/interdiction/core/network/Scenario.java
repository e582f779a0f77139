package org.gephi.plugins.interdiction.core.network;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A network as a planner has it, to be filled in once. Sensors stand on sites, which are either the edges or the nodes.
 * All amounts are costs; see {@link Measure} for chances.
 */
public final class Scenario {
    public final int nodeCount;
    public final boolean sensorsOnNodes;

    /** By edge. */
    public final int[] tail;

    public final int[] head;
    public final double[] cost;
    public final BitSet undirected = new BitSet();

    /** By site: a sensor's price, infinite where none may stand, and what crossing then costs in total. */
    public final double[] price;

    public final double[] guarded;

    /** The sites that have a sensor already. */
    public final BitSet installed = new BitSet();

    /** Nodes, of which the invader picks the cheapest pair. They take no sensors. */
    public final BitSet sources = new BitSet();

    public final BitSet sinks = new BitSet();

    /** Whether some cost was rounded when it was derived, as a logarithm or a reciprocal. */
    public boolean roundedCosts;

    public Scenario(int nodeCount, int edgeCount, boolean sensorsOnNodes) {
        this.nodeCount = nodeCount;
        this.sensorsOnNodes = sensorsOnNodes;
        tail = new int[edgeCount];
        head = new int[edgeCount];
        cost = new double[edgeCount];
        price = new double[sensorsOnNodes ? nodeCount : edgeCount];
        guarded = new double[price.length];
    }

    public boolean isExempt(int site) {
        return sensorsOnNodes && (sources.get(site) || sinks.get(site));
    }

    /** Whether the two have the same costs and sensors. */
    public boolean hasSameCosts(Scenario other) {
        return Arrays.equals(cost, other.cost)
                && Arrays.equals(price, other.price)
                && Arrays.equals(guarded, other.guarded)
                && installed.equals(other.installed);
    }
}
