package org.gephi.plugins.interdiction.graph.answer;

/** The weight of the trips or people that a plan leaves without a route. A part of an answer. */
public final class StrandedWeight {
    public final double weight;

    public StrandedWeight(double weight) {
        this.weight = weight;
    }
}
