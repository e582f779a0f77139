package org.gephi.plugins.interdiction.core.search;

import java.io.IOException;
import java.util.Arrays;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Programme;
import org.gephi.plugins.interdiction.core.game.Search;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.mip.MipTrust;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.run.Control;

/** How a plan is found. */
public enum Method {
    /** The game's own search. */
    AUTO {
        @Override
        void narrow(Search search, MipSolver mip, Bounds bounds, Control control) {
            if (!bounds.anyWillDo() || !bounds.refuted().isFinite()) {
                search.presolve(bounds, control);
            }
            search.narrow(bounds, control);
        }
    },

    /** The textbook programme. The game's search finishes the proof where the solver's bound cannot be trusted. */
    MIP {
        @Override
        void narrow(Search search, MipSolver mip, Bounds bounds, Control control) {
            search.presolve(bounds, control);
            if (bounds.isClosed() || control.isStopped() || !solveProgramme(mip, bounds, control)) {
                search.narrow(bounds, control);
            }
        }
    },

    /** The game's greedy heuristic, which takes only a budget. */
    GREEDY {
        @Override
        void narrow(Search search, MipSolver mip, Bounds bounds, Control control) {
            if (bounds.minimisesPrice()) {
                throw new IllegalArgumentException("The greedy rule needs a budget");
            }
            bounds.offer(search.greedy(bounds.prices(), bounds.next().budget(), control::isOverdue));
        }
    };

    abstract void narrow(Search search, MipSolver mip, Bounds bounds, Control control);

    /** Whether it proves its plans, and so may be helped by plans and bounds from elsewhere. */
    public boolean isExact() {
        return this != GREEDY;
    }

    /** False if the bounds are left open with time to spare; the control then has a note of why. */
    private static boolean solveProgramme(MipSolver mip, Bounds bounds, Control control) {
        if (bounds.game().formulation().isEmpty()) {
            control.note("This question has no textbook programme, so the built-in engine solved it.");
            return false;
        }
        Programme programme = Programme.inUnits(bounds);
        MipSolver.Claim claim;
        try {
            claim = MipTrust.isSolvable(programme.model())
                    ? mip.solve(programme.model(), control)
                    : new MipSolver.Claim(new int[0], Double.NaN, true);
        } catch (IOException e) {
            control.note("OR-Tools " + e.getMessage() + ", so the built-in engine took over.");
            return false;
        }
        bounds.offer(Arrays.stream(claim.chosen()).map(programme::subjectOf).toArray());
        MipTrust.bound(claim, programme.model())
                .ifPresent(bound -> bounds.capIfCredible(
                        bounds.minimisesPrice()
                                ? Value.of(-bound)
                                : bounds.game().valueAtMost(bound)));
        if (claim.finished() && !bounds.isClosed()) {
            control.note("OR-Tools gave no proof that can be relied on for these costs, so the built-in engine"
                    + " finished it.");
            return false;
        }
        return true;
    }
}
