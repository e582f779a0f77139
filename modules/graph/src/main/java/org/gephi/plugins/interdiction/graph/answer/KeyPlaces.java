package org.gephi.plugins.interdiction.graph.answer;

import java.util.List;

/** The nodes that a figure and the Overview name before any others, the most important first. A part of an answer. */
public final class KeyPlaces {
    public final List<Integer> nodes;

    public KeyPlaces(List<Integer> nodes) {
        this.nodes = List.copyOf(nodes);
    }
}
