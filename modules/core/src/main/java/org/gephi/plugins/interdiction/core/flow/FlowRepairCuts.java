package org.gephi.plugins.interdiction.core.flow;

import java.util.Arrays;
import java.util.List;
import org.gephi.plugins.interdiction.core.algorithms.MaxFlow;
import org.gephi.plugins.interdiction.core.cuts.RepairCuts;

/** No protection lets more flow than a cut carries, with the capacity that its protected arcs keep. */
final class FlowRepairCuts implements RepairCuts {
    private final FlowGame game;
    private final FlowNetwork network;
    private final List<int[]> scenarios;

    FlowRepairCuts(FlowGame game, FlowNetwork network, List<int[]> scenarios) {
        this.game = game;
        this.network = network;
        this.scenarios = scenarios;
    }

    @Override
    public int parts(int scenario) {
        return 1;
    }

    @Override
    public void boundAmount(State state) {
        double unlimited = game.unlimitedUnits();
        double[] sure = game.capacitiesUnder(Arrays.stream(scenarios.get(state.scenario()))
                .filter(site -> state.isOpen(site) || state.share(site) == 0)
                .toArray());
        double[] saved = new double[sure.length];
        double[] blend = new double[sure.length];
        for (int arc = 0; arc < sure.length; arc++) {
            sure[arc] = Math.min(sure[arc], unlimited);
            saved[arc] = Math.min(network.plain[arc], unlimited) - sure[arc];
            blend[arc] = sure[arc] + (saved[arc] > 0 ? saved[arc] * state.share(network.site[arc]) : 0);
        }
        MaxFlow flow = new MaxFlow(network);
        flow.reset(blend, 0);
        if (flow.maximise(0) >= unlimited) {
            state.addHarm(0, -unlimited);
            return;
        }
        for (int arc : network.cut(flow.sourceSide(0))) {
            state.addHarm(0, -sure[arc]);
            if (saved[arc] > 0) {
                state.addGain(0, network.site[arc], saved[arc]);
            }
        }
    }
}
