package org.gephi.plugins.interdiction.core.search;

import java.util.Locale;

/** How a run ended. */
public enum Outcome {
    OPTIMAL,
    TIME_LIMIT,
    CANCELLED,
    HEURISTIC,
    INFEASIBLE;

    /** How scripts know it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
