package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.ArrayDeque;
import java.util.Deque;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.jspecify.annotations.Nullable;

/** The unexplored parts of the search for one test, shared by the threads that work on it. */
public final class SearchTree {
    private final FeasibilityTest test;
    private final Deque<int[]> open = new ArrayDeque<>();
    private int taken;
    private volatile boolean hungry;
    private int @Nullable [] rootDecisions;

    public SearchTree(FeasibilityTest test) {
        this.test = test;
        open.push(new int[0]);
    }

    public FeasibilityTest test() {
        return test;
    }

    /** The decisions that lead to an unexplored part, or null if other threads hold all that is left. */
    synchronized int @Nullable [] take() {
        int[] part = open.poll();
        hungry = part == null;
        taken += hungry ? 0 : 1;
        return part;
    }

    synchronized void give(int[] part) {
        open.push(part);
        hungry = false;
    }

    /** Ends the work on a part that was taken, and tells whether the whole tree is now explored. */
    synchronized boolean finish() {
        return --taken == 0 && open.isEmpty();
    }

    /** Whether a thread is waiting for work. */
    boolean isHungry() {
        return hungry;
    }

    /** What was decided before the first split, and so holds everywhere; null until that split. */
    synchronized int @Nullable [] rootDecisions() {
        return rootDecisions;
    }

    synchronized void splitRoot(int[] decisions) {
        rootDecisions = decisions;
    }
}
