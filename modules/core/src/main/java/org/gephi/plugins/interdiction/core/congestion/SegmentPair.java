package org.gephi.plugins.interdiction.core.congestion;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Two segments of routes that part at one node and meet at another, with no node between in common. Immutable. */
final class SegmentPair {
    /** The links of each, from the last back. */
    final int[] first;

    final int[] second;

    private final int hash;

    SegmentPair(int[] one, int[] other) {
        first = one[0] < other[0] ? one : other;
        second = one[0] < other[0] ? other : one;
        hash = 31 * Arrays.hashCode(first) + Arrays.hashCode(second);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SegmentPair
                && Arrays.equals(first, ((SegmentPair) other).first)
                && Arrays.equals(second, ((SegmentPair) other).second);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
