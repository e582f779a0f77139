package org.gephi.plugins.interdiction.core.trips;

/** One trip, with the cost of its route with nothing interdicted and under a plan; infinite if it is stranded. */
public final class Trip {
    public final int origin;
    public final int destination;
    public final double weight;
    public final double before;
    public final double after;

    Trip(int origin, int destination, double weight, double before, double after) {
        this.origin = origin;
        this.destination = destination;
        this.weight = weight;
        this.before = before;
        this.after = after;
    }
}
