package org.gephi.plugins.interdiction.core.model;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.gephi.plugins.interdiction.core.algorithms.Adjacency;
import org.gephi.plugins.interdiction.core.algorithms.Components;

/** A mixed multigraph whose nodes and edges are numbered from 0. Immutable. */
public final class Topology {
    private final int nodeCount;
    private final int[] tail;
    private final int[] head;
    private final BitSet undirected;
    private final BitSet zones;

    public Topology(int nodeCount, int[] tail, int[] head, BitSet undirected) {
        this(nodeCount, tail.clone(), head.clone(), (BitSet) undirected.clone(), new BitSet());
    }

    private Topology(int nodeCount, int[] tail, int[] head, BitSet undirected, BitSet zones) {
        this.nodeCount = nodeCount;
        this.tail = tail;
        this.head = head;
        this.undirected = undirected;
        this.zones = zones;
    }

    /** The same graph, with these {@linkplain #zones zones}. */
    public Topology withZones(BitSet nodes) {
        return new Topology(nodeCount, tail, head, undirected, (BitSet) nodes.clone());
    }

    /** The same graph, with every edge undirected. */
    public Topology undirected() {
        BitSet all = new BitSet();
        all.set(0, tail.length);
        return new Topology(nodeCount, tail, head, all, zones);
    }

    public int nodeCount() {
        return nodeCount;
    }

    public int edgeCount() {
        return tail.length;
    }

    public int tail(int edge) {
        return tail[edge];
    }

    public int head(int edge) {
        return head[edge];
    }

    public boolean isUndirected(int edge) {
        return undirected.get(edge);
    }

    /** The nodes at which a route may start or end, but which it may not pass through. */
    public BitSet zones() {
        return (BitSet) zones.clone();
    }

    /** The edges by which each node can be left. */
    public Adjacency outgoing() {
        return new Adjacency(nodeCount(), tail, head, this::isUndirected);
    }

    /** The edges by which each node can be entered. */
    public Adjacency incoming() {
        return new Adjacency(nodeCount(), /* tail= */ head, /* head= */ tail, this::isUndirected);
    }

    /** The edges at each node, whichever way they run. */
    public Adjacency incident() {
        return new Adjacency(nodeCount(), tail, head, edge -> true);
    }

    /** Over the edges that are usable, whichever way they run. */
    public Components components(IntPredicate usable) {
        return new Components(nodeCount, tail, head, usable);
    }
}
