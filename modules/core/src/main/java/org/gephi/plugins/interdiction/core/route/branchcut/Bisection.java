package org.gephi.plugins.interdiction.core.route.branchcut;

import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.FeasibilityTest;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Chooses scores between the incumbent and the bound to refute, which is much quicker than the final proof. The work
 * grows about exponentially as the score falls, so the steps are sized to make each attempt a few times as long as the
 * last. An attempt that would take too long is replaced by one nearer the bound.
 */
public final class Bisection {
    /** A step is doubled after a probe that took less than so many times the last one's work, and halved after more. */
    private static final double TOO_EASY = 2.5;

    private static final double TOO_HARD = 10;

    private final Bounds bounds;
    private final double baseline;
    private @Nullable SearchTree probe;
    private double step = Double.POSITIVE_INFINITY;
    private long lastWork;
    private long spent;

    public Bisection(Bounds bounds, Kernel kernel) {
        this.bounds = bounds;
        baseline = kernel.toSink[Kernel.SOURCE];
    }

    /** The probe to work on, given the work in a turn and that which there is time for. Null if no score is left. */
    public @Nullable SearchTree current(long turn, double workLeft) {
        SearchTree last = probe;
        if (last != null && bounds.isOpen(last.test())) {
            double maxAge = Math.max(turn / 2.0, Math.min((double) spent, workLeft / 8));
            if (last.work() <= maxAge
                    || last.expectedWork() - last.work() <= Math.min(workLeft, TOO_HARD * maxAge)
                    || last.test().score() >= bounds.bound().amount) {
                return last;
            }
            step /= 2.5;
        } else if (last != null && last.test().score() >= bounds.refuted().amount) {
            step *= last.work() < Math.max(turn / 4.0, TOO_EASY * lastWork)
                    ? 2
                    : last.work() > TOO_HARD * lastWork ? 0.5 : 1;
            lastWork = last.work();
        }
        spent += last == null ? 0 : last.work();
        probe = next();
        return probe;
    }

    private @Nullable SearchTree next() {
        double next = bounds.next().score();
        double gap = bounds.refuted().amount - next;
        // The first bound may be far too high. Twice the gain so far is a better guess.
        boolean guesses = step >= gap / 2 && !bounds.minimisesPrice() && next > baseline;
        step = guesses ? Math.max(gap / 2, gap - Math.max(next - baseline, gap / 1000)) : Math.min(step, gap / 2);
        FeasibilityTest test =
                bounds.at(Math.min(bounds.grid().atLeast(bounds.refuted().amount - step), bounds.bound().amount));
        return test.score() > next && bounds.isOpen(test) ? new SearchTree(test) : null;
    }
}
