package org.gephi.plugins.interdiction.graph.analysis.ranking;

import org.gephi.graph.api.Element;

/** One node or edge of a ranking, with what it does alone in the user's terms. */
public final class RankedElement {
    public final Element element;
    public final double value;
    public final double stranded;

    /** 0 unless the value is an estimate. */
    public final double standardError;

    RankedElement(Element element, double value, double stranded, double standardError) {
        this.element = element;
        this.value = value;
        this.stranded = stranded;
        this.standardError = standardError;
    }
}
