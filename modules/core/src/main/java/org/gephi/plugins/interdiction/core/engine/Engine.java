package org.gephi.plugins.interdiction.core.engine;

import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.heuristic.LocalSearch;
import org.gephi.plugins.interdiction.core.kernel.Kernel;
import org.gephi.plugins.interdiction.core.kernel.TrackFinder;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.proof.BranchAndCut;
import org.gephi.plugins.interdiction.core.proof.SearchTree;
import org.gephi.plugins.interdiction.core.run.Bracket;
import org.gephi.plugins.interdiction.core.run.Control;
import org.jspecify.annotations.Nullable;

/**
 * Closes a bracket by turns of three kinds: local search for a better plan, the proof that there is none, and probes of
 * higher scores, which bring the bound down long before the proof ends. Turns are measured in work and not in time, so
 * one thread always takes the same steps. The kernel and the tracks found serve the next bracket too, where they can.
 */
public final class Engine {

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
            TrackFinder finder = new TrackFinder(kernel);
            localSearch = new LocalSearch(kernel, finder);
            branchAndCut = new BranchAndCut(kernel, finder);
        }
    }

    public Engine(Network network, MipSolver mip) {
        this(network, mip, SOLO_SECONDS);
    }

    /** Other threads join after so many seconds. */
    public Engine(Network network, MipSolver mip, double soloSeconds) {
        this.mip = mip;
        this.network = network;
        this.soloSeconds = soloSeconds;
    }

    /** Works until the bracket is closed or the run is stopped. The {@link Opening} must have been played. */
    public void search(Bracket bracket, Control control) {
        GreedyFloor greedy = new GreedyFloor(network, bracket, control);
        Tools current = bracket.isClosed() || control.isStopped() ? null : toolsFor(bracket, control);
        if (current != null) {
            search(current, bracket, greedy, control);
        }
        greedy.finish();
    }

    private void search(Tools current, Bracket bracket, GreedyFloor greedy, Control control) {
        if (current.kernel.linkCount() == 1) {
            ChainKnapsack.solve(current.kernel, bracket, control);
        }
        MipRounds rounds = new MipRounds(network, mip, bracket, control, 2 * soloSeconds);
        try (Helpers helpers = new Helpers(current.kernel, bracket, control, soloSeconds, rounds)) {
            takeTurns(
                    current,
                    bracket,
                    greedy,
                    helpers,
                    () -> bracket.isClosed() || control.isStopped() || helpers.hasFailed());
        }
    }

    /** Null if the run is stopped first. */
    private @Nullable Tools toolsFor(Bracket bracket, Control control) {
        double horizon = bracket.horizon();
        long budget = bracket.next().budget();
        if (tools == null || tools.kernel.horizon < horizon || tools.kernel.budget < budget) {
            tools = Kernel.of(network, horizon, budget, control::isStopped)
                    .map(Tools::new)
                    .orElse(null);
        }
        return tools;
    }

    private void takeTurns(Tools with, Bracket bracket, GreedyFloor greedy, Helpers helpers, BooleanSupplier done) {
        Climber climber = new Climber(with.localSearch, bracket);
        Prober prober = new Prober(with.branchAndCut, bracket, with.kernel);
        SearchTree proof = new SearchTree(bracket.next());
        double climbing = 1;
        for (long turn = FIRST_TURN + 20L * with.kernel.linkCount();
                !done.getAsBoolean();
                turn += turn < LONGEST_TURN ? turn / 4 : 0) {
            double before = bracket.best();
            climber.climb((long) (turn * climbing), done);
            // Local search gets less of the time for as long as it finds nothing, unless a proof is far off.
            boolean hopeless = turn >= LONGEST_TURN
                    && bracket.plan().length >= LARGE_PLAN
                    && bracket.openShare(with.kernel.toSink[Kernel.SOURCE]) > HOPELESS;
            climbing = hopeless ? 4 : bracket.best() > before ? 1 : Math.max(0.1, climbing * 0.85);

            if (!bracket.isOpen(proof.challenge())) {
                proof = new SearchTree(bracket.next());
            }
            helpers.workOn(proof);
            with.branchAndCut.explore(proof, bracket, turn, done);

            prober.probe(turn / 2, done);
            greedy.advance(turn);
        }
    }
}
