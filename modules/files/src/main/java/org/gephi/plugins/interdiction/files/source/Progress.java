package org.gephi.plugins.interdiction.files.source;

/** Is told how far reading or writing has come. It may throw a {@link CancellationException} to stop the work. */
@FunctionalInterface
public interface Progress {
    Progress NONE = share -> {};

    /** From 0 to 1. */
    void reached(double share);

    /** For a step that takes up this part of the whole. */
    default Progress part(double from, double to) {
        return share -> reached(from + share * (to - from));
    }

    /** To be called for each of many elements; only a few calls are passed on. */
    default void count(int done, int all) {
        if (done % 4096 == 0) {
            reached((double) done / Math.max(1, all));
        }
    }
}
