package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.route.kernel.PathFinder;
import org.jspecify.annotations.Nullable;

/**
 * Meets or refutes a test, depth first. At each node a linear programme over the paths found so far bounds the price of
 * any plan below it; the node is dropped when that passes the budget, and otherwise split on one sensor. Each thread
 * has its own, and they share a {@link SearchTree}.
 */
public final class BranchAndCut {
    private final Fixings fixings;
    private final Pseudocosts pseudocosts;
    private final NodeSolver solver;

    /** The splits on the way to the current node whose second branch, the ban, is still to come. */
    private final List<Split> splits = new ArrayList<>();

    private @Nullable SearchTree loaded;

    public BranchAndCut(Kernel kernel, PathFinder finder) {
        fixings = new Fixings(kernel);
        pseudocosts = new Pseudocosts(kernel);
        solver = new NodeSolver(kernel, finder, fixings, pseudocosts);
    }

    /** A count of steps taken. */
    public long work() {
        return solver.work();
    }

    /** Does about so much work on a tree, and tells the bounds what it finds. False if it ran out of parts to take. */
    public boolean explore(SearchTree tree, Bounds bounds, long allowance, BooleanSupplier stopped) {
        long deadline = solver.work() + allowance;
        BooleanSupplier ended = () -> !bounds.isOpen(tree.test()) || stopped.getAsBoolean();
        BooleanSupplier paused = () -> solver.work() > deadline || ended.getAsBoolean();
        while (!paused.getAsBoolean()) {
            int[] part = tree.take();
            if (part == null) {
                return false;
            }
            load(tree, part);
            // Leaving a node half done could repeat its first steps for ever, so it gets some overtime.
            descend(tree, bounds, paused, () -> solver.work() > deadline + allowance || ended.getAsBoolean());
            if (tree.finish()) {
                bounds.refute(tree.test().score());
            }
        }
        return true;
    }

    private void load(SearchTree tree, int[] part) {
        if (!tree.equals(loaded)) {
            loaded = tree;
            solver.reset(tree.test());
            for (int decision : Objects.requireNonNullElse(tree.rootDecisions(), part)) {
                if (decision < 0) {
                    solver.exclude(~decision);
                }
            }
        }
        fixings.undoTo(0);
        for (int decision : part) {
            solver.decide(decision);
        }
    }

    private void descend(SearchTree tree, Bounds bounds, BooleanSupplier paused, BooleanSupplier overdue) {
        boolean root = tree.rootDecisions() == null;
        int depth = 0;
        int given = 0;
        int sensor = solver.examine(
                tree.test(), bounds, root ? NodeSolver.Arrival.ROOT : NodeSolver.Arrival.PURCHASE, overdue);
        if (root && sensor >= 0) {
            tree.splitRoot(fixings.decisions());
        }
        while (sensor != NodeSolver.PAUSED) {
            if (sensor == NodeSolver.PRUNED && depth == given) {
                return;
            }
            boolean buy = sensor != NodeSolver.PRUNED;
            Split split = buy ? record(depth++, sensor) : splits.get(--depth);
            int decision = buy ? sensor : ~split.sensor;
            fixings.undoTo(split.mark);
            solver.decide(decision);
            if (tree.isHungry() && given < depth) {
                giveAway(splits.get(given++), tree);
            }
            sensor = paused.getAsBoolean()
                    ? NodeSolver.PAUSED
                    : solver.examine(
                            tree.test(), bounds, buy ? NodeSolver.Arrival.PURCHASE : NodeSolver.Arrival.BAN, overdue);
            if (sensor != NodeSolver.PAUSED) {
                pseudocosts.observe(decision, split.relaxed, solver.bound() - split.bound);
            }
        }
        while (given < depth) {
            giveAway(splits.get(given++), tree);
        }
        tree.give(fixings.decisions());
    }

    private Split record(int depth, int sensor) {
        if (depth == splits.size()) {
            splits.add(new Split());
        }
        Split split = splits.get(depth);
        split.sensor = sensor;
        split.mark = fixings.size();
        split.bound = solver.bound();
        split.relaxed = solver.relaxed(sensor);
        return split;
    }

    private void giveAway(Split split, SearchTree tree) {
        tree.give(fixings.prefixWith(split.mark, ~split.sensor));
    }

    /** Reused, so that going down and up the tree allocates nothing. */
    private static final class Split {
        int sensor;
        int mark;
        double bound;
        double relaxed;
    }
}
