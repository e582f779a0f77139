package org.gephi.plugins.interdiction.core.trips;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;

/** The traffic under the plans that were last asked for, as far as a fixed amount of memory allows. Thread-safe. */
final class RecentTraffic {
    /** About 64 MiB. */
    private static final int KEPT_EDGES = 4_000_000;

    private static final int LEAST_PLANS = 8;

    private final Map<BitSet, Traffic> byPlan = new LinkedHashMap<>(LEAST_PLANS, 1, true);
    private final int capacity;

    RecentTraffic(int edgeCount) {
        capacity = Math.max(LEAST_PLANS, KEPT_EDGES / Math.max(1, edgeCount));
    }

    synchronized boolean isEmpty() {
        return byPlan.isEmpty();
    }

    synchronized Optional<Traffic> under(int[] plan) {
        return Optional.ofNullable(byPlan.get(IntArrays.toSet(plan)));
    }

    /** The empty plan is never dropped. */
    synchronized void keep(int[] plan, Traffic traffic) {
        byPlan.put(IntArrays.toSet(plan), traffic);
        if (byPlan.size() > capacity) {
            byPlan.keySet().stream()
                    .filter(sites -> !sites.isEmpty())
                    .findFirst()
                    .ifPresent(byPlan::remove);
        }
    }
}
