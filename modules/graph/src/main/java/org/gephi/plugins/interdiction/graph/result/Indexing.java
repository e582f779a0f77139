package org.gephi.plugins.interdiction.graph.result;

/**
 * Which result columns get an index. Without one, Gephi's Partition scans the table again for each value. But an index
 * takes seconds for a million cells, ten times what writing them does.
 */
public enum Indexing {
    /** Flags and roles have few values, so they can do without much sooner than numbers. */
    FOR_BROWSING(50_000, 500_000),
    /** For a graph that is only written to a file. */
    NONE(-1, -1);

    private final int edgesForFlags;
    private final int edgesForNumbers;

    Indexing(int edgesForFlags, int edgesForNumbers) {
        this.edgesForFlags = edgesForFlags;
        this.edgesForNumbers = edgesForNumbers;
    }

    boolean covers(Class<?> type, int edges) {
        return edges <= (Number.class.isAssignableFrom(type) ? edgesForNumbers : edgesForFlags);
    }
}
