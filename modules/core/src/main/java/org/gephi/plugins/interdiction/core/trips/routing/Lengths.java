package org.gephi.plugins.interdiction.core.trips.routing;

import org.gephi.plugins.interdiction.core.algorithms.IntList;

/** The arcs' lengths under a plan, and which arcs it has lengthened. */
public final class Lengths {
    public final double[] byArc;

    final IntList raised = new IntList();

    private final ArcGraph graph;

    Lengths(ArcGraph graph, int[] plan) {
        this.graph = graph;
        byArc = graph.plain.clone();
        interdict(plan);
    }

    void interdict(int[] plan) {
        for (int site : plan) {
            graph.forEachArcOf(site, arc -> raise(arc, graph.interdicted[arc]));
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

    boolean arePlainOn(int[] arcs) {
        for (int arc : arcs) {
            if (byArc[arc] != graph.plain[arc]) {
                return false;
            }
        }
        return true;
    }
}
