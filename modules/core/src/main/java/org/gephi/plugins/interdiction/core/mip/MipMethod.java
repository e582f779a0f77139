package org.gephi.plugins.interdiction.core.mip;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.gephi.plugins.interdiction.core.model.Goal;
import org.gephi.plugins.interdiction.core.network.Grid;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.run.Bracket;
import org.gephi.plugins.interdiction.core.run.Control;

/** Solves the paper's programme as written, and believes the solver only as far as its tolerances allow. */
public final class MipMethod {
    /** A solver that works to 1e-6 cannot tell apart numbers that are further apart than this, or any smaller. */
    private static final double MAX_SPREAD = 1e6;

    private static final double SMALLEST = 1e-4;
    private static final double MAX_EXACT_STEPS = 1e8;

    private MipMethod() {}

    /** Narrows the bracket. False if it is left open with time to spare; the control then has a note of why. */
    public static boolean run(Network network, Goal goal, Bracket bracket, MipSolver solver, Control control) {
        double closedCost = goal.isTarget() ? goal.amount() : bracket.inUserTerms(bracket.refuted());
        PaperModel paper = new PaperModel(network, goal, closedCost);
        MipSolver.Claim claim;
        try {
            claim = solver.solve(paper.model(), control);
        } catch (IOException e) {
            control.note("OR-Tools " + e.getMessage() + ", so the built-in engine took over.");
            return false;
        }
        int[] plan = Arrays.stream(claim.chosen()).map(paper::edgeOf).toArray();
        bracket.offer(plan, network.valueOf(plan));
        if (isWithinTolerances(paper.model())) {
            acceptBound(claim.bound(), bracket);
        }
        if (claim.finished() && !bracket.isClosed()) {
            control.note("These costs are too fine or too far apart for the tolerances of OR-Tools, so the"
                    + " built-in engine finished the proof.");
            return false;
        }
        return true;
    }

    private static void acceptBound(double bound, Bracket bracket) {
        Grid grid = bracket.grid();
        double unit = bracket.minimisesPrice() ? -bracket.inUserTerms(-1) : bracket.inUserTerms(1);
        double score = bound / unit;
        if (!Double.isFinite(score) || (grid.step() > 0 && Math.abs(score) > MAX_EXACT_STEPS * grid.step())) {
            return;
        }
        double margin = grid.step() > 0 ? 0.4 * grid.step() : 1e-7 * Math.abs(score);
        // A bound below a plan that has been checked is simply wrong.
        if (score + margin >= bracket.best()) {
            bracket.cap(score - margin <= bracket.best() ? bracket.best() : score + margin);
        }
    }

    private static boolean isWithinTolerances(LinearModel model) {
        DoubleSummaryStatistics sizes = DoubleStream.concat(
                        model.variables().stream().mapToDouble(variable -> variable.objective),
                        model.rows().stream()
                                .flatMapToDouble(row -> DoubleStream.concat(
                                        Arrays.stream(row.coefficients), DoubleStream.of(row.limit))))
                .map(Math::abs)
                .filter(size -> size > 0)
                .summaryStatistics();
        return sizes.getMin() >= SMALLEST && sizes.getMax() <= MAX_SPREAD * sizes.getMin();
    }
}
