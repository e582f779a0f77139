package org.gephi.plugins.interdiction.core.route;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.game.Bounds;
import org.gephi.plugins.interdiction.core.mip.MipSolver;
import org.gephi.plugins.interdiction.core.network.Network;
import org.gephi.plugins.interdiction.core.route.kernel.Kernel;
import org.gephi.plugins.interdiction.core.run.Control;

/**
 * Runs the MIP solver on one core from time to time. With a large budget and small delays, the compact programme gives
 * a much better bound than path cuts. The solver reports only when it stops, so it runs in rounds of growing length,
 * and pauses after a round without progress.
 */
final class MipRounds {
    /** Beyond this, its first programme alone takes longer than the engine's whole proof. */
    private static final int MAX_LINKS = 12_000;

    /** Below this, the engine always does better. */
    private static final int MIN_SENSORS = 10;

    private static final double REST = 12;

    private final Network network;
    private final MipSolver solver;
    private final Bounds bounds;
    private final Control control;
    private double nextRound;

    MipRounds(Network network, MipSolver solver, Bounds bounds, Control control, double firstRound) {
        this.network = network;
        this.solver = solver;
        this.bounds = bounds;
        this.control = control;
        nextRound = firstRound;
    }

    boolean isDue() {
        return control.seconds() >= nextRound;
    }

    void play(BooleanSupplier done) {
        double now = Math.max(1, control.seconds());
        nextRound = REST * now;
        if (bounds.plan().length < MIN_SENSORS) {
            return;
        }
        Kernel kernel = Kernel.of(
                        network,
                        bounds.prices(),
                        bounds.horizon(),
                        bounds.next().budget(),
                        done)
                .orElse(null);
        if (kernel == null || kernel.linkCount() > MAX_LINKS) {
            return;
        }
        try {
            if (new KernelModel(kernel, bounds)
                    .solve(solver, control.slice(Math.min(1.5 * now, 0.9 * control.secondsLeft()), done))) {
                nextRound = 0;
            }
        } catch (IOException e) {
            control.note("OR-Tools " + e.getMessage() + ", so the built-in engine went on alone.");
            nextRound = Double.POSITIVE_INFINITY;
        }
    }
}
