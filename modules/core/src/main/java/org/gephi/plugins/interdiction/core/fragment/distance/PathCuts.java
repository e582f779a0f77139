package org.gephi.plugins.interdiction.core.fragment.distance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;
import org.gephi.plugins.interdiction.core.connectivity.Articulation;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.cuts.CutSource;

/**
 * Benders cuts for a measure of distances: a pair stays as close as a path of theirs until a vertex on it is removed.
 */
final class PathCuts implements CutSource {
    private static final int MOST_GROUPS = 64;

    private final Distances distances;
    private final SiteGraph graph;
    private final Queue<PathLabels> idle = new ConcurrentLinkedQueue<>();

    /** The sources, with those that are near each other together: they have the same trouble, and so share a cut. */
    private final int[] sources;

    PathCuts(Distances distances) {
        this.distances = distances;
        graph = distances.graph;
        IntList order = new IntList();
        new Articulation(graph).forEachVertex(new boolean[graph.size], PieceCost.pairs(0), order::add);
        sources = Arrays.stream(order.toArray())
                .filter(vertex -> graph.weight[vertex] > 0)
                .toArray();
    }

    @Override
    public Cut[] separate(int[] chosen, BitSet open, double[] shares, double enough, BooleanSupplier stopped) {
        double[] byVertex = new double[graph.size];
        open.stream().forEach(site -> byVertex[graph.vertexOf(site)] = shares[site] + PathLabels.OPEN);
        Arrays.stream(chosen).forEach(site -> byVertex[graph.vertexOf(site)] = 1);
        Cut[] cuts = new Cut[Math.max(1, Math.min(MOST_GROUPS, sources.length))];
        ParallelFor.run(distances.threads(), cuts.length, group -> {
            PathLabels labels = Objects.requireNonNullElseGet(idle.poll(), () -> new PathLabels(distances));
            labels.touched.clear();
            double measure = 0;
            int end = (int) ((group + 1L) * sources.length / cuts.length);
            for (int i = (int) ((long) group * sources.length / cuts.length); i < end; i++) {
                if (distances.isHeavy() && i % 16 == 15 && stopped.getAsBoolean()) {
                    break;
                }
                measure += labels.addCut(sources[i], byVertex);
            }
            cuts[group] = new Cut(group, -measure, labels.gainBySite, labels.touched);
            idle.add(labels);
        });
        // A cut that lacks some sources is weaker, but still true.
        return cuts;
    }
}
