package org.gephi.plugins.interdiction.core.network;

import java.util.BitSet;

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

    public final double[] guarded;

    /** The sites that have a sensor already. */
    public final BitSet installed = new BitSet();

    /** Nodes, of which the invader picks the cheapest pair. */
    public final BitSet sources = new BitSet();

    public final BitSet sinks = new BitSet();

    /** Whether some cost was rounded when it was derived, as a logarithm or a reciprocal. */
    public boolean roundedCosts;

    Scenario(int nodeCount, int edgeCount, int siteCount) {
        this.nodeCount = nodeCount;
        tail = new int[edgeCount];
        head = new int[edgeCount];
        cost = new double[edgeCount];
        price = new double[siteCount];
        guarded = new double[siteCount];
    }

    /** Whether a site takes no sensor, whatever its cells say. */
    public abstract boolean isExempt(int site);

    /** What crossing a site costs with no sensor. */
    public abstract double plain(int site);

    /** The site that is paid for on leaving a node by an edge. */
    public abstract int siteOnLeaving(int node, int edge);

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
        if (single) {
            return builder.build(sources.nextSetBit(0), sinks.nextSetBit(0));
        }
        int source = builder.nodeCount - 2;
        sources.stream().forEach(node -> builder.add(source, node, false, NOT_FOR_SALE, 0, 0));
        sinks.stream().forEach(node -> builder.add(node, source + 1, false, NOT_FOR_SALE, 0, 0));
        return builder.build(source, source + 1);
    }

    void addSite(Network.Builder builder, int site, int from, int to, boolean bothWays, boolean withSensor) {
        double total = isExempt(site) ? plain(site) : guarded[site];
        builder.add(from, to, bothWays, price[site], withSensor ? total : plain(site), total);
    }
}
