package org.gephi.plugins.interdiction.core.flow;

import java.util.List;
import java.util.Map;
import org.gephi.plugins.interdiction.core.algorithms.MaxFlow;
import org.gephi.plugins.interdiction.core.game.IncrementalPlan;
import org.gephi.plugins.interdiction.core.numbers.Value;

/**
 * The maximum flow as sites are removed from a plan. Removing one only adds capacity, so the existing flow is augmented
 * instead of being computed again.
 */
final class IncrementalFlow implements IncrementalPlan {
    private final FlowGame game;
    private final FlowNetwork network;
    private final MaxFlow flow;
    private final Map<Integer, List<Integer>> arcsBySite;
    private double sent;

    IncrementalFlow(FlowGame game, FlowNetwork network, int[] plan) {
        this.game = game;
        this.network = network;
        arcsBySite = game.arcsOf(plan);
        flow = new MaxFlow(network);
        flow.reset(game.capacitiesUnder(plan), 0);
        sent = flow.maximise(0);
    }

    @Override
    public Value value() {
        return Value.of(game.valueOf(sent));
    }

    @Override
    public Value valueWithout(int site, Value cap) {
        double[] before = flow.residual.clone();
        double more = reopen(site);
        System.arraycopy(before, 0, flow.residual, 0, before.length);
        return Value.min(cap, Value.of(game.valueOf(sent + more)));
    }

    @Override
    public void remove(int site) {
        sent += reopen(site);
    }

    private double reopen(int site) {
        arcsBySite
                .getOrDefault(site, List.of())
                .forEach(arc -> flow.residual[2 * arc] = Math.max(0, network.plain[arc] - flow.flow(arc)));
        return flow.maximise(0);
    }
}
