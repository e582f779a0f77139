package org.gephi.plugins.interdiction.core.supply;

import java.util.Arrays;
import java.util.List;
import org.gephi.plugins.interdiction.core.cuts.RepairCuts;

/** No protection saves more than the capacity that it keeps, at that capacity's shadow price. */
final class PriceCuts implements RepairCuts {
    private final MinCostGame game;
    private final List<int[]> scenarios;

    PriceCuts(MinCostGame game, List<int[]> scenarios) {
        this.game = game;
        this.scenarios = scenarios;
    }

    @Override
    public int parts(int scenario) {
        return 1;
    }

    @Override
    public void boundAmount(State state) {
        SupplyNetwork network = game.costs.network;
        int[] failed = scenarios.get(state.scenario());
        double[] sure = network.capacitiesUnder(Arrays.stream(failed)
                .filter(site -> state.isOpen(site) || state.share(site) == 0)
                .toArray());
        int[] open = network.arcsOf(Arrays.stream(failed)
                        .filter(site -> state.isOpen(site) && !network.problem.sites.exists(site))
                        .toArray())
                .toArray();
        game.withFlow(new int[0], () -> false, flow -> {
            network.arcsOf(failed).forEach(arc -> flow.setCapacity(arc, sure[arc]));
            Arrays.stream(open)
                    .forEach(arc -> flow.setCapacity(arc, state.share(network.site[arc]) * network.capacity[arc]));
            flow.rebalance(() -> false);
            state.addHarm(0, game.costs.lowerBound(flow, sure));
            for (int arc : open) {
                double saving = network.capacity[arc] * game.costs.shadowPrice(flow, arc);
                if (saving > 0) {
                    state.addGain(0, network.site[arc], saving);
                }
            }
            return flow;
        });
    }
}
