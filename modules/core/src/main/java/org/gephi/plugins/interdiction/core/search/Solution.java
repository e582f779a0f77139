package org.gephi.plugins.interdiction.core.search;

import java.util.List;
import org.gephi.plugins.interdiction.core.model.Route;

/** A plan that has been checked, with the invader's reply and what was proved about it. */
public final class Solution {
    private final Outcome outcome;
    private final List<Sensor> sensors;
    private final double spent;
    private final double bound;
    private final Route route;
    private final Route baseline;
    private final double[] distance;

    /** Takes over the array of distances, which may be empty where nobody will ask for them. */
    public Solution(
            Outcome outcome,
            List<Sensor> sensors,
            double spent,
            double bound,
            Route route,
            Route baseline,
            double[] distance) {
        this.outcome = outcome;
        this.sensors = List.copyOf(sensors);
        this.spent = spent;
        this.bound = bound;
        this.route = route;
        this.baseline = baseline;
        this.distance = distance;
    }

    public Outcome outcome() {
        return outcome;
    }

    /** In order of edge id. */
    public List<Sensor> sensors() {
        return sensors;
    }

    public int[] plan() {
        return sensors.stream().mapToInt(Sensor::edge).toArray();
    }

    public double spent() {
        return spent;
    }

    /** The invader's cheapest cost under the plan; infinite when the sink is cut off. */
    public double value() {
        return route.cost();
    }

    /** No plan has a higher value (for a budget) or a lower price (for a target); infinite if nothing is proved. */
    public double bound() {
        return bound;
    }

    public Route route() {
        return route;
    }

    /** The invader's way when there are no sensors. */
    public Route baseline() {
        return baseline;
    }

    /** The cheapest cost from the source to a node under the plan. */
    public double distance(int node) {
        return distance[node];
    }

    public Solution withSensors(List<Sensor> marked) {
        return new Solution(outcome, marked, spent, bound, route, baseline, distance);
    }

    /** A copy small enough to keep by the hundred. */
    public Solution withoutDistances() {
        return new Solution(outcome, sensors, spent, bound, route, baseline, new double[0]);
    }
}
