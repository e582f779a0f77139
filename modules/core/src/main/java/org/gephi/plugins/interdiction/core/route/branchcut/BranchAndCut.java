package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.KernelPath;
import org.gephi.plugins.interdiction.core.route.kernel.PathFinder;

/**
 * Branch and cut, depth first: finds a plan that passes a test, or proves that none does. At each node a linear
 * programme over the paths found so far bounds the price of any plan below it; the node is pruned when that exceeds the
 * budget, and otherwise split on one sensor. Each thread has its own, and they share a {@link SearchTree}.
 */
public final class BranchAndCut {
    /** About this much of a node's subtree is on the side that buys. */
    private static final double BUYING = 0.35;

    private final Fixings fixings;
    private final Pseudocosts pseudocosts;
    private final NodeSolver solver;
    private final PathPool pool;

    /** The splits on the way to the current node whose second branch, the ban, is still to come; the deepest last. */
    private final Deque<Split> splits = new ArrayDeque<>();

    public BranchAndCut(Kernel kernel, PathFinder finder) {
        fixings = new Fixings(kernel);
        pseudocosts = new Pseudocosts(kernel);
        pool = new PathPool(kernel);
        solver = new NodeSolver(kernel, finder, fixings, pseudocosts, pool);
    }

    /** Up to so many of the paths that it has had use for last. */
    public List<KernelPath> latestPaths(int count) {
        return pool.latest(count);
    }

    public void learn(KernelPath path) {
        pool.add(path);
    }

    /** A count of steps taken. */
    public long work() {
        return solver.work();
    }

    /** Does about so much work on a tree, and tells the bounds what it finds. False if it ran out of parts to take. */
    public boolean explore(SearchTree tree, Bounds bounds, long allowance, BooleanSupplier stopped) {
        long deadline = solver.work() + allowance;
        while (solver.work() <= deadline && bounds.isOpen(tree.test()) && !stopped.getAsBoolean()) {
            SearchTree.Part part = tree.take();
            if (part == null) {
                return false;
            }
            // A part's cuts may be those of a higher test than this thread has seen, so the test is read after it.
            FeasibilityTest test = tree.test();
            BooleanSupplier ended = () -> !bounds.isOpen(test) || stopped.getAsBoolean();
            long before = solver.work();
            fixings.undoTo(0);
            solver.restore(part.state, test);
            for (int decision : part.decisions) {
                solver.decide(decision);
            }
            // A node that is always interrupted would never finish, so it may exceed the work limit a little.
            double explored = descend(
                    tree,
                    test,
                    bounds,
                    part.share,
                    () -> solver.work() > deadline || ended.getAsBoolean(),
                    () -> solver.work() > deadline + allowance || ended.getAsBoolean());
            solver.reportPivots(bounds);
            if (tree.finish(solver.work() - before, explored)) {
                bounds.refute(tree.test().score());
            }
        }
        return true;
    }

    /** Returns the share of the tree that it has pruned. */
    private double descend(
            SearchTree tree,
            FeasibilityTest test,
            Bounds bounds,
            double whole,
            BooleanSupplier paused,
            BooleanSupplier overdue) {
        double share = whole;
        double explored = 0;
        int sensor = solver.examine(
                test, bounds, share == 1 ? NodeSolver.Arrival.ROOT : NodeSolver.Arrival.PURCHASE, overdue);
        while (sensor != NodeSolver.PAUSED) {
            explored += sensor == NodeSolver.PRUNED ? share : 0;
            if (sensor == NodeSolver.PRUNED && splits.isEmpty()) {
                return explored;
            }
            boolean buy = sensor != NodeSolver.PRUNED;
            Split split = buy ? new Split(sensor, share) : splits.removeLast();
            if (buy) {
                splits.addLast(split);
            } else {
                fixings.undoTo(split.mark);
                solver.restore(split.state, test);
            }
            int decision = buy ? sensor : ~split.sensor;
            share = split.share * (buy ? BUYING : 1 - BUYING);
            solver.decide(decision);
            if (tree.hasIdleThread() && !splits.isEmpty()) {
                giveAway(tree);
            }
            sensor = paused.getAsBoolean()
                    ? NodeSolver.PAUSED
                    : solver.examine(test, bounds, buy ? NodeSolver.Arrival.PURCHASE : NodeSolver.Arrival.BAN, overdue);
            if (sensor != NodeSolver.PAUSED) {
                pseudocosts.observe(decision, split.relaxed, solver.bound() - split.bound);
            }
        }
        while (!splits.isEmpty()) {
            giveAway(tree);
        }
        tree.give(new SearchTree.Part(fixings.decisions(), solver.save(), share));
        return explored;
    }

    private void giveAway(SearchTree tree) {
        Split split = splits.removeFirst();
        tree.give(new SearchTree.Part(
                fixings.prefixWith(split.mark, ~split.sensor), split.state, split.share * (1 - BUYING)));
    }

    /** The current node, as it must be known in order to come back to it. */
    private final class Split {
        final int sensor;
        final double share;
        final int mark = fixings.size();
        final double bound = solver.bound();
        final double relaxed;
        final CoveringLp.State state = solver.save();

        Split(int sensor, double share) {
            this.sensor = sensor;
            this.share = share;
            relaxed = solver.relaxed(sensor);
        }
    }
}
