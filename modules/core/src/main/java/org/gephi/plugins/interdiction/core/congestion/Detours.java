package org.gephi.plugins.interdiction.core.congestion;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.algorithms.PathSearch;
import org.gephi.plugins.interdiction.core.algorithms.ResidualGraph;
import org.gephi.plugins.interdiction.core.model.Groups;

/** Guesses what a link's interdiction would cost: its load, times what the quickest way round it takes longer. */
final class Detours {
    /** The search for a way round gives up after so many nodes. */
    private static final int MOST_SETTLED = 1000;
    /** Of so many places in the order, one goes to a link with no way round, which may cut trips off. */
    private static final int TURNS = 4;

    private final Links links;
    private final LinkTimes times;
    private final ResidualGraph graph;
    private final PathSearch search;

    Detours(Links links, LinkTimes times) {
        this.links = links;
        this.times = times;
        graph = new ResidualGraph(links.nodeCount, links.tail, links.head);
        search = new PathSearch(graph);
    }

    /** The groups that carry any trips, the most promising first. No other changes the equilibrium. */
    int[] promising(Groups groups) {
        MinHeap detoured = new MinHeap();
        MinHeap cutOff = new MinHeap();
        for (int group = 0; group < groups.count(); group++) {
            int[] used = links.of(groups.members(group))
                    .filter(link -> times.load[link] > 0)
                    .toArray();
            double guess = Arrays.stream(used).mapToDouble(this::guess).sum();
            if (Double.isInfinite(guess)) {
                cutOff.push(
                        group,
                        -Arrays.stream(used)
                                .mapToDouble(link -> times.load[link])
                                .sum());
            } else if (used.length > 0) {
                detoured.push(group, -guess);
            }
        }
        IntList order = new IntList();
        while (!detoured.isEmpty() || !cutOff.isEmpty()) {
            order.add(
                    (detoured.isEmpty() || (!cutOff.isEmpty() && order.size() % TURNS == 0) ? cutOff : detoured).pop());
        }
        return order.toArray();
    }

    private double guess(int link) {
        double left = links.interdictedCapacity(link);
        double slowed = left == 0
                ? Double.POSITIVE_INFINITY
                : links.factor[link] * DelayCurves.raised(times.load[link] / left, links.power[link])
                        + links.freeTime[link];
        return times.load[link] * Math.max(0, Math.min(slowed, wayRound(link)) - times.time[link]);
    }

    /** Infinite if there is none nearby. */
    private double wayRound(int avoided) {
        search.startAt(links.tail[avoided]);
        for (int node = search.next(); node >= 0 && search.settled.size() <= MOST_SETTLED; node = search.next()) {
            if (node == links.head[avoided]) {
                return search.distance(node);
            }
            for (int i = graph.firstResidualArc[node]; i < graph.firstResidualArc[node + 1]; i++) {
                int way = graph.residualArcs[i];
                if (way % 2 == 0 && way / 2 != avoided) {
                    search.relax(i, times.time[way / 2]);
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
