package org.gephi.plugins.interdiction.graph.games.flow;

import java.util.List;
import org.gephi.graph.api.Element;

/** The nodes and edges of a minimum cut under a plan. A part of an answer. */
public final class Bottleneck {
    public final List<Element> elements;

    Bottleneck(List<Element> elements) {
        this.elements = List.copyOf(elements);
    }
}
