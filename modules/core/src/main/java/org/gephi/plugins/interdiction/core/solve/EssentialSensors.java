package org.gephi.plugins.interdiction.core.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.engine.Engine;
import org.gephi.plugins.interdiction.core.engine.Opening;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.model.Goal;
import org.gephi.plugins.interdiction.core.model.Problem;
import org.gephi.plugins.interdiction.core.model.Sensor;
import org.gephi.plugins.interdiction.core.model.Solution;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.run.Bracket;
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
        Bracket bracket = new Bracket(network, goal, control.listener());
        bracket.askOnlyFor(optimum);
        double tie = bracket.next().score();
        int[] rest = Arrays.stream(plan).filter(other -> other != edge).toArray();
        bracket.offer(rest, network.valueOf(rest));
        Opening.play(network, bracket, control);
        new Engine(network, mip).search(bracket, control);
        // In a continuum, a plan that is too close to tell apart moves the next challenge on, and counts as a tie.
        if (bracket.best() >= tie || bracket.next().score() > tie) {
            Set<Integer> rival = Arrays.stream(bracket.plan()).boxed().collect(Collectors.toSet());
            Arrays.stream(plan).filter(other -> !rival.contains(other)).forEach(other -> verdicts.put(other, false));
        } else if (bracket.refuted() <= tie && bracket.refuted() < Double.POSITIVE_INFINITY) {
            verdicts.put(edge, true);
        }
    }
}
