package org.gephi.plugins.interdiction.graph.games.trips;

import java.util.Optional;
import org.gephi.graph.api.Edge;
import org.gephi.plugins.interdiction.core.trips.routing.Demand;
import org.gephi.plugins.interdiction.files.common.InputException;

/** The trips of a question, where they came from, and the edges that they travel on. */
final class Travellers {
    final Demand demand;
    final String origin;
    final Edge[] roads;

    /** What was left out. */
    final Optional<String> note;

    Travellers(Demand demand, String origin, Edge[] roads, Optional<String> note) {
        this.demand = demand;
        this.origin = origin;
        this.roads = roads;
        this.note = note;
        InputException.require(
                demand.tripCount() > 0,
                "There is no trip between two different nodes, with a weight above 0, in " + origin + ".");
    }
}
