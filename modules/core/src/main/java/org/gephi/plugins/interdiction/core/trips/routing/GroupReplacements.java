package org.gephi.plugins.interdiction.core.trips.routing;

import java.math.BigDecimal;
import java.util.BitSet;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;

/**
 * The added cost to a tree's trips if all arcs of a compound site are interdicted, for every such site. Each takes one
 * Dijkstra search of the subtrees below its arcs.
 */
final class GroupReplacements {
    private static final double INF = Double.POSITIVE_INFINITY;

    private final ArcGraph graph;
    private final TripCostFunction harm;
    private final MinHeap heap = new MinHeap();
    private final IntList positions = new IntList();

    /** The nodes whose routes have an arc of the site. */
    private final IntList below = new IntList();

    private final boolean[] isBelow;
    private final boolean[] isHit;
    private final double[] distance;

    GroupReplacements(ArcGraph graph, TripCostFunction harm) {
        this.graph = graph;
        this.harm = harm;
        isBelow = new boolean[graph.nodeCount];
        isHit = new boolean[graph.tail.length];
        distance = new double[graph.nodeCount];
    }

    /** The tree must be indexed, and be that of the lengths. */
    void examine(ShortestPathTree tree, double[] length, BitSet sites, SiteEffects effects) {
        for (int site : graph.compound) {
            if (sites.get(site) && listBelow(tree, length, site)) {
                mark(site, true);
                reroute(tree, length);
                mark(site, false);
                addUp(tree, site, effects);
            }
        }
    }

    /** Tells whether any trip ends there. */
    private boolean listBelow(ShortestPathTree tree, double[] length, int site) {
        tree.listPositions(site, positions);
        below.clear();
        boolean hasTrips = false;
        for (int i = 0, covered = 0; i < positions.size(); i++) {
            int top = tree.order[positions.get(i)];
            if (positions.get(i) >= covered && graph.interdicted[tree.via[top]] > length[tree.via[top]]) {
                covered = tree.end[top];
                for (int at = positions.get(i); at < covered; at++) {
                    below.add(tree.order[at]);
                    hasTrips |= tree.weights()[tree.order[at]] > 0;
                }
            }
        }
        return hasTrips;
    }

    private void mark(int site, boolean on) {
        for (int i = graph.firstOfSite[site]; i < graph.firstOfSite[site + 1]; i++) {
            isHit[graph.arcsOfSite[i]] = on;
        }
        for (int i = 0; i < below.size(); i++) {
            isBelow[below.get(i)] = on;
        }
    }

    private void reroute(ShortestPathTree tree, double[] length) {
        for (int i = 0; i < below.size(); i++) {
            int node = below.get(i);
            double least = INF;
            for (int entry = graph.firstIn[node]; entry < graph.firstIn[node + 1]; entry++) {
                int arc = graph.arcsIn[entry];
                if (!isBelow[graph.tail[arc]]) {
                    double reached =
                            tree.distance[graph.tail[arc]] + (isHit[arc] ? graph.interdicted[arc] : length[arc]);
                    least = reached < least ? reached : least;
                }
            }
            distance[node] = least;
            if (least < INF) {
                heap.push(node, least);
            }
        }
        while (!heap.isEmpty()) {
            double key = heap.minKey();
            int node = heap.pop();
            for (int arc = graph.firstOut[node]; key == distance[node] && arc < graph.firstOut[node + 1]; arc++) {
                int next = graph.head[arc];
                double reached = key + (isHit[arc] ? graph.interdicted[arc] : length[arc]);
                if (isBelow[next] && reached < distance[next]) {
                    distance[next] = reached;
                    heap.push(next, reached);
                }
            }
        }
    }

    private void addUp(ShortestPathTree tree, int site, SiteEffects effects) {
        ValueGrid grid = graph.scale.grid();
        double added = 0;
        BigDecimal entries = BigDecimal.ZERO;
        for (int i = 0; i < below.size(); i++) {
            int node = below.get(i);
            // A way that is longer only by rounding is a tie.
            if (tree.weights()[node] > 0 && !grid.confirms(tree.distance[node], distance[node])) {
                added += tree.weights()[node] * harm.added(tree.distance[node], distance[node] - tree.distance[node]);
                if (harm.strands(distance[node]) && !harm.strands(tree.distance[node])) {
                    entries = entries.add(tree.trips.entries[node]);
                }
            }
        }
        effects.add(site, added, entries.signum() == 0 ? entries : entries.multiply(tree.trips.factor));
    }
}
