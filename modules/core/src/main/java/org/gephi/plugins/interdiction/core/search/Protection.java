package org.gephi.plugins.interdiction.core.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.SearchStatistics;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueGrid;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * Fortification for any game, by backward sampling (after Lozano and Smith 2017): which sites to protect so that the
 * worst attack on the rest does least harm. The <i>level</i> is a lower bound on that worst case. A protection that
 * intersects every known attack above the level is tested by searching for one more such attack. That is quick while
 * one exists; when none does, the protection is optimal. So only the last search needs a proof.
 */
final class Protection<E extends Evidence> {
    /** The share of the time that is kept for a guarantee, should the search not end. */
    private static final double RESERVE = 0.2;
    /** A search goes on for so many more stop checks after its first bad attack, since a worse one saves iterations. */
    private static final int EXTRA_CHECKS = 100;

    private final Solver<E> solver;
    private final Game<E> game;
    private final double[] protectionPrices;
    private final Goal goal;
    private final Prices prices;
    private final Solution<E> unprotected;
    private final AttackPool pool;
    /** In units: what no attack exceeds. */
    private final Value ceiling;

    /** Those of the search for the worst attack, with the work of all the others. */
    private final SearchStatistics statistics;

    private AttackPool.Attack level;

    /** Starts with the worst attack on no protection, for which it takes up to half of the time. */
    Protection(Solver<E> solver, double budget, double[] protectionPrices, Control control) {
        this.solver = solver;
        this.protectionPrices = protectionPrices;
        game = solver.game();
        goal = Goal.budget(budget);
        prices = Prices.forBudget(game, budget);
        Bounds bounds = solver.newBounds(prices, goal, Control.SILENT);
        solver.narrow(bounds, control.share(2));
        unprotected = solver.conclude(
                bounds, goal, control.share(2), solver.forChecking().share(2));
        ceiling = bounds.bound();
        statistics = bounds.statistics();
        pool = new AttackPool(game, solver.baseline());
        level = pool.worstAgainst(new int[0]);
        pool.add(unprotected.plan(), unprotected.evidence().units(), control::isOverdue);
    }

    /** The budgets of successive calls must descend: what holds for a larger one holds for a smaller. */
    Solution<E> solve(double budget, Control control) {
        Prices costs = Prices.forBudget(Arrays.copyOf(protectionPrices, game.siteCount()), budget);
        Control search = control.slice(control.secondsLeft() * (1 - RESERVE), control::isCancelled);
        List<int[]> tried = new ArrayList<>(List.of(new int[0]));
        while (!search.isStopped()) {
            int[] sites =
                    propose(costs, costs.scale().budgetUnits(budget), search).orElse(null);
            if (sites == null) {
                break;
            }
            tried.add(sites);
            if (holds(sites, search)) {
                return conclude(budget, sites, true, control);
            }
            int[] best = mostPromising(tried);
            AttackPool.Attack worst = pool.worstAgainst(best);
            solver.propose(worst.sites, goal, defence(budget, best));
            control.listener().improved(worst.value.toCost(game.scale()), level.value.toCost(game.scale()));
        }
        return conclude(budget, mostPromising(tried), false, control);
    }

    /** The answer for a budget that there was no time for: no protection. */
    Solution<E> unsolved(double budget) {
        return unprotected.against(defence(budget, new int[0]), solver.unproved(), unprotected.bound());
    }

    /** The worst attack that is known on some protection, with no further search. */
    Solution<E> adopt(double budget, int[] sites, Control control) {
        return conclude(budget, sites, false, control.slice(0, () -> true));
    }

    private int[] mostPromising(List<int[]> tried) {
        // Only the latest can be near the level, and the first is there to fall back on.
        return IntStream.range(0, tried.size())
                .filter(i -> i == 0 || i >= tried.size() - 10)
                .mapToObj(tried::get)
                .min(Comparator.comparing(sites -> pool.worstAgainst(sites).value))
                .orElseThrow();
    }

