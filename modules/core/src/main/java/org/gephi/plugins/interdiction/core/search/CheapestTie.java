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

    /** With many sites of one price, a plan with no redundant site is not searched further. Empty if none is found. */
    static Optional<int[]> find(Search search, Bounds optimal, int[] plan, Control limits) {
        Prices prices = optimal.prices();
        int[] sites = prices.sitesUpTo(optimal.next().budget());
        boolean worthwhile = sites.length <= FEW_SITES
                || (optimal.game().breaksTiesQuickly()
                        && Arrays.stream(sites).anyMatch(site -> prices.of(site) != prices.of(sites[0])));
        Control time = limits.slice(Math.min(limits.secondsLeft(), 1 + 2 * limits.seconds()), limits::isCancelled);
        int[] best = plan;
        // A huge price rounds the others, so a much cheaper tie is looked at again on a scale of its own.
        for (boolean again = worthwhile; again && prices.exactly(best).signum() > 0 && !time.isStopped(); ) {
            Prices counted = isCountedExactly(prices, best)
                    ? prices
                    : prices.recountedForTarget(Math.nextUp(prices.exactly(best).doubleValue()));
            Bounds ties = optimal.forTies(best, counted);
            search.narrow(ties, time);
            boolean cheaper = ties.hasPlan() && prices.exactly(ties.plan()).compareTo(prices.exactly(best)) < 0;
            best = cheaper ? ties.plan() : best;
            again = cheaper && !counted.scale().suits(prices.exactly(best).doubleValue());
        }
        return Optional.of(best).filter(found -> !Arrays.equals(found, plan));
    }

    private static boolean isCountedExactly(Prices prices, int[] plan) {
        return !prices.scale().isRounded() && prices.of(plan) < PriceScale.BEYOND_ANY_TARGET;
    }
}
