package org.gephi.plugins.interdiction.core.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Game;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Prices;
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
    private final double[] seconds;

    BudgetCurve(Solver<E> solver, Prices prices, double[] budgets, Control.Listener onLargest) {
        this.solver = solver;
        game = solver.game();
        this.budgets = budgets;

        seconds = new double[budgets.length];
        for (double budget : budgets) {
            boundsByPoint.add(solver.newBounds(
                    prices, Goal.budget(budget), budget == budgets[budgets.length - 1] ? onLargest : Control.SILENT));
        }
    }

    List<CurvePoint<E>> trace(Control control) {
        Control forGreedy = control.share(solver.isExact() ? 2 : 1);
        double[] greedy = new double[budgets.length];
        int[][] greedyPlans = new int[budgets.length][];

        for (int point = 0; point < budgets.length; point++) {
            Bounds bounds = boundsByPoint.get(point);
            int[] plan = solver.search().greedy(bounds.prices(), bounds.next().budget(), forGreedy::isOverdue);
            greedyPlans[point] = plan;
            greedy[point] = forGreedy.isOverdue() ? Double.NaN : game.value(plan);
            // A plan of infinite value must be the cheapest such, which the presolve will find.
            if (Double.isFinite(greedy[point]) || (!solver.isExact() && greedy[point] > 0)) {
                bounds.offer(plan, greedy[point]);
            }
        }
        // The second pass gives the hard points the time that the easy ones left over.
        for (int pass = 0; pass < 2 && solver.isExact(); pass++) {
            List<Integer> order = order();
            for (int i = 0; i < order.size() && (pass + i == 0 || !control.isStopped()); i++) {
                long open = order.subList(i, order.size()).stream()
                        .filter(point -> !boundsByPoint.get(point).isClosed())
                        .count();
                solve(order.get(i), control.share((int) Math.max(1, open)));
            }
        }
        List<CurvePoint<E>> points = new ArrayList<>();
        for (int point = 0; point < budgets.length; point++) {
            Solution<E> solution = solver.conclude(boundsByPoint.get(point), Goal.budget(budgets[point]), control);
            Solution<E> kept = point == budgets.length - 1
                    ? solution
                    : solution.with(solution.sensors(), game.abridge(solution.evidence()));
            points.add(new CurvePoint<>(kept, game.scale().toCost(greedy[point]), greedyPlans[point], seconds[point]));
        }
        return points;
    }

    private void solve(int point, Control share) {
        Bounds bounds = boundsByPoint.get(point);
        if (bounds.isClosed()) {
            return;
        }
        solver.narrow(bounds, share);
        int[] plan = Trimmer.trim(game, bounds.plan(), Double.POSITIVE_INFINITY, share::isOverdue).stream()
                .mapToInt(Sensor::site)
                .toArray();
        for (int other = 0; other < budgets.length; other++) {
            boundsByPoint.get(other).offer(plan, bounds.incumbent());
            if (other < point) {
                boundsByPoint.get(other).refute(bounds.refuted());
            }
        }
        seconds[point] += share.seconds();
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
