package org.gephi.plugins.interdiction.core.search;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.model.Problem;
import org.gephi.plugins.interdiction.core.model.Route;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.network.ShortestPaths;
import org.gephi.plugins.interdiction.core.numbers.Decimals;
import org.gephi.plugins.interdiction.core.numbers.Grid;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * Makes a solution of a plan, from a shortest-path run of its own on the whole problem. The run's distances are then
 * checked edge by edge, and the sums redone in decimal, so the answer does not rest on the search code either. All that
 * is claimed is held against those sums: the value, the price, the target, the bound, and that a target is out of
 * reach.
 */
final class Verifier {

    private final Network network;
    private final Problem problem;
    private final Grid grid;
    private final Route baseline;
    private final double baselineLength;

    Verifier(Network network) {
        this.network = network;
        this.problem = network.problem();
        grid = network.lengths().grid();
        ShortestPaths paths = ShortestPaths.fromSource(network, network.lengthsUnder(new int[0]));
        baselineLength = paths.reach(problem.sink());

        baseline = routeOf(paths, new int[0]);
    }

    Route baseline() {
        return baseline;
    }

    /** Bounds that have the empty plan. */
    Bounds newBounds(Goal goal, Control.Listener listener) {
        Bounds bounds = new Bounds(network, goal, listener);
        bounds.offer(new int[0], baselineLength);
        return bounds;
    }

    /** The solution for the best plan, which must bear out what the bounds claim. */
    Solution conclude(Bounds bounds, Goal goal, Outcome outcome, Control control) {
        double enough = goal.isTarget() ? bounds.next().target() : Double.POSITIVE_INFINITY;
        boolean optimal = outcome == Outcome.OPTIMAL;
        require(!optimal || bounds.isClosed(), "the plan is not proved optimal");
        List<Sensor> sensors =
                Trimmer.trim(network, bounds.plan(), enough, optimal ? () -> false : control.inAMoment());
        Solution solution = check(sensors, outcome, bounds.boundInUserTerms(), goal);
        double length = lengthOf(solution.route(), solution.plan());
        if (goal.isTarget()) {
            require(grid.confirms(length, enough), "the plan misses the target");
            double score = (double) -network.price(solution.plan());
            require(!bounds.grid().beats(score, bounds.bound()), "the plan costs less than the bound");
        } else {
            require(grid.confirms(length, grid.atLeast(bounds.incumbent())), "the plan is worth less than was claimed");
            require(!grid.beats(length, bounds.bound()), "the plan beats the bound");
        }
        return solution;
    }

    /** The solution for a target out of reach: a plan that reaches as much as can be. */
    Solution highest(Goal goal, Control control) {
        int[] everything = IntStream.range(0, problem.edgeCount())
                .filter(problem::isInterdictable)
                .toArray();
        List<Sensor> sensors = Trimmer.trim(network, everything, Double.POSITIVE_INFINITY, control::isOverdue);
        Solution solution = check(sensors, Outcome.INFEASIBLE, Double.POSITIVE_INFINITY, goal);
        // The proof is a route that stays too short with every sensor there is.
        Route escape = routeOf(ShortestPaths.fromSource(network, network.lengthsUnder(everything)), everything);
        double most = lengthOf(escape, everything);
        require(grid.atLeast(most) < network.lengths().targetUnits(goal.amount()), "the target is within reach");
        return solution;
    }

    private Solution check(List<Sensor> sensors, Outcome outcome, double bound, Goal goal) {
        int[] plan = sensors.stream().mapToInt(Sensor::edge).toArray();
        BitSet guarded = new BitSet();
        BigDecimal spent = BigDecimal.ZERO;
        for (int edge : plan) {
            require(problem.isInterdictable(edge) && !guarded.get(edge), "an edge cannot take its sensor");
            guarded.set(edge);
            spent = spent.add(Decimals.of(problem.price(edge)));
        }
        boolean unlimited = goal.isTarget() || Double.isInfinite(goal.amount());
        require(unlimited || spent.compareTo(Decimals.of(goal.amount())) <= 0, "the plan is over the budget");
        double[] length = network.lengthsUnder(plan);
        ShortestPaths paths = ShortestPaths.fromSource(network, length).within(Double.POSITIVE_INFINITY);
        for (int edge = 0; edge < length.length; edge++) {
            double tail = paths.distance(problem.tail(edge));
            double head = paths.distance(problem.head(edge));
            require(
                    head <= tail + length[edge] && (!problem.isUndirected(edge) || tail <= head + length[edge]),
                    "the invader has a shortcut");
        }
        Route route = routeOf(paths, plan);
        double[] distance = new double[problem.nodeCount()];
        Arrays.setAll(distance, node -> network.lengths().toCost(paths.distance(node)));
        double proved = outcome != Outcome.OPTIMAL ? bound : goal.isTarget() ? spent.doubleValue() : route.cost();
        return new Solution(outcome, sensors, spent.doubleValue(), proved, route, baseline, distance);
    }

    private Route routeOf(ShortestPaths paths, int[] plan) {
        double expected = paths.reach(problem.sink());
        int[] edges = paths.pathTo(problem.sink());
        if (Double.isInfinite(expected)) {
            return new Route(edges, expected);
        }
        BigDecimal cost = costOf(edges, plan);
        double length = network.lengths().toUnits(cost);
        require(grid.confirms(length, expected) && grid.confirms(expected, length), "the route's cost does not add up");
        return new Route(edges, cost.doubleValue());
    }

    private double lengthOf(Route route, int[] plan) {
        return Double.isInfinite(route.cost())
                ? route.cost()
                : network.lengths().toUnits(costOf(route.edges(), plan));
    }

    /** The plan is in ascending order. */
    private BigDecimal costOf(int[] route, int[] plan) {
        BigDecimal cost = BigDecimal.ZERO;
        for (int edge : route) {
            cost = cost.add(
                    Decimals.of(Arrays.binarySearch(plan, edge) >= 0 ? problem.guarded(edge) : problem.plain(edge)));
        }
        return cost;
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException("The answer failed its check and was withheld: " + fault);
        }
    }
}
