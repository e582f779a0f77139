package org.gephi.plugins.interdiction.core.route.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;
import org.jspecify.annotations.Nullable;

/**
 * Makes the kernels of one network. A protection asks again and again with other prices, so the two searches of the
 * whole network that find the relevant edges are kept for as long as they hold.
 */
public final class Kernels {
    private final Network network;
    private final EdgeSites sites;

    private @Nullable RelevantEdges relevant;
    private int[] free = new int[0];
    private double horizon;

    public Kernels(Network network, EdgeSites sites) {
        this.network = network;
        this.sites = sites;
    }

    /** For plans within a budget, and values up to at least a finite horizon. Empty if told to stop. */
    public Optional<Kernel> reduce(Prices prices, double leastHorizon, long budget, BooleanSupplier stopped) {
        int[] nowFree = prices.sitesUpTo(0);
        if (relevant == null || horizon < leastHorizon || !Arrays.equals(free, nowFree)) {
            // The margin keeps a clipped route at the horizon in spite of rounding errors.
            ValueGrid grid = network.scale().grid();
            RelevantEdges found = new RelevantEdges(
                    network,
                    sites.inNetwork(nowFree),
                    grid.isExactAt(leastHorizon) ? leastHorizon : grid.above(leastHorizon));
            if (!found.find(stopped)) {
                return Optional.empty();
            }
            relevant = found;
            free = nowFree;
            horizon = leastHorizon;
        }
        KernelBuilder builder = new KernelBuilder(network, sites, prices, relevant, budget);
        return builder.build(stopped) ? Optional.of(new Kernel(builder, prices, horizon, budget)) : Optional.empty();
    }
}
