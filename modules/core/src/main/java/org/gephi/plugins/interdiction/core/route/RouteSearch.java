package org.gephi.plugins.interdiction.core.route;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.route.heuristic.GreedyFallback;
import org.gephi.plugins.interdiction.core.route.heuristic.GreedyRule;
import org.gephi.plugins.interdiction.core.route.kernel.EdgeSites;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * The exact search for one route where each edge is a site: a {@link KernelSearch}, with the greedy rule and SCIP
 * beside it.
 */
public final class RouteSearch implements Search {
    private final Network network;
    private final MipSolver mip;
    private final double soloSeconds;
    private final KernelSearch search;

    public RouteSearch(Network network, MipSolver mip) {
        this(network, mip, KernelSearch.SOLO_SECONDS);
    }

    /** Other threads join after so many seconds. */
    public RouteSearch(Network network, MipSolver mip, double soloSeconds) {
        this.mip = mip;
        this.network = network;
        this.soloSeconds = soloSeconds;
        search = new KernelSearch(network, EdgeSites.SINGLE, soloSeconds);
    }

    @Override
    public void presolve(Bounds bounds, Control control) {
        Presolve.run(network, bounds, control);
    }

    @Override
    public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
        GreedyRule rule = new GreedyRule(network, prices, budget);
        rule.advance(Long.MAX_VALUE, stopped);
        return rule.plan();
    }

    @Override
    public void narrow(Bounds bounds, Control control) {
        GreedyFallback greedy = new GreedyFallback(network, bounds, control);
        search.narrow(
                bounds,
                control,
                greedy::advance,
                Optional.of(new MipRounds(network, mip, bounds, control, 8 * soloSeconds)));
        greedy.finish();
    }
}
