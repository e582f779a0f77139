package org.gephi.plugins.interdiction.core.search;

import java.util.Arrays;
import java.util.Optional;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.gephi.plugins.interdiction.core.run.Control;

/** Looks for a plan that is as good as an optimal one, and cheaper. */
final class CheapestTie {
    /** With so few sites, the search is quick in any game. */
    private static final int FEW_SITES = 30;

    private CheapestTie() {}

    /** Among many sites of one price, a plan with no idle sensor is taken as cheap enough. Empty if none is found. */
    static Optional<int[]> find(Search search, Bounds optimal, int[] plan, Control limits) {
        Prices prices = optimal.prices();
        int[] sites = prices.sitesUpTo(optimal.next().budget());
        boolean worthwhile = sites.length <= FEW_SITES
                || (optimal.game().breaksTiesQuickly()
                        && Arrays.stream(sites).anyMatch(site -> prices.of(site) != prices.of(sites[0])));
        if (!worthwhile
                || prices.scale().isRounded()
                || prices.of(plan) == 0
                || prices.of(plan) >= PriceScale.BEYOND_ANY_TARGET) {
            return Optional.empty();
        }
        Bounds ties = optimal.forTies(plan);
        search.narrow(
                ties, limits.slice(Math.min(limits.secondsLeft(), 1 + 2 * limits.seconds()), limits::isCancelled));
        return Optional.of(ties.plan()).filter(cheaper -> prices.of(cheaper) < prices.of(plan));
    }
}
