package org.gephi.plugins.interdiction.core.mip;

import java.io.IOException;
import org.gephi.plugins.interdiction.core.run.Control;

/** Something that solves mixed-integer programmes. */
@FunctionalInterface
public interface MipSolver {
    /**
     * Returns soon after the run is stopped.
     *
     * @throws IOException if the solver cannot start, crashes or hangs; the message says which, as a clause
     */
    Claim solve(LinearModel model, Control control) throws IOException;

    /** What the solver claims. None of it has been checked. */
    final class Claim {
        private final int[] chosen;
        private final double bound;
        private final boolean finished;

        public Claim(int[] chosen, double bound, boolean finished) {
            this.chosen = chosen.clone();
            this.bound = bound;
            this.finished = finished;
        }

        /** For a solver that was stopped before it had anything. */
        public static Claim none() {
            return new Claim(new int[0], Double.NaN, false);
        }

        /** The binary variables at 1 in the best solution. */
        public int[] chosen() {
            return chosen.clone();
        }

        /** The proved limit on the objective; not a number if there is none. */
        public double bound() {
            return bound;
        }

        /** Whether it ended by itself, and not for lack of time. */
        public boolean finished() {
            return finished;
        }
    }
}
