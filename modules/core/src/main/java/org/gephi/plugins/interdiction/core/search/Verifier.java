package org.gephi.plugins.interdiction.core.search;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Grid;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * Makes a solution of a plan. All that is claimed is held against the game's evidence and against prices added up in
 * decimal: the value, the price, the target, the bound, and that a target is out of reach.
 */
final class Verifier<E extends Evidence> {
    private final Game<E> game;
    private final Grid grid;

    Verifier(Game<E> game) {
        this.game = game;
        grid = game.scale().grid();
    }

    /** The solution for the incumbent, which must bear out what the bounds claim. */
    Solution<E> conclude(Bounds bounds, Goal goal, Outcome outcome, Control control) {
        double enough = goal.isTarget() ? bounds.next().target() : Double.POSITIVE_INFINITY;
        boolean optimal = outcome == Outcome.OPTIMAL;
        Evidence.require(!optimal || bounds.isClosed(), "the plan is not proved optimal");
        List<Sensor> sensors = Trimmer.trim(game, bounds.plan(), enough, optimal ? () -> false : control.inAMoment());
        Solution<E> solution = check(sensors, outcome, bounds.boundInUserTerms(), goal);
        double value = solution.evidence().units();
        if (goal.isTarget()) {
            Evidence.require(grid.confirms(value, enough), "the plan misses the target");
            double score = (double) -bounds.prices().of(solution.plan());
            Evidence.require(!bounds.grid().beats(score, bounds.bound()), "the plan costs less than the bound");
        } else {
            Evidence.require(
                    grid.confirms(value, grid.atLeast(bounds.incumbent())), "the plan is worth less than was claimed");
            Evidence.require(!grid.beats(value, bounds.bound()), "the plan beats the bound");
        }
        return solution;
    }

    /** A plan of a search that goes on, as it is. */
    Solution<E> unfinished(int[] plan, double bound, Goal goal) {
        List<Sensor> sensors = Arrays.stream(plan)
                .sorted()
                .mapToObj(site -> new Sensor(site, Double.NaN, null))
                .collect(Collectors.toList());
        return check(sensors, Outcome.RUNNING, bound, goal);
    }

    /** A plan that reaches as much as can be. The proof is the reply to every sensor there is. */
    Solution<E> outOfReach(Goal goal, Control control) {
        int[] everything = IntStream.range(0, game.siteCount())
                .filter(site -> Double.isFinite(game.price(site)))
                .toArray();
        Evidence.require(
                grid.atLeast(game.evidence(everything).units()) < game.scale().targetUnits(goal.amount()),
                "the target is within reach");
        List<Sensor> sensors = Trimmer.trim(game, everything, Double.POSITIVE_INFINITY, control::isOverdue);
        return check(sensors, Outcome.INFEASIBLE, Double.POSITIVE_INFINITY, goal);
    }

    private Solution<E> check(List<Sensor> sensors, Outcome outcome, double bound, Goal goal) {
        int[] plan = sensors.stream().mapToInt(Sensor::site).toArray();
        BitSet guarded = new BitSet();
        BigDecimal spent = BigDecimal.ZERO;
        for (int site : plan) {
            Evidence.require(Double.isFinite(game.price(site)) && !guarded.get(site), "a site cannot take its sensor");
            guarded.set(site);
            spent = spent.add(Decimals.of(game.price(site)));
        }
        boolean unlimited = goal.isTarget() || Double.isInfinite(goal.amount());
        Evidence.require(unlimited || spent.compareTo(Decimals.of(goal.amount())) <= 0, "the plan is over the budget");
        E evidence = game.evidence(plan);
        double proved = outcome != Outcome.OPTIMAL ? bound : goal.isTarget() ? spent.doubleValue() : evidence.value();
        return new Solution<>(goal, outcome, sensors, spent.doubleValue(), proved, evidence);
    }
}
