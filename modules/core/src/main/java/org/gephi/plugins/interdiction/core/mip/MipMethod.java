package org.gephi.plugins.interdiction.core.mip;

import java.io.IOException;
import java.util.Arrays;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.game.Goal;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.run.Control;

/** Solves the paper's programme as written, and believes the solver only as far as its tolerances allow. */
public final class MipMethod {

    private MipMethod() {}

    /** Narrows the bounds. False if it is left open with time to spare; the control then has a note of why. */
    public static boolean run(Network network, Goal goal, Bounds bounds, MipSolver solver, Control control) {
        double closedLength = goal.isTarget() ? bounds.next().target() : bounds.horizon();
        PaperModel paper = PaperModel.inUnits(network, bounds.next(), goal.isTarget(), closedLength);
        MipSolver.Claim claim;
        try {
            claim = solver.solve(paper.model(), control);
        } catch (IOException e) {
            control.note("OR-Tools " + e.getMessage() + ", so the built-in engine took over.");
            return false;
        }
        int[] plan = Arrays.stream(claim.chosen()).map(paper::edgeOf).toArray();
        bounds.offer(plan, network.valueOf(plan));

        Trust.bound(claim, paper.model()).ifPresent(bound -> Trust.accept(goal.isTarget() ? -bound : bound, bounds));

        if (claim.finished() && !bounds.isClosed()) {
            control.note("OR-Tools gave no proof that can be relied on for these costs, so the built-in"
                    + " engine finished it.");
            return false;
        }
        return true;
    }
}
