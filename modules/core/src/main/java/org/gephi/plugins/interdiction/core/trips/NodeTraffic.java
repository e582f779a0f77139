package org.gephi.plugins.interdiction.core.trips;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** How the trips that start or end at each node fare under a plan. It serves pictures, so floats will do. */
public final class NodeTraffic {
    private final float[] served;
    private final float[] before;
    private final float[] added;
    private final BitSet stranded = new BitSet();

    NodeTraffic(int nodeCount) {
        served = new float[nodeCount];
        before = new float[nodeCount];
        added = new float[nodeCount];
    }

    void addServed(int node, double weight, double harmBefore, double harmAdded) {
        served[node] += (float) weight;
        before[node] += (float) harmBefore;
        added[node] += (float) harmAdded;
    }

    void addStranded(int node) {
        stranded.set(node);
    }

    void add(NodeTraffic other) {
        IntStream.range(0, served.length)
                .forEach(node -> addServed(node, other.served[node], other.before[node], other.added[node]));
        stranded.or(other.stranded);
    }

    /** Of some nodes, the one with the most trips that get through; -1 if none does. */
    public int busiest(IntPredicate among) {
        return IntStream.range(0, served.length)
                .filter(node -> served[node] > 0 && among.test(node))
                .reduce((best, node) -> served[node] > served[best] ? node : best)
                .orElse(-1);
    }

    /** Whether it has trips, and all of them are stranded. */
    public boolean isIsolated(int node) {
        return stranded.get(node) && served[node] == 0;
    }

    /** By what share the trips that get through have become worse. */
    public double rise(int node) {
        return added[node] > 0 ? added[node] / Math.abs(before[node]) : 0;
    }
}
