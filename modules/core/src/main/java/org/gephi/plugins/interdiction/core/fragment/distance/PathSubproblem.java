package org.gephi.plugins.interdiction.core.fragment.distance;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.benders.Subproblem;
import org.gephi.plugins.interdiction.core.connectivity.SiteGraph;
import org.gephi.plugins.interdiction.core.cuts.Cut;
import org.gephi.plugins.interdiction.core.fragment.Centralities;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.gephi.plugins.interdiction.core.numbers.Value;

/** A measure of distances as a Benders subproblem, with the bounds that its plans are offered to. */
final class PathSubproblem implements Subproblem {

    private final Distances distances;
    private final SiteGraph graph;
    private final Bounds bounds;
    private final Consumer<int[]> polish;
    private final Runnable beforePass;
    private final PathCuts cuts;

    /** Each better plan is handed on to be polished. The other action lets a heuristic take turns with the proof. */
    PathSubproblem(Distances distances, Bounds bounds, Consumer<int[]> polish, Runnable beforePass) {
        this.beforePass = beforePass;
        this.distances = distances;
        this.bounds = bounds;
        this.polish = polish;
        graph = distances.graph;
        cuts = new PathCuts(distances);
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
        return cuts.separate(chosen, open, shares, Double.POSITIVE_INFINITY, stopped);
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
