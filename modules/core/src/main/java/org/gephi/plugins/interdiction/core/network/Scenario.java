package org.gephi.plugins.interdiction.core.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.Components;

/**
 * A network as a planner has it, to be filled in once. Sensors stand on sites, which are its edges or its nodes. Site i
 * is edge i of its {@link #network}, and node i is node i there.
 */
public abstract class Scenario {
    static final double NOT_FOR_SALE = Double.POSITIVE_INFINITY;

    public final int nodeCount;

    /** By edge. */
    public final int[] tail;

    public final int[] head;
    public final double[] cost;
    public final BitSet undirected = new BitSet();

    /** By site: a sensor's price, infinite where none may stand, and what crossing then costs in total. */
    public final double[] price;

    public final double[] interdicted;

    /** The sites that have a sensor already. */
    public final BitSet installed = new BitSet();

    /** Nodes, of which the invader picks the cheapest pair. */
    public final BitSet sources = new BitSet();

    public final BitSet sinks = new BitSet();

    /** Nodes at which a route may start or end, but which it may not pass through. */
    public final BitSet zones = new BitSet();
    /** By site: the other half of a two-way road, or else the site itself. */
    final int[] twin;

    /** Whether some cost was rounded when it was derived, as a logarithm or a reciprocal. */
    public boolean roundedCosts;

    Scenario(int nodeCount, int edgeCount, int siteCount) {
        this.nodeCount = nodeCount;
        tail = new int[edgeCount];
        head = new int[edgeCount];
        cost = new double[edgeCount];
        price = new double[siteCount];
        interdicted = new double[siteCount];
        twin = IntStream.range(0, siteCount).toArray();
    }

    /** Whether a site takes no sensor, whatever its cells say. */
    public abstract boolean isExempt(int site);

    /** What crossing a site costs with no sensor. */
    public abstract double plain(int site);

    /** The site that is paid for on leaving a node by an edge. */
    public abstract int siteOnLeaving(int node, int edge);

    /** The network's node at which a trip from a node starts. A trip to a node ends at the node of the same number. */
    public abstract int exit(int node);

    /** Makes one site of two opposite edges, at the higher price. */
    public abstract void pair(int edge, int opposite);

    /** The same for each two that are not paired yet. Call it once the costs and prices are in. */
    public abstract void pairOppositeEdges();

    /** Adds up amounts on the edges of a network with no sources or sinks, in which our edges come last. */
    public double[] sumByEdge(double[] amounts) {
        int[] edges = edgesOf(IntStream.range(0, amounts.length).toArray());
        double[] sums = new double[cost.length];
        for (int i = 0; i < edges.length; i++) {
            sums[edges[i]] += amounts[amounts.length - edges.length + i];
        }
        return sums;
    }

    public boolean isEnd(int node) {
        return sources.get(node) || sinks.get(node);
    }

    /** The site that stands for a pair of twins in a plan. */
    public int site(int either) {
        return Math.min(either, twin[either]);
    }

    /** Some sites, each with its twin. */
    public IntStream withTwins(int... sites) {
        return Arrays.stream(sites)
                .flatMap(site -> twin[site] == site ? IntStream.of(site) : IntStream.of(site, twin[site]));
    }

    /** Our edges among some of the network's, in the same order. */
    public abstract int[] edgesOf(int[] networkEdges);

    /** A builder with all our edges, and with room for so many more nodes, which come last. */
    abstract Network.Builder expand(BitSet withSensor, BitSet bothWays, int moreNodes);

    /** A sensor that is there already becomes part of its site's cost. */
    public Network network() {
        return build(installed, undirected);
    }

    /** As if no sensor were there yet. Its edges have the same ids. */
    public Network bare() {
        return build(new BitSet(), undirected);
    }

    /** As if no sensor were there yet, and every edge ran both ways. */
    public Network bareBothWays() {
        BitSet all = new BitSet();
        all.set(0, cost.length);
        return build(new BitSet(), all);
    }

    /** Several sources or sinks are joined to one by free edges. */
    private Network build(BitSet withSensor, BitSet bothWays) {
        boolean single = sources.cardinality() == 1 && sinks.cardinality() == 1;
        Network.Builder builder = expand(withSensor, bothWays, single ? 0 : 2);
        builder.setRoundedCosts(roundedCosts);
        builder.setTwins(twin);
        if (!sources.isEmpty() && !zones.isEmpty()) {
            // A cheapest route never passes through a source.
            BitSet closed = (BitSet) zones.clone();
            closed.andNot(sources);
            builder.closeExits(closed);
        }
        if (single) {
            return builder.build(sources.nextSetBit(0), sinks.nextSetBit(0));
        }
        int source = builder.nodeCount - 2;
        sources.stream().forEach(node -> builder.add(source, node, false, NOT_FOR_SALE, 0, 0));
        sinks.stream().forEach(node -> builder.add(node, source + 1, false, NOT_FOR_SALE, 0, 0));
        return builder.build(source, source + 1);
    }

    void addSite(Network.Builder builder, int site, int from, int to, boolean bothWays, boolean withSensor) {
        double total = isExempt(site) ? plain(site) : interdicted[site];
        builder.add(from, to, bothWays, price[site], withSensor ? total : plain(site), total);
    }

    public boolean hasTwin(int site) {
        return twin[site] != site;
    }

    /** Of the edges that are usable, whichever way they run. */
    public Components components(IntPredicate usable) {
        return new Components(nodeCount, tail, head, usable);
    }
}
