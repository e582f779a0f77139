package org.gephi.plugins.interdiction.api;

import org.gephi.graph.api.Node;

/** One trip, with nothing interdicted and under a plan. */
public final class TripResult {
    private final Node source;
    private final Node target;
    private final double weight;
    private final double baseline;
    private final double value;

    TripResult(Node source, Node target, double weight, double baseline, double value) {
        this.source = source;
        this.target = target;
        this.weight = weight;
        this.baseline = baseline;
        this.value = value;
    }

    /** Where it starts. */
    public Node source() {
        return source;
    }

    /** Where it ends. */
    public Node target() {
        return target;
    }

    /** How many make it. */
    public double weight() {
        return weight;
    }

    /** Its cost with nothing interdicted, infinite if it has no route; or its chance of passing unseen. */
    public double baseline() {
        return baseline;
    }

    /** The same under the plan. */
    public double value() {
        return value;
    }
}
