package org.gephi.plugins.interdiction.core.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Problem;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.route.Presolve;
import org.gephi.plugins.interdiction.core.route.RouteSearch;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * A sensor is essential if no plan without it ties with the optimum. Each tie found clears every sensor that it lacks.
 */
final class EssentialSensors {
    private final Network whole;
    private final Goal goal;
    private final Solution solution;
    private final MipSolver mip;
    private final int[] plan;
    private final double optimum;
    private final Map<Integer, Boolean> verdicts = new HashMap<>();

    EssentialSensors(Problem problem, Goal goal, Solution solution, MipSolver mip) {
        whole = goal.isTarget()
                ? Network.forTarget(problem, solution.spent())
                : Network.forBudget(problem, goal.amount());
        this.goal = goal;
        this.solution = solution;
        this.mip = mip;
        plan = solution.plan();
        optimum = goal.isTarget() ? (double) -whole.price(plan) : whole.valueOf(plan);
    }

    Solution mark(Control control) {
        // The second pass gives the hard ones the time that the easy ones left over.
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < plan.length && !control.isStopped(); i++) {
                if (!verdicts.containsKey(plan[i])) {
                    examine(plan[i], control.share(Math.min(plan.length - i, plan.length - verdicts.size())));
                }
            }
        }
        return solution.withSensors(solution.sensors().stream()
                .map(sensor -> new Sensor(sensor.edge(), sensor.valueIfFailed(), verdicts.get(sensor.edge())))
                .collect(Collectors.toList()));
    }

    private void examine(int edge, Control control) {
        Network network = whole.without(edge);
        Bounds bounds = new Bounds(network, goal, control.listener());
        bounds.askOnlyFor(optimum);
        double tie = bounds.next().score();
        int[] rest = Arrays.stream(plan).filter(other -> other != edge).toArray();
        bounds.offer(rest, network.valueOf(rest));
        Presolve.play(network, bounds, control);
        new RouteSearch(network, mip).search(bounds, control);
        // In a continuum, a plan that is too close to tell apart moves the next test on, and counts as a tie.
        if (bounds.incumbent() >= tie || bounds.next().score() > tie) {
            Set<Integer> rival = Arrays.stream(bounds.plan()).boxed().collect(Collectors.toSet());
            Arrays.stream(plan).filter(other -> !rival.contains(other)).forEach(other -> verdicts.put(other, false));
        } else if (bounds.refuted() <= tie && bounds.refuted() < Double.POSITIVE_INFINITY) {
            verdicts.put(edge, true);
        }
    }
}
