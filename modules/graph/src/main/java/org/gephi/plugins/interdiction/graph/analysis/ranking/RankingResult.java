package org.gephi.plugins.interdiction.graph.analysis.ranking;

import java.util.List;

/** The nodes or edges that change anything alone, the worst first. A part of an answer. */
public final class RankingResult {
    public final List<RankedElement> elements;

    /** False for a sample, and for a run that was stopped. */
    public final boolean isExact;

    RankingResult(List<RankedElement> elements, boolean isExact) {
        this.elements = List.copyOf(elements);
        this.isExact = isExact;
    }
}
