package org.gephi.plugins.interdiction.core.search;

/** How a run ended. */
public enum Outcome {
    OPTIMAL,
    TIME_LIMIT,
    CANCELLED,
    HEURISTIC,
    INFEASIBLE
}
