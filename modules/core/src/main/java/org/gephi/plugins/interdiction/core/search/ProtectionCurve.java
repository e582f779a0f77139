package org.gephi.plugins.interdiction.core.search;

import java.util.ArrayList;
import java.util.List;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * Protections for a range of budgets, the attacker's or the protection's own. Also when it is stopped, the worst case
 * never falls as the attacker's budget rises, and never rises with the protection's.
 */
final class ProtectionCurve<E extends Evidence> {
    private final Solver<E> solver;
    private final double[] protectionPrices;

    ProtectionCurve(Solver<E> solver, double[] protectionPrices) {
        this.solver = solver;
        this.protectionPrices = protectionPrices;
    }

    List<CurvePoint<E>> trace(double[] budgets, double[] protectionBudgets, Control control) {
        List<CurvePoint<E>> points = budgets.length == 1
                ? byProtection(budgets[0], protectionBudgets, control)
                : byAttack(budgets, protectionBudgets[0], control);
        Solution<E> last = points.get(points.size() - 1).solution;
        if (points.size() > 1) {
            // It may have taken the plan of an earlier point, whose evidence is abridged.
            points.set(
                    points.size() - 1,
                    points.get(points.size() - 1)
                            .with(last.with(last.sites(), solver.game().evidence(last.plan()))));
        }
        return points;
    }

    private List<CurvePoint<E>> byProtection(double budget, double[] protectionBudgets, Control control) {
        Protection<E> protection = new Protection<>(solver, budget, protectionPrices, control);
        if (protectionBudgets.length == 1) {
            return List.of(new CurvePoint<>(
                    protection.solve(protectionBudgets[0], control), Value.UNKNOWN, control.seconds()));
        }
        List<CurvePoint<E>> points = new ArrayList<>();
        for (int point = protectionBudgets.length - 1; point >= 0; point--) {
            Control share = control.slice(
                    Math.min(control.secondsLeft(), 2 * control.secondsLeft() / (point + 1.5)), control::isCancelled);
            Solution<E> solution = control.isStopped()
                    ? protection.unsolved(protectionBudgets[point])
                    : protection.solve(protectionBudgets[point], share);
            points.add(0, abridged(solution, share));
        }
        for (int point = 1; point < points.size(); point++) {
            Solution<E> earlier = points.get(point - 1).solution;
            Solution<E> own = points.get(point).solution;
            if (own.outcome() != Outcome.OPTIMAL && valueOf(own).exceeds(valueOf(earlier))) {
                points.set(
                        point,
                        points.get(point)
                                .with(earlier.against(
                                        defenceOf(own).withSitesOf(defenceOf(earlier)),
                                        own.outcome(),
                                        earlier.bound())));
            }
        }
        return points;
    }

    private List<CurvePoint<E>> byAttack(double[] budgets, double protectionBudget, Control control) {
        List<Protection<E>> started = new ArrayList<>();
        List<CurvePoint<E>> points = new ArrayList<>();
        for (int point = 0; point < budgets.length && (point == 0 || !control.isStopped()); point++) {
            Control share = point == budgets.length - 1 ? control : control.share(budgets.length - point);
            started.add(new Protection<>(solver, budgets[point], protectionPrices, share));
            points.add(abridged(started.get(point).solve(protectionBudget, share), share));
        }
        // A protection that is proved to hold a larger attack lower serves the smaller one better than its own.
        for (int point = points.size() - 2; point >= 0; point--) {
            Solution<E> later = points.get(point + 1).solution;
            Solution<E> own = points.get(point).solution;
            if (own.outcome() != Outcome.OPTIMAL
                    && valueOf(own).toCost(solver.game().scale()).exceeds(later.bound())) {
                Solution<E> held = started.get(point).adopt(protectionBudget, defenceOf(later).sites, control);
                points.set(
                        point,
                        abridged(
                                held.against(defenceOf(held), held.outcome(), Value.min(held.bound(), later.bound())),
                                control.share(1)));
            }
        }
        for (int point = 1; point < budgets.length; point++) {
            Solution<E> earlier = points.get(point - 1).solution;
            Solution<E> inherited = earlier.forBudget(Goal.budget(budgets[point]), solver.unproved(), Value.HIGHEST)
                    .against(defenceOf(earlier), solver.unproved(), Value.HIGHEST);
            if (point == points.size()) {
                points.add(new CurvePoint<>(inherited, Value.UNKNOWN, 0));
            } else if (points.get(point).solution.outcome() != Outcome.OPTIMAL
                    && valueOf(points.get(point).solution).isBelow(valueOf(earlier))) {
                points.set(point, points.get(point).with(inherited));
            }
        }
        return points;
    }

    private CurvePoint<E> abridged(Solution<E> solution, Control spent) {
        return new CurvePoint<>(
                solution.with(solution.sites(), solver.game().abridge(solution.evidence())),
                Value.UNKNOWN,
                spent.seconds());
    }

    private static Value valueOf(Solution<?> solution) {
        return solution.evidence().units();
    }

    private Defence<E> defenceOf(Solution<E> solution) {
        return solution.defence().orElseThrow();
    }
}
