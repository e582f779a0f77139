package org.gephi.plugins.interdiction.core.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * Solves a range of budgets together. A plan serves every budget that affords it, and a bound every smaller budget; so
 * the largest budget goes first, whose work may serve them all, and then the middle of each gap.
 */
final class BudgetCurve<E extends Evidence> {
    private final Solver<E> solver;
    private final Game<E> game;
    private final double[] budgets;

    private final List<Bounds> boundsByPoint = new ArrayList<>();
    private final Value[] greedy;
    private final double[] seconds;

    BudgetCurve(Solver<E> solver, double[] budgets, Control.Listener onLargest) {
        this.solver = solver;
        game = solver.game();
        this.budgets = budgets;
        greedy = new Value[budgets.length];
        Arrays.fill(greedy, Value.UNKNOWN);
        seconds = new double[budgets.length];
        // One scale of prices serves all budgets, unless it has to round some that a smaller budget can keep whole.
        Prices prices = Prices.forBudget(game, budgets[budgets.length - 1]);
        for (int point = budgets.length - 1; point >= 0; point--) {
            prices = prices.scale().suits(budgets[point]) ? prices : prices.recountedForBudget(budgets[point]);
            boundsByPoint.add(solver.newBounds(
                    prices, Goal.budget(budgets[point]), boundsByPoint.isEmpty() ? onLargest : Control.SILENT));
        }
        Collections.reverse(boundsByPoint);
    }

    List<CurvePoint<E>> trace(Control control) {
        applyGreedyRule(control.share(solver.isExact() ? 2 : 1));
        // The second pass gives the hard points the time that the easy ones left over.
        List<Integer> order = order();
        for (int pass = 0; pass < 2 && solver.isExact(); pass++) {
            for (int i = 0; i < order.size() && (pass + i == 0 || !control.isStopped()); i++) {
                long open = order.subList(i, order.size()).stream()
                        .filter(point -> !boundsByPoint.get(point).isClosed())
                        .count();
                solve(order.get(i), control.share((int) Math.max(1, open)));
            }
        }
        return toPoints(check(order, control));
    }

    private void applyGreedyRule(Control control) {
        for (int point = 0; point < budgets.length && (point == 0 || !control.isStopped()); point++) {
            Bounds bounds = boundsByPoint.get(point);
            int[] plan = solver.search().greedy(bounds.prices(), bounds.next().budget(), control::isOverdue);
            boolean finished = !control.isOverdue();
            Value value = game.value(plan);
            greedy[point] = finished ? value : Value.UNKNOWN;
            // A plan of infinite value must be the cheapest such, which the presolve will find.
            if (value.isFinite() || !solver.isExact()) {
                bounds.offer(plan, value);
            }
        }
    }

    private void solve(int point, Control share) {
        Bounds bounds = boundsByPoint.get(point);
        if (bounds.isClosed()) {
            return;
        }
        solver.narrow(bounds, share);
        int[] plan = ForcedGame.chosen(game, PlanMinimiser.trim(game, bounds.plan(), Value.HIGHEST, share::isOverdue));
        for (int other = 0; other < budgets.length; other++) {
            Bounds others = boundsByPoint.get(other);
            if (others.prices().equals(bounds.prices())) {
                others.offer(plan, bounds.incumbent());
                others.refute(other < point ? bounds.refuted() : Value.HIGHEST);
            }
        }
        seconds[point] += share.seconds();
    }

    /** The solutions that there is time to check, by point. The largest budget is always among them. */
    private Map<Integer, Solution<E>> check(List<Integer> order, Control searching) {
        Control checking = solver.forChecking();
        Map<Integer, Solution<E>> checked = new HashMap<>();
        for (int i = 0; i < order.size() && (i == 0 || !checking.isStopped()); i++) {
            int point = order.get(i);
            // Valuing each site of one plan must not use up the time for checking the other points.
            Control share =
                    checking.share(Math.max(i == order.size() - 1 ? 1 : 2, i == 0 ? 1 : (order.size() - i) / 2));
            Solution<E> solution =
                    solver.conclude(boundsByPoint.get(point), Goal.budget(budgets[point]), searching, share);
            checked.put(point, i == 0 ? solution : solution.with(solution.sites(), game.abridge(solution.evidence())));
        }
        return checked;
    }

    /** A point that is unchecked, or worse than the one before it, takes that one's plan. */
    private List<CurvePoint<E>> toPoints(Map<Integer, Solution<E>> checked) {
        List<CurvePoint<E>> points = new ArrayList<>();
        Solution<E> best = checked.containsKey(0) ? checked.get(0) : solver.unsolved(Goal.budget(budgets[0]));
        for (int point = 0; point < budgets.length; point++) {
            Solution<E> own = checked.get(point);
            // The greedy rule is reported as it is, and a proved point is lower only by noise.
            boolean stands = own != null
                    && (own.outcome() == Outcome.OPTIMAL
                            || own.outcome() == Outcome.HEURISTIC
                            || own.evidence().units().reaches(best.evidence().units()));
            best = own != null && stands ? own : inherit(best, point);
            points.add(new CurvePoint<>(best, greedy[point].toCost(game.scale()), seconds[point]));
        }
        return points;
    }

    private Solution<E> inherit(Solution<E> earlier, int point) {
        Bounds bounds = boundsByPoint.get(point);
        boolean proved = solver.outcomeOf(bounds) == Outcome.OPTIMAL
                && earlier.evidence().units().reaches(bounds.incumbent());
        Solution<E> solution = earlier.forBudget(
                Goal.budget(budgets[point]), proved ? Outcome.OPTIMAL : solver.unproved(), bounds.boundInUserTerms());
        // Only the last point's evidence is whole.
        return point < budgets.length - 1 ? solution : solution.with(solution.sites(), game.evidence(solution.plan()));
    }

    private List<Integer> order() {
        List<Integer> order = new ArrayList<>(List.of(budgets.length - 1));
        Deque<int[]> gaps = new ArrayDeque<>(List.of(new int[] {0, budgets.length - 1}));
        while (!gaps.isEmpty()) {
            int[] gap = gaps.remove();
            if (gap[0] < gap[1]) {
                int middle = (gap[0] + gap[1]) / 2;
                order.add(middle);
                gaps.add(new int[] {gap[0], middle});
                gaps.add(new int[] {middle + 1, gap[1]});
            }
        }
        return order;
    }
}
