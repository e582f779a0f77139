package org.gephi.plugins.interdiction.core.game;

import java.util.concurrent.atomic.LongAdder;

/** How much work a search has done, and when it found its best plan. Thread-safe. */
public final class SearchStatistics {
    private final LongAdder nodes = new LongAdder();
    private final LongAdder pivots = new LongAdder();
    private final long started = System.nanoTime();
    private volatile long improved = started;

    /** A branch of a search tree, or a plan of an enumeration. */
    public void countNode() {
        nodes.increment();
    }

    public void countNodes(long count) {
        nodes.add(count);
    }

    /** Of the simplex method. */
    public void countPivots(long count) {
        pivots.add(count);
    }

    void noteImprovement() {
        improved = System.nanoTime();
    }

    /** Counts the work of a search that was a part of this one. */
    public void add(SearchStatistics part) {
        nodes.add(part.nodes());
        pivots.add(part.pivots());
    }

    public long nodes() {
        return nodes.sum();
    }

    public long pivots() {
        return pivots.sum();
    }

    /** From the start of the search. */
    public double secondsToBest() {
        return (improved - started) / 1e9;
    }
}
