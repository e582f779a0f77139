package org.gephi.plugins.interdiction.core.model;

import java.util.BitSet;

/** The sources and the sinks of a route or a flow. Any source and any sink may be used. Immutable. */
public final class Terminals {
    public static final Terminals NONE = new Terminals(new BitSet(), new BitSet());

    private final BitSet sources;
    private final BitSet sinks;

    public Terminals(BitSet sources, BitSet sinks) {
        this.sources = (BitSet) sources.clone();
        this.sinks = (BitSet) sinks.clone();
    }

    public BitSet sources() {
        return (BitSet) sources.clone();
    }

    public BitSet sinks() {
        return (BitSet) sinks.clone();
    }

    public boolean isSource(int node) {
        return sources.get(node);
    }

    public boolean isSink(int node) {
        return sinks.get(node);
    }

    public boolean contains(int node) {
        return sources.get(node) || sinks.get(node);
    }
}
