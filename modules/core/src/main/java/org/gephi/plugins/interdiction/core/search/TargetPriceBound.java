package org.gephi.plugins.interdiction.core.search;

import java.util.Arrays;
import java.util.Comparator;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.numbers.PriceScale;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * Finds a first plan for a target. Its price bounds the optimum's, so that dearer sites can be ignored and prices be
 * counted in finer units.
 */
final class TargetPriceBound {
    private TargetPriceBound() {}

    /**
     * Buys from the cheapest site up until the target is met, and drops the redundant ones. Every plan needs a site as
     * dear as the last, so this one costs at most its own size times the optimum. Empty if no plan meets the target.
     */
    static int[] plan(Game<?> game, Prices prices, Goal goal, Control control) {

        Value target = Value.of(game.scale().targetUnits(goal.amount()));
        int[] sites = Arrays.stream(prices.sitesUpTo(PriceScale.NEVER))
                .boxed()
                .sorted(Comparator.comparingDouble(game::price))
                .mapToInt(site -> site)
                .toArray();
        if (!game.value(sites).reaches(target)) {
            return new int[0];
        }
        int enough = sites.length;
        for (int tooFew = -1; enough - tooFew > 1 && !control.isOverdue(); ) {
            int middle = (tooFew + enough) / 2;
            if (game.value(Arrays.copyOf(sites, middle)).reaches(target)) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return ForcedGame.chosen(
                game, PlanMinimiser.trim(game, Arrays.copyOf(sites, enough), target, control::isOverdue));
    }

    static double priceOf(Game<?> game, int[] plan) {
        return Math.nextUp(Arrays.stream(plan).mapToDouble(game::price).sum());
    }
}