    /**
     * A protection that hits all known attacks above the level; if there is none, the level is first raised until there
     * is. Empty if stopped.
     */
    private Optional<int[]> propose(Prices costs, long budget, Control control) {
        List<AttackPool.Attack> bad = pool.worseThan(level.value);
        Optional<int[]> found = HittingSet.find(bad, costs, budget, control::isStopped);
        // The first so many attacks can be hit, and the first so many cannot.
        int can = 0;
        int cannot = found.isPresent() ? 0 : bad.size();
        while (cannot > 0 && !control.isStopped()) {
            level = bad.get(cannot - 1);
            if (cannot - can == 1) {
                return HittingSet.find(pool.worseThan(level.value), costs, budget, control::isStopped);
            }
            int middle = Math.max((can + cannot) / 2, Math.min(cannot - 1, 2 * cannot - bad.size() - 1));
            if (HittingSet.find(bad.subList(0, middle), costs, budget, control::isStopped)
                    .isPresent()) {
                can = middle;
            } else {
                cannot = middle;
            }
        }
        return found;
    }

    /** Whether no attack on a protection is above the level. If one is found, it joins the pool. */
    private boolean holds(int[] sites, Control control) {
        if (level.value.reaches(ceiling)) {
            return true;
        }
        Bounds bounds = Bounds.of(game, prices.without(sites), goal, Control.SILENT);
        AttackPool.Attack start = pool.worstAgainst(sites);
        bounds.offer(start.sites, start.value);
        bounds.askToBeat(level.value);
        bounds.cap(ceiling);
        Value bad = bounds.wanted();
        AtomicInteger looks = new AtomicInteger();
        solver.narrow(
                bounds,
                control.slice(
                        control.secondsLeft(),
                        () -> control.isCancelled()
                                || (bounds.incumbent().reaches(bad) && looks.incrementAndGet() > EXTRA_CHECKS)));
        statistics.add(bounds.statistics());
        if (bounds.incumbent().exceeds(start.value)) {
            pool.add(bounds.plan(), bounds.incumbent(), control::isOverdue);
        }
        return bounds.isClosed() && bounds.incumbent().isBelow(bad);
    }

    private Defence<E> defence(double budget, int[] sites) {
        BigDecimal spent = Arrays.stream(sites)
                .mapToObj(site -> Decimals.of(protectionPrices[site]))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        Evidence.require(
                Double.isInfinite(budget) || spent.compareTo(Decimals.of(budget)) <= 0,
                "the protection is over its budget");
        return new Defence<>(budget, sites, spent.doubleValue(), unprotected, level.value.toCost(game.scale()));
    }

    private Solution<E> conclude(double budget, int[] sites, boolean proved, Control control) {
        Solution<E> attack = sites.length == 0
                        && (unprotected.outcome() == Outcome.OPTIMAL
                                || (control.isStopped()
                                        && unprotected.evidence().units().reaches(pool.worstAgainst(sites).value)))
                ? unprotected
                : attack(sites, proved, control);
        Value value = attack.evidence().units();
        ValueGrid grid = game.scale().grid();
        boolean optimal = attack.outcome() == Outcome.OPTIMAL && (proved || value.isBelow(level.value.above(grid)));
        Outcome outcome = optimal ? Outcome.OPTIMAL : solver.unproved();
        Evidence.require(value.confirms(level.value.atLeast(grid), grid), "the protection beats the bound");
        Evidence.require(
                Arrays.stream(attack.plan()).allMatch(site -> Arrays.binarySearch(sites, site) < 0),
                "a protected site is attacked");
        return attack.against(defence(budget, sites), outcome, attack.bound()).foundBy(statistics);
    }

    /** The worst attack on a protection, checked. */
    private Solution<E> attack(int[] sites, boolean proved, Control control) {
        Bounds bounds = solver.newBounds(prices.without(sites), goal, Control.SILENT);
        AttackPool.Attack known = pool.worstAgainst(sites);
        bounds.offer(known.sites, known.value);
        bounds.cap(proved ? known.value : ceiling);
        if (!bounds.isClosed() && !control.isStopped()) {
            solver.narrow(bounds, control);
            statistics.add(bounds.statistics());
        }
        return solver.conclude(bounds, goal, control, solver.forChecking().share(2));
    }
}
