package org.gephi.plugins.interdiction.core.benders;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.gephi.plugins.interdiction.core.algorithms.ParallelFor;

/** The open branches that threads share, and the bound on those that were left unfinished. */
final class BranchQueue {
    private final Queue<Branch> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicInteger unfinished = new AtomicInteger();
    private volatile int hands;
    private double highestLeft = Double.NEGATIVE_INFINITY;

    void work(Branch root, int threads, Consumer<Branch> explore) {
        hands = threads;
        handOver(root);
        ParallelFor.run(threads, threads, thread -> {
            while (unfinished.get() > 0) {
                Branch branch = waiting.poll();
                if (branch == null) {
                    ParallelFor.pause();
                    continue;
                }
                try {
                    explore.accept(branch);
                } finally {
                    unfinished.decrementAndGet();
                }
            }
        });
    }

    /** Takes a branch if a thread has none. */
    boolean handOver(Branch branch) {
        if (unfinished.get() >= hands) {
            return false;
        }
        unfinished.incrementAndGet();
        return waiting.add(branch);
    }

    synchronized void leave(Branch branch) {
        highestLeft = Math.max(highestLeft, branch.bound);
    }

    /** Minus infinity if all were finished. */
    synchronized double highestLeft() {
        return highestLeft;
    }
}
