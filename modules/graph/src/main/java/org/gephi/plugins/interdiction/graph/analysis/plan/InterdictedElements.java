package org.gephi.plugins.interdiction.graph.analysis.plan;

import java.util.List;
import org.gephi.graph.api.Element;

/** The nodes or edges of a plan, with those that were interdicted already. A part of an answer. */
public final class InterdictedElements {
    public final List<Element> elements;

    InterdictedElements(List<Element> elements) {
        this.elements = List.copyOf(elements);
    }
}
