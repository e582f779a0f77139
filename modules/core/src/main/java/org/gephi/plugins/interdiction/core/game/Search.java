package org.gephi.plugins.interdiction.core.game;

import java.util.function.BooleanSupplier;
import org.gephi.plugins.interdiction.core.run.Control;

/** The algorithms of one game. Not thread-safe. */
public interface Search {
    /** The quick first step of every exact method. It leaves the bounds closed or finite, unless the run is overdue. */
    void presolve(Bounds bounds, Control control);

    /** After the presolve, works until the bounds meet or the run is stopped. */
    void narrow(Bounds bounds, Control control);

    /** The plan of the game's greedy heuristic, or as much of it as was bought when told to stop. */
    int[] greedy(Prices prices, long budget, BooleanSupplier stopped);
}
