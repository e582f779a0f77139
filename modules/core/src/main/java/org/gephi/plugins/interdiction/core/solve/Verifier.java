package org.gephi.plugins.interdiction.core.solve;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gephi.plugins.interdiction.core.model.Goal;
import org.gephi.plugins.interdiction.core.model.Outcome;
import org.gephi.plugins.interdiction.core.model.Problem;
import org.gephi.plugins.interdiction.core.model.Route;
import org.gephi.plugins.interdiction.core.model.Sensor;
import org.gephi.plugins.interdiction.core.model.Solution;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.network.ShortestPaths;
import org.gephi.plugins.interdiction.core.run.Bracket;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * Makes a solution of a plan, from a shortest-path run of its own on the whole problem. The run's distances are then
 * checked edge by edge, and the sums redone in decimal, so the answer does not rest on the search code either.
 */
final class Verifier {
    private static final double TOLERANCE = 1e-9;

    private final Network network;
    private final Problem problem;
    private final Route baseline;
    private final double baselineLength;

    Verifier(Network network) {
        this.network = network;
        this.problem = network.problem();
        ShortestPaths paths = ShortestPaths.fromSource(network, network.lengthsUnder(new int[0]));
        baselineLength = paths.reach(problem.sink());

        baseline = routeOf(paths, new BitSet());
    }

    Route baseline() {
        return baseline;
    }

    /** A bracket that has the empty plan. */
    Bracket newBracket(Goal goal, Control.Listener listener) {
        Bracket bracket = new Bracket(network, goal, listener);
        bracket.offer(new int[0], baselineLength);
        return bracket;
    }

    /** The solution for a bracket's best plan, which must bear out what the bracket claims. */
    Solution conclude(Bracket bracket, Goal goal, Outcome outcome, Control control) {
        double enough = goal.isTarget() ? bracket.next().target() : Double.POSITIVE_INFINITY;
        boolean optimal = outcome == Outcome.OPTIMAL;
        List<Sensor> sensors =
                Trimmer.trim(network, bracket.plan(), enough, optimal ? () -> false : control.inAMoment());
        Solution solution = check(sensors, outcome, bracket.inUserTerms(bracket.bound()), goal);
        double claimed = goal.isTarget() ? goal.amount() : bracket.inUserTerms(bracket.best());
        require(solution.value() >= claimed * (1 - TOLERANCE), "the plan is worth less than was claimed");
        require(goal.isTarget() || solution.value() <= solution.bound() * (1 + TOLERANCE), "the plan beats the bound");
        require(
                goal.isTarget() || !optimal || solution.value() <= claimed * (1 + TOLERANCE),
                "the plan beats the optimum");
        return solution;
    }

    /** The solution for a target out of reach: a plan that reaches as much as can be. */
    Solution highest(Goal goal, Control control) {
        int[] everything = network.sensorsUpTo(Network.NEVER);
        List<Sensor> sensors = Trimmer.trim(network, everything, Double.POSITIVE_INFINITY, control::isOverdue);
        return check(sensors, Outcome.INFEASIBLE, Double.POSITIVE_INFINITY, goal);
    }

    private Solution check(List<Sensor> sensors, Outcome outcome, double bound, Goal goal) {
        int[] plan = sensors.stream().mapToInt(Sensor::edge).toArray();
        BitSet guarded = new BitSet();
        BigDecimal spent = BigDecimal.ZERO;
        for (int edge : plan) {
            require(problem.isInterdictable(edge) && !guarded.get(edge), "an edge cannot take its sensor");
            guarded.set(edge);
            spent = spent.add(BigDecimal.valueOf(problem.price(edge)));
        }
        boolean unlimited = goal.isTarget() || Double.isInfinite(goal.amount());
        require(unlimited || spent.compareTo(BigDecimal.valueOf(goal.amount())) <= 0, "the plan is over the budget");
        double[] length = network.lengthsUnder(plan);
        ShortestPaths paths = ShortestPaths.fromSource(network, length).within(Double.POSITIVE_INFINITY);
        for (int edge = 0; edge < length.length; edge++) {
            double tail = paths.distance(problem.tail(edge));
            double head = paths.distance(problem.head(edge));
            require(
                    head <= tail + length[edge] && (!problem.isUndirected(edge) || tail <= head + length[edge]),
                    "the invader has a shortcut");
        }
        Route route = routeOf(paths, guarded);
        double[] distance = new double[problem.nodeCount()];
        Arrays.setAll(distance, node -> network.lengths().toCost(paths.distance(node)));
        double proved = outcome != Outcome.OPTIMAL ? bound : goal.isTarget() ? spent.doubleValue() : route.cost();
        return new Solution(outcome, sensors, spent.doubleValue(), proved, route, baseline, distance);
    }

    private Route routeOf(ShortestPaths paths, BitSet guarded) {
        double expected = network.lengths().toCost(paths.distance(problem.sink()));
        int[] edges = paths.pathTo(problem.sink());
        if (Double.isInfinite(expected)) {
            return new Route(edges, expected);
        }
        BigDecimal cost = BigDecimal.ZERO;
        for (int edge : edges) {
            cost = cost.add(BigDecimal.valueOf(guarded.get(edge) ? problem.guarded(edge) : problem.plain(edge)));
        }
        require(Math.abs(cost.doubleValue() - expected) <= TOLERANCE * expected, "the route's cost does not add up");
        return new Route(edges, cost.doubleValue());
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException("The answer failed its check and was withheld: " + fault);
        }
    }
}
