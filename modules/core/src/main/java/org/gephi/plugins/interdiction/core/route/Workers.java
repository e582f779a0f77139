package org.gephi.plugins.interdiction.core.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.route.branchcut.BranchAndCut;
import org.gephi.plugins.interdiction.core.route.branchcut.SearchTree;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.PathFinder;
import org.gephi.plugins.interdiction.core.run.Control;
import org.jspecify.annotations.Nullable;

/** The threads that help with a proof. They start after a delay, so that short runs are repeatable. */
final class Workers implements AutoCloseable {
    /** Each thread has its own working arrays; together they cover at most so many sensors. */
    private static final int MAX_SENSOR_COPIES = 2_000_000;

    private static final long SLICE = 40_000_000;

    private final Kernel kernel;
    private final Bounds bounds;
    private final Control control;
    private final double delaySeconds;
    private final Optional<MipRounds> rounds;
    private final List<CompletableFuture<Void>> threads = new ArrayList<>();
    private volatile @Nullable SearchTree tree;

    private volatile boolean failed;
    private volatile boolean closed;
    private volatile boolean mipMayHelp;

    Workers(Kernel kernel, Bounds bounds, Control control, double delaySeconds, Optional<MipRounds> rounds) {
        this.rounds = rounds;
        this.kernel = kernel;
        this.bounds = bounds;
        this.control = control;
        this.delaySeconds = delaySeconds;
    }

    /** With the caller. */
    int count() {
        return threads.size() + 1;
    }

    /** Where the proof is far off, the MIP solver gets its turns. */
    void workOn(SearchTree wanted, boolean farOff) {
        tree = wanted;
        mipMayHelp = farOff;
        int most = Math.min(control.threads(), MAX_SENSOR_COPIES / (kernel.sensorCount() + 1)) - 1;
        while (threads.size() < most && control.seconds() >= delaySeconds) {
            boolean first = threads.isEmpty();
            threads.add(ParallelFor.start(() -> help(first)).whenComplete((done, failure) -> {
                if (failure != null) {
                    failed = true;
                }
            }));
        }
    }

    /** A failed worker has lost a part of the tree, so the proof could never end. */
    boolean hasFailed() {
        return failed;
    }

    private void help(boolean lendsToMip) {
        BranchAndCut search = new BranchAndCut(kernel, new PathFinder(kernel));
        BooleanSupplier stopped = () -> closed || control.isStopped();
        while (!stopped.getAsBoolean()) {
            SearchTree current = Objects.requireNonNull(tree);
            if (lendsToMip && mipMayHelp && rounds.filter(MipRounds::isDue).isPresent()) {
                rounds.get().play(stopped);
            } else if (!bounds.isOpen(current.test()) || !search.explore(current, bounds, SLICE, stopped)) {
                LockSupport.parkNanos(500_000);
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        try {
            CompletableFuture.allOf(threads.toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error) {
                throw (Error) e.getCause();
            }
            throw new IllegalStateException("A search thread failed", e);
        }
    }
}
