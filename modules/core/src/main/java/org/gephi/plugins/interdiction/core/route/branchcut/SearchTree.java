package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.ArrayDeque;
import java.util.Deque;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.numbers.Tolerances;
import org.jspecify.annotations.Nullable;

/** The unexplored parts of the search for one test, shared by the threads that work on it. */
public final class SearchTree {
    private final Deque<Part> open = new ArrayDeque<>();
    private volatile FeasibilityTest test;
    private int taken;
    private long work;
    private double explored;
    private volatile boolean idle;

    /** A node that is yet to be examined: the decisions that lead to it, and its parent's programme. */
    static final class Part {
        final int[] decisions;
        final CoveringLp.State state;

        /** A guess at its part of the whole tree. */
        final double share;

        Part(int[] decisions, CoveringLp.State state, double share) {
            this.decisions = decisions;
            this.state = state;
            this.share = share;
        }
    }

    public SearchTree(FeasibilityTest test) {
        this.test = test;
        open.push(new Part(new int[0], CoveringLp.State.EMPTY, 1));
    }

    public FeasibilityTest test() {
        return test;
    }

    /** Goes on with a higher target and the same budget. What failed the old test fails that one too. */
    public void raise(FeasibilityTest higher) {
        test = higher;
    }

    /** Null if other threads hold all that is left. */
    synchronized @Nullable Part take() {
        Part part = open.poll();
        idle = part == null;
        taken += idle ? 0 : 1;
        return part;
    }

    synchronized void give(Part part) {
        open.push(part);
        idle = false;
    }

    /** Ends the work on a part that was taken, and tells whether the whole tree is now explored. */
    synchronized boolean finish(long done, double share) {
        explored += share;
        work += done;
        return --taken == 0 && open.isEmpty();
    }

    /** That of all threads together. */
    public synchronized long work() {
        return work;
    }

    /** An estimate of all that the tree takes, which is seldom off by more than a few times. */
    public synchronized double expectedWork() {
        return work / Math.max(Tolerances.TINY, explored);
    }

    /** Whether a thread is waiting for work. */
    boolean hasIdleThread() {
        return idle;
    }
}
