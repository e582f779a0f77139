package org.gephi.plugins.interdiction.core.trips;

import java.util.Arrays;
import java.util.List;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/** The routes of all trips under a plan, beside their routes with nothing interdicted. */
public final class Traffic implements Evidence {
    /** Weight times harm, but without the stranded trips where those count apart. */
    public final double total;

    public final double totalBefore;
    public final double stranded;
    /** Those that have a route with nothing interdicted. */
    public final long trips;
    /** The ten that suffer most, the worst first. */
    public final List<Trip> worst;
    /** The weight on each of the graph's edges. */
    public final double[] load;

    public final double[] loadBefore;
    /** The sum of the squares of each tree's total, for the error of a sample. */
    public final double squares;

    /** By what share the trips that still have a route have become worse, together. */
    public final double servedRise;

    public final NodeTraffic byNode;

    private final Value units;

    Traffic(TripVerifier verifier, TripProblem problem) {
        ValueScale scale = problem.scale;
        ValueScale weights = problem.demand.scale;
        total = scale.toCost(verifier.after.harm());
        totalBefore = scale.toCost(verifier.before.harm());
        stranded = verifier.after.stranded().doubleValue();
        trips = verifier.trips;
        worst = verifier.worst();
        load = problem.expansion.sumByOrigin(
                Arrays.stream(verifier.load).map(weights::toCost).toArray());
        loadBefore = problem.expansion.sumByOrigin(
                Arrays.stream(verifier.loadBefore).map(weights::toCost).toArray());
        squares = scale.toCost(scale.toCost(verifier.squares));
        servedRise = verifier.servedAdded > 0 ? verifier.servedAdded / Math.abs(verifier.servedBefore) : 0;
        byNode = verifier.byNode;
        units = verifier.after.value();
    }

    @Override
    public double value() {
        return total;
    }

    @Override
    public Value units() {
        return units;
    }
}
