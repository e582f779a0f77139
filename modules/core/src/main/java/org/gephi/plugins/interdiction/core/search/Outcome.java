package org.gephi.plugins.interdiction.core.search;

import java.util.Locale;

/** How a run ended. */
public enum Outcome {
    OPTIMAL,
    TIME_LIMIT,
    CANCELLED,
    HEURISTIC,
    INFEASIBLE,
    /** The best for a sample of the trips. */
    ESTIMATE,
    /** The search goes on. */
    RUNNING;

    /** How scripts know it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
