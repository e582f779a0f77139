package org.gephi.plugins.interdiction.graph.games.trips;

/** The weight of the trips that a plan leaves without a route. A part of an answer. */
public final class StrandedTrips {
    public final double weight;

    StrandedTrips(double weight) {
        this.weight = weight;
    }
}
