package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gephi.plugins.interdiction.core.algorithms.IntList;

/** One trip's route under some lengths, and by how much it gets longer if each of its arcs alone is interdicted. */
final class Detours {
    /** With more raised arcs, it is quicker to search again than to look at each. */
    private static final int MOST_CHANGES = 300;

    final int[] route;

    /** In the route's order; infinite where no route is left. */
    final double[] rises;

    private final Lengths lengths;

    /** No longer route has a bearing on any of them. */
    private final double longest;

    Detours(int[] route, double[] rises, Lengths lengths, double longest) {
        this.route = route;
        this.rises = rises;
        this.lengths = lengths;
        this.longest = longest;
    }

    /** The same, for other lengths under which it holds. The old ones can then be forgotten. */
    Detours under(Lengths others) {
        return new Detours(route, rises, others, longest);
    }

    /** Whether the lengths differ only on arcs that are too far out of the way. */
    boolean holdsUnder(Lengths others, IntToDoubleFunction shortestThroughArc) {
        if (others.raised.size() > MOST_CHANGES) {
            return false;
        }
        for (IntList raised : List.of(lengths.raised, others.raised)) {
            for (int i = 0; i < raised.size(); i++) {
                int arc = raised.get(i);
                if (lengths.byArc[arc] != others.byArc[arc] && shortestThroughArc.applyAsDouble(arc) <= longest) {
                    return false;
                }
            }
        }
        return true;
    }
}
