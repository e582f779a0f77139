package org.gephi.plugins.interdiction.core.mip;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.gephi.plugins.interdiction.core.run.Bracket;

/** How far a solver's bound is believed. Unlike its plan, a bound cannot be checked. */
final class Trust {
    /** A solver that works to 1e-6 cannot tell apart numbers that are further apart than this, or any smaller. */
    private static final double MAX_SPREAD = 1e6;

    private static final double SMALLEST = 1e-4;
    private static final double MAX_EXACT_STEPS = 1e8;

    private Trust() {}

    /** Caps the bracket at a claimed score, with a margin, if the model is within the solver's tolerances. */
    static void accept(double score, LinearModel model, Bracket bracket) {
        double step = bracket.grid().step();
        if (!Double.isFinite(score)
                || (step > 0 && Math.abs(score) > MAX_EXACT_STEPS * step)
                || !isWithinTolerances(model)) {
            return;
        }
        double margin = step > 0 ? 0.4 * step : 1e-7 * Math.abs(score);
        double best = bracket.best();
        // A bound below a plan that has been checked is simply wrong.
        if (score + margin >= best) {
            bracket.cap(score - margin <= best ? best : score + margin);
        }
    }

    private static boolean isWithinTolerances(LinearModel model) {
        DoubleStream objective = model.variables().stream().mapToDouble(variable -> variable.objective);
        DoubleStream rows = model.rows().stream()
                .flatMapToDouble(
                        row -> DoubleStream.concat(Arrays.stream(row.coefficients), DoubleStream.of(row.limit)));
        DoubleSummaryStatistics sizes = DoubleStream.concat(objective, rows)
                .map(Math::abs)
                .filter(size -> size > 0)
                .summaryStatistics();
        return sizes.getMin() >= SMALLEST && sizes.getMax() <= MAX_SPREAD * sizes.getMin();
    }
}
