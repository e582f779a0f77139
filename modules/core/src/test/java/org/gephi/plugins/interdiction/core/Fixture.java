package org.gephi.plugins.interdiction.core;

import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.route.Route;
import org.gephi.plugins.interdiction.core.route.RouteGame;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.run.Control;
import org.gephi.plugins.interdiction.core.search.Method;
import org.gephi.plugins.interdiction.core.search.Solver;

/** One invader's game on a network, with the prices and the bounds that a solver would give it. */
public final class Fixture {
    public final Network network;
    public final RouteGame game;
    public final Prices prices;

    public Fixture(Network network, double budget) {
        this.network = network;
        game = new RouteGame(network);
        prices = Prices.forBudget(game, budget);
    }

    public static Solver<Route> solver(Network network, Method method, MipSolver mip, Control control) {
        return new Solver<>(new RouteGame(network), method, mip, control);
    }

    /** With no MIP solver to fall back on. */
    public static Solver<Route> engine(Network network) {
        return solver(network, Method.AUTO, null, Control.of(60, 1));
    }

    public Bounds bounds(Goal goal) {
        return Bounds.of(game, goal.isTarget() ? Prices.forTarget(game, 1e9) : prices, goal, Control.SILENT);
    }

    public Bounds presolved(Goal goal) {
        Bounds bounds = bounds(goal);
        bounds.offer(new int[0]);
        game.newSearch(null).presolve(bounds, Control.of(60, 1));
        return bounds;
    }

    public Kernel kernel(double horizon, long budget) {
        return Kernel.of(network, prices, horizon, budget, () -> false).orElseThrow();
    }

    public Kernel kernel(Bounds bounds) {
        return Kernel.of(
                        network,
                        bounds.prices(),
                        bounds.horizon(),
                        bounds.next().budget(),
                        () -> false)
                .orElseThrow();
    }
}
