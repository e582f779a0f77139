package org.gephi.plugins.interdiction.graph.answer;

import java.util.List;

/**
 * The areas in which things fail, for a map. A part of an answer. The names of the fields are part of the stored
 * format.
 */
public final class Hazards {
    /** Closed, with x and y in turn, in the graph's coordinates. A hole runs the other way round. */
    public final List<double[]> rings;

    public final boolean areDisks;

    public Hazards(List<double[]> rings, boolean areDisks) {
        this.rings = List.copyOf(rings);
        this.areDisks = areDisks;
    }

    public static List<double[]> disksOf(Answer answer) {
        return answer.part(Hazards.class)
                .filter(own -> own.areDisks)
                .map(own -> own.rings)
                .orElse(List.of());
    }
}
