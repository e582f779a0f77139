package org.gephi.plugins.interdiction.core.route;

import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Prices;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.route.branchcut.Bisection;
import org.gephi.plugins.interdiction.core.route.branchcut.BranchAndCut;
import org.gephi.plugins.interdiction.core.route.branchcut.SearchTree;
import org.gephi.plugins.interdiction.core.route.heuristic.GreedyFloor;
import org.gephi.plugins.interdiction.core.route.heuristic.GreedyRule;
import org.gephi.plugins.interdiction.core.route.heuristic.LocalSearch;
import org.gephi.plugins.interdiction.core.route.heuristic.PrimalSearch;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.PathFinder;
import org.gephi.plugins.interdiction.core.run.Control;
import org.jspecify.annotations.Nullable;

/**
 * Closes the bounds by turns of three kinds: local search for a better plan, the proof that there is none, and probes
 * of higher scores, which bring the bound down long before the proof ends. Turns are measured in work and not in time,
 * so one thread always takes the same steps. The kernel and the paths found serve the next bounds too, where they can.
 */
public final class RouteSearch implements Search {

    private static final long FIRST_TURN = 300_000;
    private static final long LONGEST_TURN = 40_000_000;
    /** With so large a plan, and a gap of more than this share of its gain, no proof is to be expected soon. */
    private static final int LARGE_PLAN = 20;

    private static final double HOPELESS = 0.15;

    private static final double SOLO_SECONDS = 1.2;

    private final Network network;
    private final MipSolver mip;
    private final double soloSeconds;
    private @Nullable Tools tools;

    private static final class Tools {
        final Kernel kernel;
        final LocalSearch localSearch;
        final BranchAndCut branchAndCut;

        Tools(Kernel kernel) {
            this.kernel = kernel;
            PathFinder finder = new PathFinder(kernel);
            localSearch = new LocalSearch(kernel, finder);
            branchAndCut = new BranchAndCut(kernel, finder);
        }
    }

    public RouteSearch(Network network, MipSolver mip) {
        this(network, mip, SOLO_SECONDS);
    }

    /** Other threads join after so many seconds. */
    public RouteSearch(Network network, MipSolver mip, double soloSeconds) {
        this.mip = mip;
        this.network = network;
        this.soloSeconds = soloSeconds;
    }

    @Override
    public void presolve(Bounds bounds, Control control) {
        Presolve.run(network, bounds, control);
    }

    @Override
    public int[] greedy(Prices prices, long budget, BooleanSupplier stopped) {
        GreedyRule rule = new GreedyRule(network, prices, budget);
        rule.advance(Long.MAX_VALUE, stopped);
        return rule.plan();
    }

    @Override
    public void narrow(Bounds bounds, Control control) {
        GreedyFloor greedy = new GreedyFloor(network, bounds, control);
        Tools current = bounds.isClosed() || control.isStopped() ? null : toolsFor(bounds, control);
        if (current != null) {
            search(current, bounds, greedy, control);
        }
        greedy.finish();
    }

    private void search(Tools current, Bounds bounds, GreedyFloor greedy, Control control) {
        if (current.kernel.linkCount() == 1) {
            ChainKnapsack.solve(current.kernel, bounds, control);
        }
        MipRounds rounds = new MipRounds(network, mip, bounds, control, 2 * soloSeconds);
        try (Workers workers = new Workers(current.kernel, bounds, control, soloSeconds, rounds)) {
            takeTurns(
                    current,
                    bounds,
                    greedy,
                    workers,
                    () -> bounds.isClosed() || control.isStopped() || workers.hasFailed());
        }
    }

    /** Null if the run is stopped first. */
    private @Nullable Tools toolsFor(Bounds bounds, Control control) {
        double horizon = bounds.horizon();
        long budget = bounds.next().budget();
        if (tools == null
                || !tools.kernel.prices.equals(bounds.prices())
                || tools.kernel.horizon < horizon
                || tools.kernel.budget < budget) {
            tools = Kernel.of(network, bounds.prices(), horizon, budget, control::isStopped)
                    .map(Tools::new)
                    .orElse(null);
        }
        return tools;
    }

    private void takeTurns(Tools with, Bounds bounds, GreedyFloor greedy, Workers workers, BooleanSupplier done) {
        PrimalSearch primal = new PrimalSearch(with.localSearch, bounds);
        Bisection bisection = new Bisection(with.branchAndCut, bounds, with.kernel);
        SearchTree proof = new SearchTree(bounds.next());
        double climbing = 1;
        for (long turn = FIRST_TURN + 20L * with.kernel.linkCount();
                !done.getAsBoolean();
                turn += turn < LONGEST_TURN ? turn / 4 : 0) {
            double before = bounds.incumbent();
            primal.advance((long) (turn * climbing), done);
            // Local search gets less of the time for as long as it finds nothing, unless a proof is far off.
            boolean hopeless = turn >= LONGEST_TURN
                    && bounds.plan().length >= LARGE_PLAN
                    && bounds.openShare(with.kernel.toSink[Kernel.SOURCE]) > HOPELESS;
            climbing = hopeless ? 4 : bounds.incumbent() > before ? 1 : Math.max(0.1, climbing * 0.85);

            if (!bounds.isOpen(proof.test())) {
                proof = new SearchTree(bounds.next());
            }
            workers.workOn(proof);
            with.branchAndCut.explore(proof, bounds, turn, done);

            bisection.probe(turn / 2, done);
            greedy.advance(turn);
        }
    }
}
