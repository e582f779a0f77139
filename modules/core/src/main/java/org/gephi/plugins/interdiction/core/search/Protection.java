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
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * Which sites to protect so that the worst attack on the rest is mildest, for any game (after Lozano and Smith 2017).
 * The <i>level</i> is a value that no protection can hold the worst case below. A protection that hits every known
 * attack above the level is put to the game, which looks only for one more such attack. That is quick while there is
 * one; when there is none, the protection is optimal. So only the last call needs a proof.
 */
public final class Protection<E extends Evidence> {
    /** The share of the time that is kept for a guarantee, should the search not end. */
    private static final double RESERVE = 0.2;
    /** After its first bad attack a call goes on for so many more looks at the clock, since worse ones save calls. */
    private static final int PERSISTENCE = 100;

    private final Solver<E> solver;
    private final Game<E> game;
    private final double[] protectionPrices;
    private final Goal goal;
    private final Prices prices;
    private final Solution<E> unprotected;
    private final AttackPool pool;
    /** In units: what no attack exceeds. */
    private final double ceiling;

    private AttackPool.Attack level;

    /** Starts with the worst attack on no protection, for which it takes up to half of the time. */
    public Protection(Solver<E> solver, double budget, double[] protectionPrices, Control control) {
        this.solver = solver;
        this.protectionPrices = protectionPrices;
        game = solver.game();
        goal = Goal.budget(budget);
        prices = Prices.forBudget(game, budget);
        Bounds bounds = solver.newBounds(prices, goal, Control.SILENT);
        solver.narrow(bounds, control.share(2));
        unprotected = solver.conclude(bounds, goal, control.share(2));
        ceiling = bounds.bound();
        pool = new AttackPool(game);
        level = pool.worstAgainst(new int[0]);
        pool.add(unprotected.plan(), control::isOverdue);
    }

    /** One point for each protection budget, which must ascend. What holds for a larger one holds for a smaller. */
    public List<CurvePoint<E>> solve(double[] budgets, Control control) {
        List<CurvePoint<E>> points = new ArrayList<>();
        for (int point = budgets.length - 1; point >= 0; point--) {
            Control share = budgets.length == 1
                    ? control
                    : control.slice(
                            Math.min(control.secondsLeft(), 2 * control.secondsLeft() / (point + 1.5)),
                            control::isCancelled);
            double start = share.seconds();
            Solution<E> solution = refine(solve(budgets[point], share), share);
            points.add(
                    0,
                    new CurvePoint<>(
                            points.isEmpty()
                                    ? solution
                                    : solution.with(solution.sensors(), game.abridge(solution.evidence())),
                            Double.NaN,
                            new int[0],
                            share.seconds() - start));
        }
        return points;
    }

    /** Solves again where the game's values are too long to tell all attacks of this kind apart. */
    private Solution<E> refine(Solution<E> solution, Control control) {
        Defence<E> defence = solution.defence().orElseThrow();
        Optional<Solver<E>> finer =
                solution.outcome() == Outcome.OPTIMAL && (defence.sites.length > 0 || defence.budget > 0)
                        ? solver.finerNear(solution.plan(), control)
                        : Optional.empty();
        return finer.map(own ->
                        new Protection<>(own, goal.amount(), protectionPrices, control).solve(defence.budget, control))
                .orElse(solution);
    }

    private Solution<E> solve(double budget, Control control) {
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
            control.listener()
                    .improved(game.scale().toCost(worst.value), game.scale().toCost(level.value));
        }
        return conclude(budget, mostPromising(tried), false, control);
    }

    private int[] mostPromising(List<int[]> tried) {
        // Only the latest can be near the level, and the first is there to fall back on.
        return IntStream.range(0, tried.size())
                .filter(i -> i == 0 || i >= tried.size() - 10)
                .mapToObj(tried::get)
                .min(Comparator.comparingDouble(sites -> pool.worstAgainst(sites).value))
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
        if (level.value >= ceiling) {
            return true;
        }
        Bounds bounds = Bounds.of(game, prices.without(sites), goal, Control.SILENT);
        AttackPool.Attack start = pool.worstAgainst(sites);
        bounds.offer(start.sites, start.value);
        bounds.askToBeat(level.value);
        bounds.cap(ceiling);
        double bad = bounds.next().score();
        AtomicInteger looks = new AtomicInteger();
        solver.narrow(
                bounds,
                control.slice(
                        control.secondsLeft(),
                        () -> control.isCancelled()
                                || (bounds.incumbent() >= bad && looks.incrementAndGet() > PERSISTENCE)));
        if (bounds.incumbent() > start.value) {
            pool.add(bounds.plan(), control::isOverdue);
        }
        return bounds.isClosed() && bounds.incumbent() < bad;
    }

    private Defence<E> defence(double budget, int[] sites) {
        BigDecimal spent = Arrays.stream(sites)
                .mapToObj(site -> Decimals.of(protectionPrices[site]))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        Evidence.require(
                Double.isInfinite(budget) || spent.compareTo(Decimals.of(budget)) <= 0,
                "the protection is over its budget");
        return new Defence<>(
                budget, sites, spent.doubleValue(), unprotected, game.scale().toCost(level.value), level.sites);
    }

    private Solution<E> conclude(double budget, int[] sites, boolean proved, Control control) {
        Solution<E> attack = sites.length == 0 && unprotected.outcome() == Outcome.OPTIMAL
                ? unprotected
                : attack(sites, proved, control);
        double value = game.value(attack.plan());
        boolean optimal = attack.outcome() == Outcome.OPTIMAL
                && (proved || value < game.scale().grid().above(level.value));
        Outcome outcome = optimal ? Outcome.OPTIMAL : control.isCancelled() ? Outcome.CANCELLED : Outcome.TIME_LIMIT;
        Evidence.require(
                game.scale().grid().confirms(value, game.scale().grid().atLeast(level.value)),
                "the protection beats the bound");
        return attack.against(defence(budget, sites), outcome, attack.bound());
    }

    /** The worst attack on a protection, checked on a game that has no sensors for its sites. */
    private Solution<E> attack(int[] sites, boolean proved, Control control) {
        Solver<E> shielded = solver.on(new ProtectedGame<>(game, sites));
        Bounds bounds = shielded.newBounds(prices.without(sites), goal, Control.SILENT);
        AttackPool.Attack known = pool.worstAgainst(sites);
        bounds.offer(known.sites, known.value);
        bounds.cap(proved ? known.value : ceiling);
        if (!bounds.isClosed()) {
            shielded.narrow(bounds, control);
        }
        return shielded.conclude(bounds, goal, control);
    }
}
