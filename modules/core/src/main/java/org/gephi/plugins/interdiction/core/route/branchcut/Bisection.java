package org.gephi.plugins.interdiction.core.route.branchcut;

import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Tries to refute scores between the best plan's and the bound, which is far quicker than the final proof. A probe that
 * takes too long is given up for one nearer the bound.
 */
public final class Bisection {
    private final BranchAndCut search;
    private final Bounds bounds;
    private final double baseline;
    private @Nullable SearchTree probe;
    private double boldness = 0.5;
    private long spentOnProbe;
    private long spent;

    public Bisection(BranchAndCut search, Bounds bounds, Kernel kernel) {
        this.search = search;
        this.bounds = bounds;
        baseline = kernel.toSink[Kernel.SOURCE];
    }

    public void probe(long allowance, BooleanSupplier done) {
        long deadline = search.work() + allowance;
        while (search.work() < deadline && !done.getAsBoolean()) {
            if (probe == null || !bounds.isOpen(probe.test())) {
                boldness = Math.min(0.5, boldness * 1.25);
                probe = nextProbe();
            } else if (spentOnProbe > Math.max(2 * allowance, spent / 2) && isWorthRetreating(probe)) {
                boldness /= 2;
                probe = nextProbe();
            }
            if (probe == null) {
                return;
            }
            long before = search.work();
            search.explore(probe, bounds, deadline - before, done);
            spentOnProbe += search.work() - before;
            spent += search.work() - before;
        }
    }

    private boolean isWorthRetreating(SearchTree tree) {
        return tree.test().score() < bounds.bound();
    }

    /** Null if there is no score left between the proof's and the bound. */
    private @Nullable SearchTree nextProbe() {
        spentOnProbe = 0;
        double next = bounds.next().score();
        double gap = bounds.refuted() - next;
        double score = bounds.refuted() - gap * boldness;
        if (!bounds.minimisesPrice() && boldness == 0.5 && next > baseline) {
            // The first bound may be wild. Twice what has been gained so far is a better guess.
            score = Math.min(score, Math.max(next + (next - baseline), next + gap / 1000));
        }
        FeasibilityTest test = bounds.at(Math.min(bounds.grid().atLeast(score), bounds.bound()));
        return test.score() > next && bounds.isOpen(test) ? new SearchTree(test) : null;
    }
}
