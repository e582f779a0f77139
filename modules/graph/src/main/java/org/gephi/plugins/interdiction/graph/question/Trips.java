package org.gephi.plugins.interdiction.graph.question;

import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.files.source.ReadOptions;
import org.gephi.plugins.interdiction.files.source.TripColumns;

/** Many travellers, as they were asked for. */
public final class Trips {
    public final Settings.Who who;
    /** The file, the edge type or the edge column. */
    public final String source;

    public final ReadOptions reading;
    public final TripColumns columns;
    /** For all pairs. */
    public final Input nodeWeight;
    /** Infinite if stranding counts before all costs. */
    public final double strandedCost;
    /** How many origins to draw, if there are more. */
    public final int sample;

    public final long seed;

    Trips(Settings form) {
        who = form.who;
        source = form.trips.trim();
        reading = form.reading;
        columns = form.tripColumns;
        InputException.require(
                !form.hasEnds(),
                "Many trips have their own origins and destinations. Leave out the source and the sink, or the trips.");
        InputException.require(
                who == Settings.Who.ALL_PAIRS || !source.isEmpty(),
                "Choose the "
                        + (who == Settings.Who.TRIP_FILE
                                ? "file"
                                : who == Settings.Who.TRIP_TYPE ? "edge type" : "edge column")
                        + " that has the trips.");
        Settings.Value weight = new Settings.Value();
        weight.text = who == Settings.Who.ALL_PAIRS && !source.isEmpty() ? source : "1";
        nodeWeight = new Input(new Input.Kind("node's weight", "--node-weight", Double.MAX_VALUE), weight, "", "");
        strandedCost = form.strandedCost.isBlank()
                ? Double.POSITIVE_INFINITY
                : Input.number(form.strandedCost, "cost of a stranded trip");
        InputException.require(
                form.strandedCost.isBlank() || !form.probabilities,
                "With probabilities a stranded trip has a chance of 0, and no cost. Leave the cost of a"
                        + " stranded trip out.");
        sample = form.sample.isBlank()
                ? Integer.MAX_VALUE
                : Input.whole(form.sample, "size of the sample", 2, Integer.MAX_VALUE);
        seed = form.seed.isBlank() ? 1 : Input.whole(form.seed, "seed", 0, Integer.MAX_VALUE);
        InputException.require(
                form.sample.isBlank() || !form.essential,
                "A sample cannot tell which sensors are essential. Leave out one or the other.");
    }
}
