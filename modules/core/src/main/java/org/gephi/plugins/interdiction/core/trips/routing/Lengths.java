package org.gephi.plugins.interdiction.core.trips.routing;

import org.gephi.plugins.interdiction.core.network.IntList;

/** The arcs' lengths under some sensors, and which arcs those have lengthened. */
public final class Lengths {
    public final double[] byArc;

    final IntList raised = new IntList();

    private final Roads roads;

    Lengths(Roads roads, int[] plan) {
        this.roads = roads;
        byArc = roads.plain.clone();
        guard(plan);
    }

    void guard(int[] plan) {
        for (int site : plan) {
            roads.forEachArcOf(site, arc -> raise(arc, roads.guarded[arc]));
        }
    }

    public void raise(int arc, double length) {
        if (length > byArc[arc]) {
            byArc[arc] = length;
            raised.add(arc);
        }
    }

    public boolean isPlain() {
        return raised.isEmpty();
    }
}
