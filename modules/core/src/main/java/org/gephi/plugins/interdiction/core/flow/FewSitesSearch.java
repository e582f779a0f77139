package org.gephi.plugins.interdiction.core.flow;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.run.Control;

/** {@link CutBranching} where a budget buys few sites, and otherwise the usual search. */
final class FewSitesSearch implements Search {
    private static final int MOST_SITES = 7;

    private final FlowGame game;
    private final FlowNetwork network;
    private final Search usual;

    FewSitesSearch(FlowGame game, FlowNetwork network) {
        this.game = game;
        this.network = network;
        usual = new FlowSearch(game, network);
    }

    private static boolean buysFew(Bounds bounds) {
        Prices prices = bounds.prices();
        long budget = bounds.next().budget();
        return !bounds.minimisesPrice()
                && budget > 0
                && Arrays.stream(prices.sitesUpTo(budget))
                        .mapToLong(prices::of)
                        .allMatch(price -> price == 0 || budget / price <= MOST_SITES);
    }

    @Override
    public void presolve(Bounds bounds, Control control) {
        if (buysFew(bounds)) {
            bounds.tryEverything();
        } else {
            usual.presolve(bounds, control);
        }
    }

    @Override
    public void narrow(Bounds bounds, Control control) {
        if (!buysFew(bounds)) {
            usual.narrow(bounds, control);
        } else if (!bounds.isClosed() && !control.isStopped()) {
            new CutBranching(game, network, bounds, () -> control.isStopped() || bounds.isClosed()).run();
        }
    }

    @Override
    public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
        return usual.greedy(prices, budget, stopped);
    }
}
