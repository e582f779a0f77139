package org.gephi.plugins.interdiction.core.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gephi.plugins.interdiction.core.engine.Engine;
import org.gephi.plugins.interdiction.core.engine.Opening;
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
    private EssentialSensors() {}

    static Solution mark(Problem problem, Goal goal, Solution solution, Control control) {
        Network network = goal.isTarget()
                ? Network.forTarget(problem, solution.spent())
                : Network.forBudget(problem, goal.amount());
        int[] plan = solution.plan();
        double optimum = goal.isTarget() ? (double) -network.price(plan) : network.valueOf(plan);
        Map<Integer, Boolean> verdicts = new HashMap<>();
        // The second pass gives the hard ones the time that the easy ones left over.
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < plan.length && !control.isStopped(); i++) {
                if (!verdicts.containsKey(plan[i])) {
                    Control share = control.share(Math.min(plan.length - i, plan.length - verdicts.size()));
                    examine(network, goal, plan, plan[i], optimum, share, verdicts);
                }
            }
        }
        List<Sensor> marked = new ArrayList<>();
        for (Sensor sensor : solution.sensors()) {
            marked.add(new Sensor(sensor.edge(), sensor.valueIfFailed(), verdicts.get(sensor.edge())));
        }
        return solution.withSensors(marked);
    }

    private static void examine(
            Network whole,
            Goal goal,
            int[] plan,
            int edge,
            double optimum,
            Control control,
            Map<Integer, Boolean> verdicts) {
        Network network = whole.without(edge);
        Bracket bracket = new Bracket(network, goal, control.listener());
        bracket.askOnlyFor(optimum);
        double tie = bracket.next().score();
        int[] rest = Arrays.stream(plan).filter(other -> other != edge).toArray();
        bracket.offer(rest, network.valueOf(rest));
        Opening.play(network, bracket, control);
        new Engine(network).search(bracket, control);
        // In a continuum, a plan that is too close to tell apart moves the next challenge on, and counts as a tie.
        if (bracket.best() >= tie || bracket.next().score() > tie) {
            Set<Integer> rival = Arrays.stream(bracket.plan()).boxed().collect(Collectors.toSet());
            Arrays.stream(plan).filter(other -> !rival.contains(other)).forEach(other -> verdicts.put(other, false));
        } else if (bracket.refuted() <= tie && bracket.refuted() < Double.POSITIVE_INFINITY) {
            verdicts.put(edge, true);
        }
    }
}
