package org.gephi.plugins.interdiction.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.mip.MipMethod;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Problem;
import org.gephi.plugins.interdiction.core.model.Route;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.route.Presolve;
import org.gephi.plugins.interdiction.core.route.RouteSearch;
import org.gephi.plugins.interdiction.core.route.heuristic.GreedyRule;
import org.gephi.plugins.interdiction.core.run.Control;

/** Solves problems by one algorithm, within the limits of one run. */
public final class Solver {
    private final Method algorithm;
    private final MipSolver mip;
    private final Control control;

    public Solver(Method algorithm, MipSolver mip, Control control) {
        this.algorithm = algorithm;
        this.mip = mip;
        this.control = control;
    }

    /** The invader's way with no sensors. */
    public static Route baseline(Problem problem) {
        return new Verifier(Network.forBudget(problem, 0)).baseline();
    }

    /** The best plan found, checked. The greedy rule takes only a budget. */
    public Solution solve(Problem problem, Goal goal) {
        if (!goal.isTarget()) {
            Network network = Network.forBudget(problem, goal.amount());
            return refine(network, goal, solve(network, goal, new int[0]));
        }
        Network network = Network.forTarget(problem, Double.POSITIVE_INFINITY);
        int[] start = network.prices().isRounded() ? Ceiling.plan(network, goal, control) : new int[0];
        if (start.length > 0) {
            network = Network.forTarget(problem, Ceiling.priceOf(problem, start));
        }
        return refine(network, goal, solve(network, goal, start));
    }

    /**
     * Where the price was minimised on a scale that rounded it, minimises it again on the scale of the result, if that
     * tells more. A plan that cuts the sink off is meant to be the cheapest that does, also under a budget.
     */
    Solution refine(Network network, Goal goal, Solution solution) {
        boolean cheapest = goal.isTarget() || Double.isInfinite(solution.value());
        if (!cheapest
                || solution.outcome() != Outcome.OPTIMAL
                || network.prices().suits(solution.spent())) {
            return solution;
        }
        double ceiling = Math.nextUp(solution.spent());
        Network finer = goal.isTarget()
                ? Network.forTarget(network.problem(), ceiling)
                : Network.forBudget(network.problem(), Math.min(ceiling, goal.amount()));
        if (goal.isTarget() && finer.prices().isRounded()) {
            return solution;
        }
        Solution again = solve(finer, goal, goal.isTarget() ? solution.plan() : new int[0]);
        return goal.isTarget() || Double.isInfinite(again.value()) ? refine(finer, goal, again) : solution;
    }

    /** Marks which of an optimal solution's sensors are in every optimal plan, as far as time allows. */
    public Solution withEssentials(Problem problem, Goal goal, Solution solution) {
        return solution.outcome() == Outcome.OPTIMAL
                ? new EssentialSensors(problem, goal, solution, mip).mark(control)
                : solution;
    }

    /** One point for each budget, which must ascend. The time limit is for all of them together. */
    public List<CurvePoint> curve(Problem problem, double[] budgets) {
        List<CurvePoint> points = new ArrayList<>();
        // One network serves all budgets, unless it has to round prices that a smaller budget can keep whole.
        for (int end = budgets.length; end > 0; ) {
            Network network = Network.forBudget(problem, budgets[end - 1]);
            int start = end - 1;
            while (start > 0 && network.prices().suits(budgets[start - 1])) {
                start--;
            }
            Control share = control.slice(control.secondsLeft() * (end - start) / end, control::isCancelled);
            points.addAll(
                    0,
                    new BudgetCurve(
                                    this,
                                    mip,
                                    network,
                                    Arrays.copyOfRange(budgets, start, end),
                                    points.isEmpty() ? control.listener() : Control.SILENT)
                            .trace(share));
            end = start;
        }
        return points;
    }

    private Solution solve(Network network, Goal goal, int[] start) {
        Verifier verifier = new Verifier(network);
        Bounds bounds = verifier.newBounds(goal, control.listener());
        if (start.length > 0) {
            bounds.offer(start, network.valueOf(start));
        }
        narrow(network, new RouteSearch(network, mip), goal, bounds, control);
        if (bounds.incumbent() == Double.NEGATIVE_INFINITY) {
            return verifier.highest(goal, control);
        }
        return verifier.conclude(bounds, goal, outcomeOf(bounds), control);
    }

    /** Whether plans and bounds from elsewhere may help; the greedy rule must stand alone. */
    boolean isExact() {
        return algorithm != Method.GREEDY;
    }

    void narrow(Network network, RouteSearch engine, Goal goal, Bounds bounds, Control limits) {
        if (!isExact()) {
            if (goal.isTarget()) {
                throw new IllegalArgumentException("The greedy rule needs a budget");
            }
            int[] plan = GreedyRule.plan(network, bounds.next().budget(), limits::isOverdue);
            bounds.offer(plan, network.valueOf(plan));
            return;
        }
        Presolve.play(network, bounds, limits);
        boolean open = !bounds.isClosed() && !limits.isStopped();
        if (algorithm == Method.MIP && open && MipMethod.run(network, goal, bounds, mip, limits)) {
            return;
        }
        engine.search(bounds, limits);
    }

    Outcome outcomeOf(Bounds bounds) {
        if (isExact() && bounds.isClosed()) {
            return Outcome.OPTIMAL;
        } else if (control.isCancelled()) {
            return Outcome.CANCELLED;
        }
        return isExact() || control.isOverdue() ? Outcome.TIME_LIMIT : Outcome.HEURISTIC;
    }
}
