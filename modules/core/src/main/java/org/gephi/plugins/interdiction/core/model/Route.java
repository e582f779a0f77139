package org.gephi.plugins.interdiction.core.model;

/** The invader's cheapest way to the sink. It has no edges, and an infinite cost, when the sink is cut off. */
public final class Route {
    private final int[] edges;
    private final double cost;

    public Route(int[] edges, double cost) {
        this.edges = edges.clone();
        this.cost = cost;
    }

    /** In order of travel. */
    public int[] edges() {
        return edges.clone();
    }

    public double cost() {
        return cost;
    }
}
