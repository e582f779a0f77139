package org.gephi.plugins.interdiction.core.flow;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.algorithms.IntArrays;
import org.gephi.plugins.interdiction.core.algorithms.MaxFlow;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;

/**
 * What one more site would do to the maximum flow under a plan: what its arcs can no longer carry is rerouted, or lost.
 */
final class Rerouting {
    /** Infinite if the flow is unlimited; nothing else may be asked then. */
    final double sent;

    private final FlowGame game;
    private final FlowNetwork network;
    private final int[] plan;
    private final MaxFlow flow;
    private final double[] full;
    private final Map<Integer, List<Integer>> arcs;

    Rerouting(FlowGame game, FlowNetwork network, int[] plan) {
        this.game = game;
        this.network = network;
        this.plan = plan;
        flow = new MaxFlow(network);
        flow.reset(game.capacitiesUnder(plan), 0);
        sent = flow.maximise(0);
        full = flow.residual.clone();
        arcs = game.arcsOf(IntStream.range(0, network.arcCount())
                .filter(arc -> excess(arc) > 0 && network.site[arc] >= 0)
                .map(arc -> network.site[arc])
                .toArray());
    }

    private double excess(int arc) {
        return Math.max(0, full[2 * arc + 1] - network.interdicted[arc]);
    }

    /** The sites that carry more than they could if interdicted. No other changes anything. */
    IntStream loaded() {
        return arcs.keySet().stream().mapToInt(site -> site).sorted();
    }

    double atMostWith(int site) {
        return arcs.getOrDefault(site, List.of()).stream()
                        .mapToDouble(this::excess)
                        .sum()
                - sent * (1 - Tolerances.MAX_NOISE);
    }

    double valueWith(int site) {
        System.arraycopy(full, 0, flow.residual, 0, full.length);
        List<Integer> own = arcs.getOrDefault(site, List.of());
        double lost = 0;
        for (int arc : own) {
            double excess = Math.max(0, flow.flow(arc) - network.interdicted[arc]);
            flow.residual[2 * arc + 1] -= excess;
            flow.residual[2 * arc] = network.interdicted[arc] - flow.flow(arc);
            lost += excess - flow.push(network.tail[arc], network.head[arc], excess, 0);
        }
        // The other cases need a full computation: the two arcs of a site interact, and real numbers lose digits.
        boolean sure = lost == 0 || (own.size() == 1 && game.scale().grid().isExactAt(sent));
        return sure ? game.valueOf(sent - lost) : game.value(IntArrays.with(plan, site)).amount;
    }
}
