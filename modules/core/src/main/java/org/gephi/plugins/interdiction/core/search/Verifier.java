package org.gephi.plugins.interdiction.core.search;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;
import org.gephi.plugins.interdiction.core.run.OutOfTimeException;

/**
 * Makes a solution of a plan. It checks the value, the price, the target, the bound, and that a target is out of reach,
 * against the game's evidence and against prices added up in decimal.
 */
final class Verifier<E extends Evidence> {
    private final Game<E> game;
    private final ValueGrid grid;

    Verifier(Game<E> game) {
        this.game = game;
        grid = game.scale().grid();
    }

    /** The solution for a plan that is as good as the incumbent, and must bear out what the bounds claim. */
    Solution<E> conclude(Bounds bounds, int[] plan, Goal goal, Outcome outcome, BooleanSupplier stopped) {
        Value enough = goal.isTarget() ? bounds.next().fullTarget() : Value.HIGHEST;
        Evidence.require(outcome != Outcome.OPTIMAL || bounds.isClosed(), "the plan is not proved optimal");
        Solution<E> solution = check(
                PlanMinimiser.trimAndValue(game, plan, enough, stopped), outcome, bounds.boundInUserTerms(), goal);
        Value value = solution.evidence().units();
        if (goal.isTarget()) {
            Evidence.require(value.confirms(enough, grid), "the plan misses the target");
            Value score = Value.of((double) -bounds.prices().of(ForcedGame.chosen(game, solution.plan())));
            Evidence.require(!score.beats(bounds.bound(), bounds.grid()), "the plan costs less than the bound");
        } else {
            Evidence.require(
                    value.confirms(bounds.incumbent().atLeast(grid), grid), "the plan is worth less than was claimed");
            Evidence.require(!value.beats(bounds.bound(), grid), "the plan beats the bound");
        }
        return solution.foundBy(bounds.statistics());
    }

    /** A plan as it is, with nothing dropped. */
    Solution<E> untrimmed(int[] plan, Outcome outcome, Value bound, Goal goal) {
        return check(PlannedSite.unvalued(ForcedGame.complete(game, plan)), outcome, bound, goal);
    }

    /** The plan of the highest possible value. The proof is the operator's response when every site is interdicted. */
    Solution<E> outOfReach(Goal goal, BooleanSupplier stopped) {
        int[] everything = IntStream.range(0, game.siteCount())
                .filter(site -> Double.isFinite(game.price(site)))
                .toArray();
        if (!game.value(everything).isKnown()) {
            throw new OutOfTimeException("finding a first plan for the target");
        }
        Evidence.require(
                game.evidence(everything)
                        .units()
                        .atLeast(grid)
                        .isBelow(Value.of(game.scale().targetUnits(goal.amount()))),
                "the target is within reach");
        return check(
                PlanMinimiser.trimAndValue(game, everything, Value.HIGHEST, stopped),
                Outcome.INFEASIBLE,
                Value.HIGHEST,
                goal);
    }

    Solution<E> check(List<PlannedSite> planned, Outcome outcome, Value bound, Goal goal) {
        int[] plan = planned.stream().mapToInt(PlannedSite::site).toArray();

        BigDecimal spent = BigDecimal.ZERO;
        for (int site : plan) {
            double price = ForcedGame.forces(game, site) ? 0 : game.price(site);
            Evidence.require(Double.isFinite(price), "a site cannot be interdicted");
            spent = spent.add(Decimals.of(price));
        }
        boolean unlimited = goal.isTarget() || Double.isInfinite(goal.amount());
        Evidence.require(unlimited || spent.compareTo(Decimals.of(goal.amount())) <= 0, "the plan is over the budget");
        E evidence = game.evidence(plan);
        Value proved = outcome != Outcome.OPTIMAL
                ? bound
                : goal.isTarget()
                        ? Value.of(spent.doubleValue())
                        : evidence.units().withAmount(evidence.value());
        return new Solution<>(goal, outcome, planned, spent.doubleValue(), proved, evidence);
    }
}
