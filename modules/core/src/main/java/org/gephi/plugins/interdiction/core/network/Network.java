package org.gephi.plugins.interdiction.core.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.CountingSort;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;
import org.jspecify.annotations.Nullable;

/**
 * A graph with one source and one sink, in which every edge belongs to one site. Every cost is at least zero and may be
 * infinite, and interdiction makes no edge cheaper. A <i>length</i> is a cost in the units of {@link #scale}.
 */
public final class Network {
    private final int nodeCount;
    private final int source;
    private final int sink;
    private final int[] tail;
    private final int[] head;
    private final BitSet undirected;
    private final double[] price;
    private final double[] plain;
    private final double[] interdicted;
    private final int[] site;
    private final int[] firstOfSite;
    private final int[] edgesBySite;
    private final boolean roundedCosts;
    private final Arcs outgoing;
    private final Arcs incoming;
    private final ValueScale scale;

    private Network(Builder builder, int source, int sink) {
        this.nodeCount = builder.nodeCount;
        this.source = source;
        this.sink = sink;
        this.tail = Arrays.copyOf(builder.tail, builder.size);
        this.head = Arrays.copyOf(builder.head, builder.size);
        this.undirected = (BitSet) builder.undirected.clone();
        this.price = Arrays.copyOf(builder.price, builder.siteCount);
        this.plain = Arrays.copyOf(builder.plain, builder.size);
        this.interdicted = Arrays.copyOf(builder.interdicted, builder.size);
        site = Arrays.copyOf(builder.site, builder.size);
        firstOfSite = new int[price.length + 1];
        edgesBySite = CountingSort.order(site, firstOfSite);
        roundedCosts = builder.roundedCosts;
        outgoing = new Arcs(this, false);
        incoming = new Arcs(this, true);
        scale = builder.scale == null ? scaleWith(0) : builder.scale;
    }

    /** A scale that suits one more cost too. */
    public ValueScale scaleWith(double extra) {
        IntToDoubleFunction cost = i ->
                i == 2 * tail.length ? extra : !isPassable(i / 2) ? 0 : i % 2 == 0 ? plain[i / 2] : interdicted[i / 2];
        return roundedCosts
                ? ValueScale.continuum(nodeCount)
                : ValueScale.ofDecimals(2 * tail.length + 1, cost, nodeCount);
    }

    public int nodeCount() {
        return nodeCount;
    }

    public int edgeCount() {
        return tail.length;
    }

    public int source() {
        return source;
    }

    public int sink() {
        return sink;
    }

    public int tail(int edge) {
        return tail[edge];
    }

    public int head(int edge) {
        return head[edge];
    }

    /** The end of the edge that is not the given one. */
    public int opposite(int edge, int node) {
        return tail[edge] == node ? head[edge] : tail[edge];
    }

    public boolean isUndirected(int edge) {
        return undirected.get(edge);
    }

    public int siteCount() {
        return price.length;
    }

    public int site(int edge) {
        return site[edge];
    }

    /** In ascending order. */
    public int[] edgesOf(int ownSite) {
        return Arrays.copyOfRange(edgesBySite, firstOfSite[ownSite], firstOfSite[ownSite + 1]);
    }

    /** The paper's c: what interdicting the site costs. */
    public double price(int ownSite) {
        return price[ownSite];
    }

    /** The paper's g: what crossing the edge costs. */
    public double plain(int edge) {
        return plain[edge];
    }

    /** The paper's d: what crossing the edge costs in total once it is interdicted. */
    public double interdicted(int edge) {
        return interdicted[edge];
    }

    /** Whether the edge can be on a path at all. */
    public boolean isPassable(int edge) {
        return tail[edge] != head[edge] && plain[edge] < Double.POSITIVE_INFINITY;
    }

    /** Whether the site is for sale, and would make some edge dearer. */
    public boolean isInterdictable(int ownSite) {
        for (int i = firstOfSite[ownSite]; i < firstOfSite[ownSite + 1]; i++) {
            if (hinders(edgesBySite[i])) {
                return price[ownSite] < Double.POSITIVE_INFINITY;
            }
        }
        return false;
    }

    /** Whether interdiction would make the edge dearer. */
    public boolean hinders(int edge) {
        return isPassable(edge) && interdicted[edge] > plain[edge];
    }

    public Arcs outgoing() {
        return outgoing;
    }

    public Arcs incoming() {
        return incoming;
    }

    public ValueScale scale() {
        return scale;
    }

    public double plainLength(int edge) {
        return scale.toUnits(plain[edge]);
    }

    public double interdictedLength(int edge) {
        return scale.toUnits(interdicted[edge]);
    }

