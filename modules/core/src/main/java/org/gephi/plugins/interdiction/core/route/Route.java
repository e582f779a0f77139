package org.gephi.plugins.interdiction.core.route;

import org.gephi.plugins.interdiction.core.game.Evidence;
import org.gephi.plugins.interdiction.core.numbers.Value;

/** The invader's cheapest way to the sink. It has no edges, and an infinite cost, when the sink is cut off. */
public final class Route implements Evidence {
    private final int[] edges;
    private final double cost;
    private final double length;
    private final double[] distance;

    Route(int[] edges, double cost, double length, double[] distance) {
        this.edges = edges;
        this.cost = cost;
        this.length = length;
        this.distance = distance;
    }

    /** In order of travel. */
    public int[] edges() {
        return edges.clone();
    }

    @Override
    public double value() {
        return cost;
    }

    @Override
    public Value units() {
        return Value.of(length);
    }

    /** The cheapest cost from the source to a node. A baseline and an abridged route have none. */
    public double distance(int node) {
        return distance[node];
    }
}
