package org.gephi.plugins.interdiction.core.search;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.model.Sites;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;

/**
 * Sites that the user requires in the plan. Their prices are set to zero and taken from the budget, so that every
 * search works unchanged; the price is added to the solutions afterwards.
 */
public final class ForcedSites {
    private final BitSet sites;
    private final BigDecimal price;

    private ForcedSites(BitSet sites, BigDecimal price) {
        this.sites = sites;
        this.price = price;
    }

    public static ForcedSites of(BitSet forced, Sites all) {
        return new ForcedSites(
                (BitSet) forced.clone(),
                forced.stream()
                        .mapToObj(site -> Decimals.of(all.price(site)))
                        .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** The sites to build the game from. */
    public Sites freeIn(Sites all) {
        return isEmpty() ? all : all.withPrice(sites, 0);
    }

    public boolean isEmpty() {
        return sites.isEmpty();
    }

    public boolean has(int site) {
        return sites.get(site);
    }

    public double price() {
        return price.doubleValue();
    }

    /** What is left of a budget, rounded down if it has too many digits. */
    public double rest(double budget) {
        if (isEmpty() || Double.isInfinite(budget)) {
            return budget;
        }
        BigDecimal rest = Decimals.of(budget).subtract(price);
        return Decimals.of(rest.doubleValue()).compareTo(rest) > 0
                ? Math.nextDown(rest.doubleValue())
                : rest.doubleValue();
    }

    public Goal rest(Goal goal) {
        return goal.isTarget() ? goal : Goal.budget(rest(goal.amount()));
    }

    /** The game to be solved. */
    public <E extends Evidence> Game<E> imposeOn(Game<E> game) {
        return isEmpty() ? game : new ForcedGame<>(game, sites.stream().toArray());
    }

    public <E extends Evidence> Solution<E> atFullPrice(Solution<E> rest) {
        if (isEmpty()) {
            return rest;
        }
        boolean target = rest.goal().isTarget();
        Solution<E> whole = new Solution<>(
                target ? rest.goal() : Goal.budget(Decimals.add(rest.goal().amount(), price())),
                rest.outcome(),
                rest.sites().stream()
                        .map(planned -> has(planned.site())
                                ? new PlannedSite(planned.site(), planned.valueIfFailed(), true)
                                : planned)
                        .collect(Collectors.toList()),
                Decimals.add(rest.spent(), price()),
                target ? Value.of(Decimals.add(rest.bound().amount, price())) : rest.bound(),
                rest.evidence());
        return rest.defence()
                .map(defence -> whole.against(defence, whole.outcome(), whole.bound()))
                .orElse(whole);
    }
}
