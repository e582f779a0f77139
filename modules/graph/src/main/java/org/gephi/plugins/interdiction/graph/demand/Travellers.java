package org.gephi.plugins.interdiction.graph.demand;

import java.util.List;
import java.util.Optional;
import org.gephi.graph.api.Edge;
import org.gephi.plugins.interdiction.core.model.Demand;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.option.Choice;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Row;
import org.gephi.plugins.interdiction.graph.option.Section;
import org.gephi.plugins.interdiction.graph.read.GraphReader;
import org.gephi.plugins.interdiction.graph.read.NetworkOptions;
import org.gephi.plugins.interdiction.graph.read.Snapshot;

/** The trips of a question, where they came from, and the edges that they travel on. */
public final class Travellers {
    public static final Choice<TripSource> SOURCE = Option.named(
                    "trip-source", "One plan faces them all, and each takes its own cheapest route.")
            .row(Row.of(Row.Widget.LIST, Section.WHO, "Who:"))
            .asChoice(List.of(new AllPairs(), new TripFile(), new TripEdges.OfType(), new TripEdges.InColumn()));

    public final Demand demand;
    public final String origin;
    public final Edge[] roads;

    /** What was left out. */
    public final Optional<String> note;

    Travellers(Demand demand, String origin, Edge[] roads, Optional<String> note) {
        this.demand = demand;
        this.origin = origin;
        this.roads = roads;
        this.note = note;
        InputException.require(
                demand.tripCount() > 0,
                "There is no trip between two different nodes, with a weight above 0, in " + origin + ".");
    }

    /** From the source that the reader's question names. */
    public static Travellers read(GraphReader reader) {
        return reader.question.get(SOURCE).read(reader);
    }

    /** The error for trips of which none has a route. */
    public InputException noRoute(Snapshot snapshot) {
        return new InputException(
                "No trip has a route, even with nothing interdicted (" + snapshot.reader.inputs.get("Network")
                        + "). Check the direction of the edges, and that each trip has its ends in one piece.",
                NetworkOptions.UNDIRECTED.flag());
    }
}