    /** A new array with the length of every edge under a plan. */
    public double[] lengthsUnder(int[] plan) {
        double[] length = new double[tail.length];
        Arrays.setAll(length, this::plainLength);
        for (int own : plan) {
            for (int i = firstOfSite[own]; i < firstOfSite[own + 1]; i++) {
                length[edgesBySite[i]] = interdictedLength(edgesBySite[i]);
            }
        }
        return length;
    }

    /** No route is longer under any plan, unless it is closed: it takes no edge twice. */
    public double longestRoute() {
        return IntStream.range(0, tail.length)
                .filter(this::isPassable)
                .mapToDouble(edge -> Double.isFinite(interdicted[edge]) ? interdictedLength(edge) : plainLength(edge))
                .sum();
    }

    /**
     * No shortest path between any two nodes is longer under any plan, unless it is closed: it leaves no node twice.
     */
    public double longestPath() {
        double[] longest = new double[nodeCount];
        for (int edge = 0; edge < tail.length; edge++) {
            double length = !isPassable(edge)
                    ? 0
                    : Double.isFinite(interdicted[edge]) ? interdictedLength(edge) : plainLength(edge);
            for (int node : new int[] {tail[edge], isUndirected(edge) ? head[edge] : tail[edge]}) {
                longest[node] = Math.max(longest[node], length);
            }
        }
        return Arrays.stream(longest).sum();
    }

    /** Collects sites and edges, which each get the numbers 0, 1, 2 and so on. */
    public static final class Builder {
        private final int nodeCount;
        private final BitSet undirected = new BitSet();
        private int[] tail;
        private int[] head;
        private double[] price;
        private double[] plain;
        private double[] interdicted;
        private int size;
        private int[] site;
        private int siteCount;
        private @Nullable ValueScale scale;
        private boolean roundedCosts;

        public Builder(int nodeCount, int expectedEdges) {
            this.nodeCount = nodeCount;
            tail = new int[expectedEdges];
            head = new int[expectedEdges];
            site = new int[expectedEdges];
            price = new double[expectedEdges];
            plain = new double[expectedEdges];
            interdicted = new double[expectedEdges];
        }

        public int addSite(double c) {
            if (!(c >= 0)) {
                throw new IllegalArgumentException("Need c >= 0, not " + c);
            }
            price = siteCount < price.length ? price : Arrays.copyOf(price, 2 * siteCount + 8);
            // Adding zero turns -0.0 into 0.0.
            price[siteCount] = c + 0.0;
            return siteCount++;
        }

        /** Adds an edge that is a site of its own, with the paper's c, g and d. */
        public int add(int from, int to, boolean bothWays, double c, double g, double d) {
            return addEdge(from, to, bothWays, addSite(c), g, d);
        }

        public int addEdge(int from, int to, boolean bothWays, int ownSite, double g, double d) {
            if (!(g >= 0 && d >= g)) {
                throw new IllegalArgumentException("Need d >= g >= 0, not " + d + ", " + g);
            }
            if (size == tail.length) {
                grow(2 * size + 8);
            }
            tail[size] = Objects.checkIndex(from, nodeCount);
            head[size] = Objects.checkIndex(to, nodeCount);
            undirected.set(size, bothWays);
            site[size] = Objects.checkIndex(ownSite, siteCount);
            plain[size] = g + 0.0;
            interdicted[size] = d + 0.0;
            return size++;
        }

        /** Whether g and d were rounded when they were derived, as logarithms are. */
        public void setRoundedCosts(boolean rounded) {
            roundedCosts = rounded;
        }

        /** Has it count in another network's units, which must suit its costs. */
        public void setScale(ValueScale units) {
            scale = units;
        }

        /** Leaves no way out of some nodes. */
        void closeExits(BitSet nodes) {
            for (int edge = 0; edge < size; edge++) {
                if (undirected.get(edge) && (nodes.get(tail[edge]) || nodes.get(head[edge]))) {
                    undirected.clear(edge);
                    int from = nodes.get(tail[edge]) ? head[edge] : tail[edge];
                    head[edge] += tail[edge] - from;
                    tail[edge] = from;
                }
                if (nodes.get(tail[edge])) {
                    plain[edge] = Double.POSITIVE_INFINITY;
                    interdicted[edge] = Double.POSITIVE_INFINITY;
                }
            }
        }

        public Network build(int source, int sink) {
            if (source == sink) {
                throw new IllegalArgumentException("The source is the sink");
            }
            return new Network(this, Objects.checkIndex(source, nodeCount), Objects.checkIndex(sink, nodeCount));
        }

        private void grow(int capacity) {
            tail = Arrays.copyOf(tail, capacity);
            head = Arrays.copyOf(head, capacity);
            site = Arrays.copyOf(site, capacity);
            plain = Arrays.copyOf(plain, capacity);
            interdicted = Arrays.copyOf(interdicted, capacity);
        }
    }
}
