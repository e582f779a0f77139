package org.gephi.plugins.interdiction.core.fragment.distance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.IntList;
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;
import org.gephi.plugins.interdiction.core.benders.Cut;
import org.gephi.plugins.interdiction.core.benders.Subproblem;
import org.gephi.plugins.interdiction.core.connectivity.Articulation;
import org.gephi.plugins.interdiction.core.connectivity.PieceCost;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;
import org.gephi.plugins.interdiction.core.fragment.Centralities;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;

/** A measure of distances as a Benders subproblem, with the bounds that its plans are offered to. */
final class PathSubproblem implements Subproblem {
    private static final int MOST_GROUPS = 64;

    private final Distances distances;
    private final SiteGraph graph;
    private final Bounds bounds;
    private final Consumer<int[]> polish;
    private final Runnable beforePass;
    private final Queue<PathLabels> idle = new ConcurrentLinkedQueue<>();
    /** The sources, with those that are near each other together: they have the same trouble, and so share a cut. */
    private final int[] sources;

    /** Each better plan is handed on to be polished. The other action lets a heuristic take turns with the proof. */
    PathSubproblem(Distances distances, Bounds bounds, Consumer<int[]> polish, Runnable beforePass) {
        this.beforePass = beforePass;
        this.distances = distances;
        this.bounds = bounds;
        this.polish = polish;
        graph = distances.graph;
        IntList order = new IntList();
        new Articulation(graph).forEachVertex(new boolean[graph.size], PieceCost.pairs(0), order::add);
        sources = Arrays.stream(order.toArray())
                .filter(vertex -> graph.weight[vertex] > 0)
                .toArray();
    }

    @Override
    public double noise() {
        return Tolerances.noise(4 * graph.size);
    }

    @Override
    public double sumFor(Value value) {
        return value.amount;
    }

    @Override
    public Value valueAtMost(double sum) {
        return Value.of(sum);
    }

    @Override
    public Cut[] separate(int[] chosen, BitSet open, double[] shares, BooleanSupplier stopped) {
        beforePass.run();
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

    @Override
    public void offer(int[] plan, BooleanSupplier stopped) {
        offerValued(plan, distances.measure(graph.verticesOf(plan), stopped));
    }

    private void offerValued(int[] plan, double measure) {
        if (!Double.isNaN(measure)
                && bounds.isImprovement(Value.of(0 - measure), bounds.prices().of(plan))) {
            bounds.offer(plan, 0 - measure);
            polish.accept(plan);
        }
    }

    @Override
    public void offerWithOneMore(int[] plan, BitSet open, BooleanSupplier stopped) {
        int[] vertices = graph.verticesOf(plan);
        int[] more = graph.verticesOf(open.stream().toArray());
        double measure = distances.measure(vertices, stopped);
        offerValued(plan, measure);
        if (more.length > 0 && !Double.isNaN(measure)) {
            distances.losses(vertices, more, graph.size, stopped).ifPresent(losses -> {
                for (int vertex : Centralities.sortedBy(more, own -> losses[own])) {
                    int[] longer = IntArrays.with(plan, graph.siteOf(vertex));
                    Value atMost = Value.of(losses[vertex] - measure * (1 - noise()));
                    if (losses[vertex] > 0
                            && bounds.isImprovement(atMost, bounds.prices().of(longer))) {
                        offer(longer, stopped);
                    }
                }
            });
        }
    }
}
