package org.gephi.plugins.interdiction.core.route;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.route.branchcut.Bisection;
import org.gephi.plugins.interdiction.core.route.branchcut.BranchAndCut;
import org.gephi.plugins.interdiction.core.route.branchcut.SearchTree;
import org.gephi.plugins.interdiction.core.route.heuristic.LocalSearch;
import org.gephi.plugins.interdiction.core.route.heuristic.PrimalSearch;
import org.gephi.plugins.interdiction.core.route.kernel.EdgeSites;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.KernelPath;
import org.gephi.plugins.interdiction.core.route.kernel.Kernels;
import org.gephi.plugins.interdiction.core.route.kernel.PathFinder;
import org.gephi.plugins.interdiction.core.run.Control;
import org.jspecify.annotations.Nullable;

/**
 * The exact search on a route's kernel, exponential at worst. It alternates between local search for a better plan,
 * branch and cut for the proof that there is none, and refuting higher scores, which lowers the bound long before the
 * proof ends. Its turns are measured in work and not in time, so one thread always takes the same steps, unless the
 * time limit leaves no room for the proof. The kernel and the paths found are reused for later bounds, and its links
 * and the latest paths also under other prices.
 */
final class KernelSearch {

    private static final long FIRST_TURN = 300_000;
    private static final long LONGEST_TURN = 40_000_000;
    /**
     * The search turns from the proof to the bound if the proof needs so many times the work that there is time for.
     */
    private static final double TOO_LONG_FACTOR = 4;

    /** The most work that local search gets for each step of the proof. */
    private static final double MAX_LOCAL_SHARE = 0.7;

    private static final long FIRST_PROBE = 3_000_000;

    private static final long WORTH_KEEPING = 200_000_000;

    /** About a minute's work. */
    private static final double FAR_OFF = 1e11;

    /** The rate of work is measured for this long before decisions use it. */
    private static final double WARM_UP_SECONDS = 1;

    /** So many paths go on to the search under the next prices, where they save most of its looks at the kernel. */
    private static final int HANDED_ON = 300;

    static final double SOLO_SECONDS = 0.3;

    private final Kernels kernels;
    private final double soloSeconds;
    private @Nullable Tools tools;

    private static final class Tools {
        final Kernel kernel;
        final LocalSearch localSearch;
        final BranchAndCut branchAndCut;

        Tools(Kernel kernel, @Nullable Tools earlier) {
            this.kernel = kernel;
            PathFinder finder = new PathFinder(kernel);
            localSearch = new LocalSearch(kernel, finder);
            branchAndCut = new BranchAndCut(kernel, finder);
            if (earlier != null && kernel.hasLinksOf(earlier.kernel)) {
                for (KernelPath path : earlier.branchAndCut.latestPaths(HANDED_ON)) {
                    KernelPath own = finder.adopt(path);
                    branchAndCut.learn(own);
                    localSearch.learn(own);
                }
            }
        }
    }

    /** Other threads join after so many seconds. */
    KernelSearch(Network network, EdgeSites sites, double soloSeconds) {
        kernels = new Kernels(network, sites);
        this.soloSeconds = soloSeconds;
    }

    /** The horizon must be finite. After each turn, another job is given that turn's work. */
    void narrow(Bounds bounds, Control control, LongConsumer between, Optional<MipRounds> rounds) {
        Tools current = bounds.isClosed() || control.isStopped() ? null : toolsFor(bounds, control);
        if (current == null) {
            return;
        }
        if (current.kernel.linkCount() == 1 && !current.kernel.hasGroups()) {
            ChainKnapsack.solve(current.kernel, bounds, control);
        }
        try (Workers workers = new Workers(current.kernel, bounds, control, soloSeconds, rounds)) {
            takeTurns(current, bounds, between, workers, control);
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
            tools = kernels.reduce(bounds.prices(), horizon, budget, control::isStopped)
                    .map(kernel -> new Tools(kernel, tools))
                    .orElse(null);
        }
        return tools;
    }

    private void takeTurns(Tools with, Bounds bounds, LongConsumer between, Workers workers, Control control) {
        BooleanSupplier done = () -> bounds.isClosed() || control.isStopped() || workers.hasFailed();
        PrimalSearch primal = new PrimalSearch(with.localSearch, bounds);
        Bisection bisection = new Bisection(bounds, with.kernel);
        SearchTree proof = new SearchTree(bounds.next());
        double localShare = MAX_LOCAL_SHARE;
        double started = control.seconds();
        long workBefore = with.branchAndCut.work();
        boolean tooLong = false;
        for (long turn = FIRST_TURN + 20L * with.kernel.linkCount();
                !done.getAsBoolean();
                turn += turn < LONGEST_TURN ? turn / 4 : 0) {
            double before = bounds.incumbent().amount;
            primal.advance((long) (turn * localShare), done);
            // Local search gets less of the time for as long as it finds nothing, unless no proof is to be had.
            localShare = bounds.incumbent().amount > before
                    ? MAX_LOCAL_SHARE
                    : Math.max(tooLong ? MAX_LOCAL_SHARE / 3 : 0.05, localShare * 0.85);
            proof = bounds.isOpen(proof.test()) ? proof : renewed(proof, bounds);

            double elapsed = control.seconds() - started;
            double workLeft = elapsed < WARM_UP_SECONDS
                    ? Double.POSITIVE_INFINITY
                    : (with.branchAndCut.work() - workBefore) / elapsed * control.secondsLeft() * workers.count();
            tooLong = proof.work() > workLeft / 20 && proof.expectedWork() - proof.work() > TOO_LONG_FACTOR * workLeft;
            // A quick proof needs no probes.
            SearchTree probe = turn < FIRST_PROBE ? null : bisection.current(turn, workLeft);

            SearchTree main = tooLong && probe != null ? probe : proof;
            workers.workOn(main, tooLong || proof.expectedWork() > FAR_OFF);
            with.branchAndCut.explore(main, bounds, turn, done);
            if (tooLong && proof.expectedWork() < 4 * TOO_LONG_FACTOR * workLeft) {
                // The estimate may be wrong, and only more work on the proof can correct it.
                with.branchAndCut.explore(proof, bounds, turn / 5, done);
            } else if (probe != null) {
                // A bound is wanted only if the proof may not end in time.
                boolean inTime = Double.isFinite(workLeft) && proof.expectedWork() - proof.work() < workLeft;
                with.branchAndCut.explore(probe, bounds, turn / (inTime ? 25 : 5), done);
            }
            between.accept(turn);
        }
    }

    /** After a better plan, a large tree goes on with the higher target. A small one does better to start again. */
    private static SearchTree renewed(SearchTree proof, Bounds bounds) {
        if (bounds.minimisesPrice() || proof.work() < WORTH_KEEPING) {
            return new SearchTree(bounds.next());
        }
        proof.raise(bounds.next());
        return proof;
    }
}
