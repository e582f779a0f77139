package org.gephi.plugins.interdiction.core.route.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;
import org.jspecify.annotations.Nullable;

/**
 * Makes the kernels of one network. A protection asks again and again with other prices, so the chains of relevant
 * edges are kept for as long as they hold, and only the sensors are chosen anew.
 */
public final class Kernels {
    private final Network network;
    private final EdgeSites sites;
    private @Nullable Chains chains;
    private int[] free = new int[0];
    private double horizon;

    public Kernels(Network network, EdgeSites sites) {
        this.network = network;
        this.sites = sites;
    }

    /** For plans within a budget, and values up to a finite horizon. Empty if told to stop. */
    public Optional<Kernel> reduce(Prices prices, double newHorizon, long budget, BooleanSupplier stopped) {
        int[] nowFree = prices.sitesUpTo(0);
        if (chains == null || horizon != newHorizon || !Arrays.equals(free, nowFree)) {
            free = nowFree;
            horizon = newHorizon;
            chains = findChains(stopped).orElse(null);
        }
        return Optional.ofNullable(chains)
                .map(found -> new Kernel(new Candidates(found, sites, prices, budget), free, horizon));
    }

    private Optional<Chains> findChains(BooleanSupplier stopped) {
        // The margin keeps a clipped route at the horizon in spite of rounding errors.
        ValueGrid grid = network.scale().grid();
        RelevantEdges relevant = new RelevantEdges(
                network, sites.inNetwork(free), grid.isExactAt(horizon) ? horizon : grid.above(horizon));
        return relevant.find(stopped) ? new ChainFinder(network, relevant).find(stopped) : Optional.empty();
    }
}
