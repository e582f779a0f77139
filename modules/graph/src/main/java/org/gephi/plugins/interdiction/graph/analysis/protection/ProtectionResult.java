package org.gephi.plugins.interdiction.graph.analysis.protection;

import java.util.List;
import org.gephi.graph.api.Element;
import org.gephi.plugins.interdiction.graph.answer.ObjectiveValue;

/** What a protection does, in the user's terms. A part of an answer. */
public final class ProtectionResult {
    public final List<Element> elements;
    public final ObjectiveValue unprotected;

    /** What the worst case is proved to be held to. */
    public final ObjectiveValue guarantee;

    public ProtectionResult(List<Element> elements, ObjectiveValue unprotected, ObjectiveValue guarantee) {
        this.elements = List.copyOf(elements);
        this.unprotected = unprotected;
        this.guarantee = guarantee;
    }
}
