package org.gephi.plugins.interdiction.core.trips.routing;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What all threads' {@link RouteTrees} share: the landmarks, and each trip's routes as far as memory allows. */
final class KnownRoutes {
    /** The arcs of all kept routes together, which take up to about 90 MiB with their detours. */
    private static final long KEPT_ARCS = 6_000_000;

    private static final int STARTS = 4;
    private static final int KEPT_CHANGES = 3;

    final Landmarks landmarks;
    final BitSet bridges;

    /** By origin, and then by the index of the destination. */
    private final AtomicReferenceArray<@Nullable OfOrigin> byOrigin;

    private final AtomicLong keptArcs = new AtomicLong();
    private final ArcGraph graph;
    private final long trips;

    /** The latest last. */
    private final Deque<Change> changes = new ArrayDeque<>();

    /** By the index of the destination. */
    static final class OfOrigin {
        /** With nothing interdicted; null where there is no route. */
        final List<int @Nullable []> usual;

        /** Those that were found last. */
        final AtomicReferenceArray<@Nullable Detours> detours;

        OfOrigin(List<int @Nullable []> usual) {
            this.usual = usual;
            detours = new AtomicReferenceArray<>(usual.size());
        }
    }

    KnownRoutes(ShortestPathForest forest, int threads) {
        landmarks = new Landmarks(
                forest.graph,
                IntStream.range(0, STARTS)
                        .map(i -> forest.root(forest.start(i, STARTS)))
                        .toArray(),
                threads);
        bridges = Bridges.of(forest.graph);
        graph = forest.graph;
        trips = forest.demand.tripCount();
        byOrigin = new AtomicReferenceArray<>(forest.originCount());
    }

    OfOrigin of(int origin, Supplier<OfOrigin> search) {
        OfOrigin known = byOrigin.get(origin);
        if (known != null) {
            return known;
        }
        OfOrigin found = search.get();
        if (keptArcs.addAndGet(found.usual.stream()
                        .filter(Objects::nonNull)
                        .mapToLong(route -> route.length)
                        .sum())
                <= KEPT_ARCS) {
            byOrigin.set(origin, found);
        }
        return found;
    }

    /** In one pass, all trips ask for the same one or two. */
    synchronized Change between(Lengths before, Lengths after) {
        for (Change change : changes) {
            if (change.before.equals(before) && change.after.equals(after)) {
                return change;
            }
        }
        if (changes.size() == KEPT_CHANGES) {
            changes.remove();
        }
        changes.add(new Change(before, after, graph, landmarks, trips));
        return changes.getLast();
    }
}
