package org.gephi.plugins.interdiction.core.fragment.distance;

import java.util.Arrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.MinHeap;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * The Benders cut of one source after another. A pair stays as close as some path unless a vertex of that path is
 * removed, which bounds the loss linearly. The best paths are those with the least shares for their length, and they
 * are found by setting labels. One thread at a time uses it.
 */
final class PathLabels {
    /** A longer path is kept if its shares are lower by this. */
    private static final double WORTHWHILE = 20 * Tolerances.INTEGRAL;
    /** Among paths of one length, that with fewer open vertices is preferred. */
    static final double OPEN = Tolerances.FEASIBLE;
    /** After so many labels for each vertex, only shorter paths are kept. */
    private static final int MOST_LABELS = 6;

    final double[] gainBySite;
    final IntList touched = new IntList();

    private final SiteGraph graph;
    private final Closeness closeness;
    private final boolean isUniform;
    /** By vertex: the label that was settled last, and the one that was made last; -1 for none. */
    private final int[] settled;

    private final int[] waiting;
    private final IntList order = new IntList();
    private final MinHeap heap = new MinHeap();

    private int count;
    private int[] vertex = new int[64];
    private int[] parent = new int[64];
    private double[] length = new double[64];
    private double[] share = new double[64];
    private double[] load = new double[64];

    PathLabels(Distances distances) {
        graph = distances.graph;
        closeness = distances.closeness;
        isUniform = distances.isUniform;
        gainBySite = new double[graph.siteCount()];
        settled = new int[graph.size];
        waiting = new int[graph.size];
        Arrays.fill(settled, -1);
        Arrays.fill(waiting, -1);
    }

    /**
     * Adds the source's gains for the vertices whose share is above 0, and returns its part of the measure on these
     * paths.
     */
    double addCut(int source, double[] shares) {
        count = 0;
        order.clear();
        if (shares[source] >= 1 - Tolerances.INTEGRAL) {
            return 0;
        }
        add(source, -1, 0, shares[source]);
        for (int read = 0; isUniform ? read < count : !heap.isEmpty(); read++) {
            settle(isUniform ? read : heap.pop(), shares);
        }
        double factor = graph.weight[source] / 2;
        for (int i = order.size() - 1; i >= 0; i--) {
            int label = order.get(i);
            if (i > 0) {
                load[parent[label]] += load[label];
            }
            if (shares[vertex[label]] > 0) {
                Cut.addGain(gainBySite, touched, graph.siteOf(vertex[label]), factor * load[label]);
            }
        }
        for (int label = 0; label < count; label++) {
            settled[vertex[label]] = -1;
            waiting[vertex[label]] = -1;
        }
        return factor * load[0];
    }

    private void settle(int label, double[] shares) {
        int at = vertex[label];
        int before = settled[at];
        if (before >= 0 && share[label] > share[before] - WORTHWHILE) {
            return;
        }
        // A shorter path answers only for what the pair is closer by it than by this one.
        load[label] = label == 0 ? 0 : graph.weight[at] * closeness.at(length[label]);
        if (before >= 0) {
            load[before] -= load[label];
        }
        settled[at] = label;
        order.add(label);
        if (!isUniform || graph.degree(at) == 0 || length[label] + graph.length[0] <= closeness.radius) {
            extend(label, shares);
        }
    }

    private void extend(int label, double[] shares) {
        double ownLength = length[label];
        double ownShare = share[label];
        for (int arc = graph.first[vertex[label]], end = graph.first[vertex[label] + 1]; arc < end; arc++) {
            int head = graph.neighbour[arc];
            double longer = ownLength + graph.length[arc];
            double sum = ownShare + shares[head];
            int rival = waiting[head];
            if (sum >= 1 - Tolerances.INTEGRAL || longer > closeness.radius) {
                continue;
            }
            if (rival < 0 || longer < length[rival]) {
                add(head, label, longer, sum);
            } else if (longer == length[rival] && longer > ownLength) {
                // A label that is longer than this one has not been settled, so it can still be changed.
                if (sum < share[rival]) {
                    share[rival] = sum;
                    parent[rival] = label;
                }
            } else if (sum < share[rival] - WORTHWHILE && count < MOST_LABELS * graph.size) {
                add(head, label, longer, sum);
            }
        }
    }

    private void add(int head, int from, double ownLength, double ownShare) {
        if (settled[head] >= 0 && ownShare > share[settled[head]] - WORTHWHILE) {
            return;
        } else if (count == vertex.length) {
            vertex = Arrays.copyOf(vertex, 2 * count);
            parent = Arrays.copyOf(parent, 2 * count);
            length = Arrays.copyOf(length, 2 * count);
            share = Arrays.copyOf(share, 2 * count);
            load = Arrays.copyOf(load, 2 * count);
        }
        vertex[count] = head;
        parent[count] = from;
        length[count] = ownLength;
        share[count] = ownShare;
        waiting[head] = count;
        if (!isUniform) {
            heap.push(count, ownLength);
        }
        count++;
    }
}
