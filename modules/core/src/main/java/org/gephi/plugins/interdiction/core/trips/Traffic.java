package org.gephi.plugins.interdiction.core.trips;

import java.util.Arrays;
import java.util.List;
import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.numbers.Value;
import org.gephi.plugins.interdiction.core.numbers.ValueScale;

/** The trips' reply to a plan, beside how they go with no sensors at all. */
public final class Traffic implements Evidence {
    /** Weight times harm, but without the stranded trips where those count apart. */
    public final double total;

    public final double totalBefore;
    public final double stranded;
    /** Those that have a route with no sensors. */
    public final long trips;
    /** The ten that suffer most, the worst first. */
    public final List<Trip> worst;
    /** The weight on each of the network's edges. */
    public final double[] load;

    public final double[] loadBefore;
    /** The sum of the squares of each tree's total, for the error of a sample. */
    public final double squares;

    private final Value units;

    Traffic(Census census, Travel travel) {
        ValueScale scale = travel.scale;
        ValueScale weights = travel.demand.scale;
        total = scale.toCost(census.after.harm());
        totalBefore = scale.toCost(census.before.harm());
        stranded = census.after.stranded().doubleValue();
        trips = census.trips;
        worst = census.worst();
        load = Arrays.stream(census.load).map(weights::toCost).toArray();
        loadBefore = Arrays.stream(census.loadBefore).map(weights::toCost).toArray();
        squares = scale.toCost(scale.toCost(census.squares));
        units = census.after.value();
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
